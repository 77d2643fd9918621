import { displayName, type Concept } from '../core/concept.js';
import { SKOS } from '../core/namespaces.js';
import type { Phrase } from '../core/phrase.js';
import type { Relation } from '../core/relations.js';
import { isLiteral, parseLiteral } from '../core/term.js';
import { roots, type Vocabulary } from '../core/vocabulary.js';
import { classNumberStatements } from './mappings/class-numbers.js';
import { sentenceOf } from './mappings/sentences.js';
import type { Sides } from './mappings/set.js';
import type { LoadedMappings, LoadedVocabulary } from './read.js';
import { addCount, excerpt, type LoadSummary } from './summary.js';

/** What a file gives, in a form that a person can check at a glance. */
export interface Outcome {
  summary: LoadSummary;
  /** The start of the tree, in order. `more` counts the further concepts beside one. */
  tree: { depth: number; name: string; more: number }[];
  sentences: Phrase[];
  hasClassNumbers?: boolean;
  /** For mappings: the titles of the source and the target. */
  titles?: [string, string];
}

const SENTENCES = 5;
/** How many concepts are shown at each depth. */
const BREADTH = [3, 2, 2, 1];

function startOfTree(vocabulary: Vocabulary, concepts: Concept[], depth = 0): Outcome['tree'] {
  // The first that has children is among them, and only that one is opened.
  const opened = concepts.find(({ narrower }) => narrower);
  const first = concepts.slice(
    0,
    opened ? BREADTH[depth] : Math.max(BREADTH[depth], depth ? 0 : 6)
  );
  const shown = !opened || first.includes(opened) ? first : [...first.slice(0, -1), opened];
  return shown.flatMap((concept, at) => {
    const more = at === shown.length - 1 ? concepts.length - shown.length : 0;
    const below = concept === opened && depth + 1 < BREADTH.length ? (concept.narrower ?? []) : [];
    const children = below.flatMap((iri) => vocabulary.concepts.get(iri) ?? []);
    return [
      { depth, name: excerpt(displayName(concept)), more },
      ...(children.length ? startOfTree(vocabulary, children, depth + 1) : [])
    ];
  });
}

export function outcomeOfVocabulary(
  { vocabulary, graph, statements, summary }: LoadedVocabulary,
  other?: Vocabulary,
  bareRelation?: Relation
): Outcome {
  const tops = roots(vocabulary);
  addCount(summary, 'at the top', '顶层概念', tops.length);
  const numbered = other
    ? classNumberStatements(vocabulary, other, summary, statements, bareRelation)
    : [];
  const shown = [...statements.slice(0, SENTENCES), ...numbered.slice(0, SENTENCES)].slice(
    0,
    SENTENCES
  );
  // A file often names the concepts of other vocabularies that it maps to.
  const labels = new Map<string, string>();
  graph.forEach((subject, predicate, object) => {
    if (
      predicate === `${SKOS}prefLabel` &&
      isLiteral(object) &&
      shown.some((one) => one.object === subject)
    )
      labels.set(subject, parseLiteral(object).text);
  });
  const sentences = shown.map((statement) =>
    sentenceOf(statement, { labels }, { source: vocabulary, target: other })
  );
  const hasClassNumbers = [...vocabulary.concepts.values()].some(
    ({ classNumbers, otherNumbers }) => classNumbers ?? otherNumbers
  );
  return { summary, tree: startOfTree(vocabulary, tops), sentences, hasClassNumbers };
}

export function outcomeOfMappings(file: LoadedMappings, sides: Sides): Outcome {
  const { source, target } = sides;
  const sentences = file.statements
    .slice(0, SENTENCES)
    .map((statement) => sentenceOf(statement, file, sides));
  return {
    summary: file.summary,
    tree: [],
    sentences,
    titles: source && target && [source.title, target.title]
  };
}
