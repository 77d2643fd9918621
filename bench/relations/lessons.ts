import { join } from 'node:path';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { bySide, type Vocabulary } from '../../src/lib/core/vocabulary.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { Case } from '../../src/lib/matching/relations/case.js';
import { examine } from '../../src/lib/matching/relations/examine.js';
import { lessonsOf, type Lesson } from '../../src/lib/matching/relations/lessons.js';
import { Surroundings } from '../../src/lib/matching/relations/surroundings.js';
import { agreedType, type Type } from '../../src/lib/matching/relations/types.js';
import { selfMade, type Recipe } from '../matching/self-made.js';

/** The source and target of each case, inside the data folder. */
export const SIDES_OF = {
  'iau-uat': ['iau-uat/source.ttl', 'iau-uat/target.rdf'],
  'stw-wikidata': ['stw/source.ttl', 'stw-wikidata/target.ttl'],
  'cct-clc': ['cct-clc/source.ttl', 'cct-clc/target.ttl'],
  'hanbiao-clc': ['hanbiao-clc/source.ttl', 'cct-clc/target.ttl']
};
export type CaseName = keyof typeof SIDES_OF;

export async function loadCase(
  data: string,
  name: CaseName,
  ...mappings: string[]
): Promise<Alignment> {
  const [source, target] = SIDES_OF[name].map((file) => ({ path: join(data, file) }));
  const files = mappings.map((file) => ({ path: join(data, name, file) }));
  return (await loadSides({ source, target, mappings: files })).alignment;
}

/** A lesson that is made from a link inside one vocabulary. Those of one `group` share a concept. */
export type HiddenLink = Lesson & { type: Type; group: string };

const bare = ({ iri, kind, labels }: Concept, label?: Concept['labels'][number]): Concept => ({
  iri,
  kind,
  labels: label ? [{ ...label, kind: 'pref' }] : labels.filter((one) => one.kind === 'pref')
});

/** The two concepts alone, so that nothing but their names can give the link away. */
function lessonOf(
  like: Vocabulary,
  term: Concept,
  other: Concept,
  type: Type,
  group: string
): HiddenLink {
  const side = (concepts: Concept[]): Vocabulary => ({
    ...like,
    concepts: new Map(concepts.map((one) => [one.iri, one]))
  });
  const around = new Surroundings(new Alignment(side([term]), side([other])));
  return {
    examined: examine(new Case(around, { source: term, target: other })),
    type,
    telling: true,
    group
  };
}

/** A thesaurus's broader, related and synonym links, each read in a random direction. */
export function thesaurusLinks(vocabulary: Vocabulary): HiddenLink[] {
  const random = seeded(1);
  const lessons: HiddenLink[] = [];
  for (const concept of vocabulary.concepts.values()) {
    const linked = (iris: string[] = []) =>
      iris.flatMap((iri) => vocabulary.concepts.get(iri) ?? []);
    const add = (other: Concept, there: Type, back = there): void => {
      const own = bare(concept);
      const [term, to, type] = random() < 0.5 ? [own, other, there] : [other, own, back];
      lessons.push(lessonOf(vocabulary, term, to, type, concept.iri));
    };
    for (const child of linked(concept.narrower)) add(bare(child), 'narrowMatch', 'broadMatch');
    for (const other of linked(concept.related))
      if (other.iri > concept.iri) add(bare(other), 'relatedMatch');
    for (const label of concept.labels)
      if (label.kind === 'alt') add(bare(concept, label), 'closeMatch');
  }
  return shuffled(lessons, random);
}

/** Of ten classes, so many are asked against their parent, and so many against a child; the rest against a sibling. */
const [UNDER, OVER] = [7, 1];

/** A classification's hierarchy: one caption, taken as a term, against a neighbouring class. */
export function classLinks(vocabulary: Vocabulary): HiddenLink[] {
  const random = seeded(2);
  const get = (iri?: string) => vocabulary.concepts.get(iri ?? '');
  const lessons = [...vocabulary.concepts.values()].flatMap((concept) => {
    const parent = get(concept.broader?.[0]);
    const sibling = get(
      shuffled(parent?.narrower ?? [], random).find((iri) => iri !== concept.iri)
    );
    if (!parent || !sibling) return [];
    const turn = 10 * random();
    const [term, other, type]: [Concept, Concept, Type] =
      turn < UNDER
        ? [concept, parent, 'broadMatch']
        : turn < UNDER + OVER
          ? [parent, concept, 'narrowMatch']
          : [concept, sibling, 'relatedMatch'];
    return lessonOf(
      vocabulary,
      bare(term),
      { ...bare(other), notation: other.notation },
      type,
      parent.iri
    );
  });
  return shuffled(lessons, random);
}

/** The pairs between two thesauri that are made from one: with equals, hierarchies and rivals. */
export function halves(vocabulary: Vocabulary, choices: Pick<Recipe, 'languages'>[]): Lesson[] {
  const random = seeded(3);
  const lessons = choices.flatMap((choice) =>
    [true, false].flatMap((rich) =>
      lessonsOf(selfMade(vocabulary, { ...choice, kept: 0.5, terms: 3000, rich }, random))
    )
  );
  return shuffled(lessons, random);
}

/** Mappings of terms to classes, each seen as a proposal is before anything is mapped. */
export function unaided(alignment: Alignment): Lesson[] {
  const around = new Surroundings(new Alignment(alignment.source, alignment.target));
  return [...alignment.pairs()].flatMap((pair) => {
    const { source, target } = bySide((side) => alignment.concept(side, pair[side]));
    if (!source || !target) return [];
    return {
      examined: examine(new Case(around, { source, target })),
      type: agreedType(pair, 'source'),
      telling: false
    };
  });
}
