import { describeNumber, type Explanation } from '../../../core/building/index.js';
import { displayName, type Concept } from '../../../core/concept.js';
import { fold } from '../../../core/fold.js';
import { NotationIndex } from '../../../core/notation.js';
import { isNoMatch, relationsOf, type Pair } from '../../../core/pair.js';
import { phrase } from '../../../core/phrase.js';
import { meaning, RELATIONS } from '../../../core/relations.js';
import { pathTo } from '../../../core/vocabulary.js';
import { search } from '../../tables/search.js';
import { identified, identifierOf } from '../identifiers.js';
import type { View } from '../../queries/cards.js';
import { explainGiven, explainText } from '../../queries/number-cards.js';

export interface Entity {
  id: string;
  name: string;
  description: string;
}

export interface Scored extends Entity {
  score: number;
  match: boolean;
}

/** What the workspace itself knows of a query, and what is left to ask the matcher. */
export interface Known {
  found: Scored[];
  /** The source concepts to propose for; without a list, the text is in no vocabulary. */
  terms?: string[];
}

export const SCORES = {
  confirmed: 100,
  built: 95,
  leastConfirmed: 91,
  certainProposal: 90,
  doubted: 50
};
const NAMESAKES = 5;
const DOUBTED = phrase('Mapped, but awaiting a new decision', '已有映射，但有待重新决定');

/** Term strings are written with any of several marks between their parts. */
const spelling = (text: string): string =>
  fold(text).replace(/ ?(?:[-\u2010-\u2015\\]+|(?<=\p{sc=Han})\+(?=\p{sc=Han})) ?/gu, '-');

export function entityOf({ state, cards }: View, iri: string): Entity {
  const { target } = state.alignment;
  const above = pathTo(target, iri).slice(-3);
  return {
    id: identifierOf(state, iri),
    name: state.alignment.nameOf(iri, cards.language, 'target'),
    description: above.map((concept) => displayName(concept, cards.language)).join(' › ')
  };
}

/** The source concepts that a text names: by preferred label, else another, else less a qualifier. */
function termsNamed({ state }: View, text: string) {
  const { source } = state.alignment;
  const wanted = spelling(text);
  const near = search(state, 'source', text, 100);
  const labelled = (fits: (spelt: string, kind: string) => boolean): Concept[] =>
    near
      .flatMap((iri) => source.concepts.get(iri) ?? [])
      .filter(({ labels }) => labels.some(({ text, kind }) => fits(spelling(text), kind)));
  const numbered = source.concepts.get(text) ?? new NotationIndex(source).exact(text);
  const exact = [
    labelled((spelt, kind) => spelt === wanted && kind === 'pref'),
    labelled((spelt) => spelt === wanted),
    numbered ? [numbered] : []
  ].find(({ length }) => length > 0);
  const terms = exact ?? labelled((spelt) => spelt.replace(/ ?\([^()]*\)$/, '') === wanted);
  return { terms: terms.slice(0, NAMESAKES), sure: exact?.length === 1 };
}

const isConfirmed = ({ review, outdated }: Pair): boolean =>
  review?.verdict !== 'returned' && !outdated;

const closeness = (pair: Pair): number => RELATIONS.indexOf(relationsOf(pair)[0]);

const bestFirst = (a: Pair, b: Pair): number =>
  Number(!!b.main) - Number(!!a.main) ||
  Number(!!b.decided) - Number(!!a.decided) ||
  closeness(a) - closeness(b);

/** The built number that a mapping keeps, with its parts if it has any. */
function numberOf({ state, cards }: View, pair: Pair): string[] {
  if (!pair.givenNumber) return [];
  const found = explainGiven(state, pair, pair.givenNumber);
  return [found && !found.listed ? describeNumber(found, cards.language) : pair.givenNumber];
}

/** The class of a built number. It is matched by itself only if the whole number is explained. */
function classOfNumber(view: View, built: Explanation, isAlone: boolean): Scored {
  const { host, complete } = built;
  const usable = host.entryType !== 'alternative' && host.entryType !== 'discontinued';
  return {
    ...entityOf(view, host.iri),
    description: describeNumber(built, view.cards.language),
    score: !complete ? SCORES.doubted : isAlone ? SCORES.built : SCORES.certainProposal,
    match: complete && isAlone && usable
  };
}

function mapped(view: View, terms: Concept[], sure: boolean): Scored[] {
  const { alignment } = view.state;
  const { language } = view.cards;
  // Nothing is classed under an alternative or a discontinued class.
  const usable = (pair: Pair): boolean =>
    isConfirmed(pair) &&
    !['alternative', 'discontinued'].includes(
      alignment.concept('target', pair.target)?.entryType ?? ''
    );
  const standing = (pair: Pair): number => Number(isConfirmed(pair)) + Number(usable(pair));
  const pairs = terms
    .flatMap(({ iri }) => alignment.mappingsOf('source', iri))
    .filter(({ target }) => alignment.concept('target', target))
    .sort((a, b) => standing(b) - standing(a) || bestFirst(a, b));
  const only = pairs.filter(usable).length === 1;
  return pairs.map((pair, rank) => {
    const entity = entityOf(view, pair.target);
    if (!isConfirmed(pair))
      return { ...entity, description: DOUBTED[language], score: SCORES.doubted, match: false };
    const relations = relationsOf(pair);
    const relation = relations.length === 1 ? relations[0] : 'mappingRelation';
    return {
      ...entity,
      description: [
        meaning(alignment.nameOf(pair.source, language), relation, entity.name)[language],
        ...numberOf(view, pair)
      ].join(' · '),
      score: Math.max(SCORES.leastConfirmed, SCORES.confirmed - rank),
      match: sure && usable(pair) && rank === 0 && (only || !!pair.main)
    };
  });
}

function known(view: View, text: string): Known {
  if (!text) return { found: [], terms: [] };
  const { alignment } = view.state;
  const { terms, sure } = termsNamed(view, text);
  const found = mapped(view, terms, sure);
  const itself =
    identified(view.state, 'target', text) ?? new NotationIndex(alignment.target).exact(text);
  const built = explainText(view.state, 'target', text);
  if (itself) {
    // A term such as C or TP may look like a class number by chance.
    const match = terms.length === 0;
    const score = match ? SCORES.confirmed : SCORES.certainProposal;
    const entity = entityOf(view, itself.iri);
    if (built?.host.iri === itself.iri && built.readings.length > 0)
      entity.description += ` · ${describeNumber(built, view.cards.language)}`;
    found.push({ ...entity, score, match });
  } else if (built && (built.complete || terms.length === 0))
    found.push(classOfNumber(view, built, terms.length === 0));
  // F16 may be a word, but the matcher has nothing to say about T1123(313).
  const isNumber = built?.readings.some(({ parts }) => parts.some(({ concept }) => concept));
  if (!itself && !isNumber && terms.length === 0) return { found };
  // Where specialists found no match, the matcher does not overrule them.
  const undecided = terms.filter(({ iri }) => !alignment.pairsOf('source', iri).some(isNoMatch));
  return { found, terms: undecided.map(({ iri }) => iri) };
}

export const lookUp = (view: View, texts: string[]): Known[] =>
  texts.map((text) => known(view, text));

export const classes = (view: View, iris: string[]): Entity[] =>
  iris.map((iri) => entityOf(view, iri));

/** The classes mapped to a term of that name, then those whose number or caption fits. */
export function suggestions(view: View, prefix: string): Entity[] {
  const { found } = known(view, prefix);
  const fitting = classes(view, search(view.state, 'target', prefix, 100));
  const all = [
    ...found.map(({ id, name, description }) => ({ id, name, description })),
    ...fitting
  ];
  return all.filter((entity, i) => all.findIndex(({ id }) => id === entity.id) === i);
}

export function identity({ state }: View) {
  const { source, target } = state.about;
  return { source: source.title, target: target.title, space: target.namespace };
}
