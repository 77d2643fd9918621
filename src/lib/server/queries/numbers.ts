import {
  build,
  classesByFirstTerm,
  entriesOfString,
  explain,
  hintsIn,
  marked,
  numberForString,
  numberKey,
  partsOfString,
  tidyNumber,
  type Explanation,
  type Schedule
} from '../../core/building/index.js';
import type { Concept } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { BY_NAME, nameKey } from '../../core/names.js';
import { relationsOf, withEnd, type Ends, type Pair } from '../../core/pair.js';
import { lookUp, otherSide, type Side } from '../../core/vocabulary.js';
import { classIn } from '../../decisions/numbers.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Card, View } from './cards.js';
import { numberCard, scheduleOf, type NumberCard } from './number-cards.js';

export interface NumberOffer extends NumberCard {
  /** The class that the mapping goes to. */
  host: Card;
  /** The number is that class's own. */
  listed: boolean;
}

const offerOf = ({ cards }: View, side: Side, found: Explanation): NumberOffer => ({
  ...numberCard(found, cards.language),
  host: cards.concept(side, found.host.iri),
  listed: found.listed
});

/** The classes of a string, or else those that its first term leads to. */
function classesFor(state: Snapshot, side: Side, term: Concept, parts: string[]): Concept[] {
  const { alignment } = state;
  const termSide = otherSide(side);
  const classes = (pairs: readonly Pair[]) =>
    pairs.flatMap((pair) => alignment.concept(side, pair[side]) ?? []);
  const own = alignment.mappingsOf(termSide, term.iri);
  if (own.length > 0) return classes(own);
  const alike = lookUp(
    alignment[termSide],
    BY_NAME
  )(nameKey(parts[0]))
    .flatMap(({ iri }) => alignment.mappingsOf(termSide, iri))
    .filter((pair) =>
      relationsOf(pair).every((one) => one === 'closeMatch' || one === 'exactMatch')
    );
  return classesByFirstTerm(scheduleOf(state, side), parts, classes(alike));
}

export interface StringOffer extends NumberOffer {
  /** The class that it was built from. */
  base: string;
}

const OFFERS = 3;

/** The numbers for a string such as 医学史-中国, under the chosen class or else under its own. */
export function offersFor(view: View, chosen: Partial<Ends>): StringOffer[] {
  const { state } = view;
  const side = state.about.target.numbered ? 'target' : 'source';
  const termSide = otherSide(side);
  const term = state.alignment.concept(termSide, chosen[termSide] ?? '');
  const parts = term ? partsOfString(term, state.alignment[termSide]) : [];
  if (!term || parts.length < 2) return [];
  const own = state.alignment.concept(side, chosen[side] ?? '');
  const schedule = scheduleOf(state, side);
  const offers = new Map<string, StringOffer>();
  for (const concept of own ? [own] : classesFor(state, side, term, parts)) {
    const found = numberForString(schedule, parts, concept);
    const pair =
      found &&
      state.alignment.pairsOf(termSide, term.iri).find((one) => one[side] === found.host.iri);
    if (!found || pair?.rejected || pair?.givenNumber || (pair && found.listed)) continue;
    offers.set(found.number, { ...offerOf(view, side, found), base: concept.iri });
  }
  return [...offers.values()].slice(0, OFFERS);
}

/** The entries of a number that has one whole reading from this class. */
function entriesIn(schedule: Schedule, number: string, concept: Concept) {
  const { readings = [], complete } = explain(schedule, number) ?? {};
  if (!complete || readings.length !== 1 || readings[0].base.iri !== concept.iri) return [];
  const entries = readings[0].parts.flatMap(
    (part) => (part.concept && schedule.withTable(part.concept)) ?? []
  );
  return entries.length === readings[0].parts.length ? entries : [];
}

function classAt(state: Snapshot, ends: Ends) {
  const found = classIn(state, ends);
  if (found) return found;
  throw refusal('Numbers are built on a class of the main table.', '只能在主表类目上组配类号。');
}

function entryAt(schedule: Schedule, iri: string) {
  const entry = schedule.vocabulary.concepts.get(iri);
  const found = entry && schedule.withTable(entry);
  if (found) return found;
  throw refusal(`${iri} is no entry of an auxiliary table.`, `${iri} 不是复分表中的类目。`);
}

/** A typed number with one more entry. Nothing of the typed one is lost, explained or not. */
export function extended({ state }: View, ends: Ends, typed: string, iri: string): string {
  const { side, concept } = classAt(state, ends);
  const schedule = scheduleOf(state, side);
  const next = entryAt(schedule, iri);
  const [built] = build(schedule, concept, [...entriesIn(schedule, typed, concept), next]).numbers;
  const goesOn = built && numberKey(built.number).startsWith(numberKey(typed));
  const number = goesOn ? built.number : tidyNumber(typed) + marked(next.entry, next.table);
  return number + hintsIn(typed);
}

/** What the dialog for building a number shows. Without `entries`, it takes those of the typed number or of the term. */
export function building(view: View, ends: Ends, entries?: string[], typed?: string) {
  const { state, cards } = view;
  const { side, concept } = classAt(state, ends);
  const schedule = scheduleOf(state, side);
  const termSide = otherSide(side);
  const term = state.alignment.concept(termSide, ends[termSide]);
  const parts = term ? partsOfString(term, state.alignment[termSide]) : [];
  const chosen = entries?.map((iri) => entryAt(schedule, iri));
  const used =
    chosen ??
    (typed ? entriesIn(schedule, typed, concept) : undefined) ??
    numberForString(schedule, parts, concept)?.entries ??
    entriesOfString(schedule, parts, concept);
  const { numbers, taken, provided } = build(schedule, concept, used);
  const read = typed ? explain(schedule, typed) : undefined;
  return {
    side,
    /** The number that was asked about. */
    text: typed,
    hasTables: schedule.tables.length > 0,
    entries: used.map(({ entry }) => cards.concept(side, entry.iri)),
    numbers: numbers.map((one) => offerOf(view, side, one)),
    taken: taken.map(({ number, by }) => ({ number, by: cards.concept(side, by.iri) })),
    provided: provided.slice(0, 5).map(({ iri }) => cards.placed(side, iri)),
    typed: read && offerOf(view, side, read),
    /** Of the pairs that saving may write instead of this one, by their class. */
    revisions: Object.fromEntries(
      [...numbers, ...(read ? [read] : [])].map(({ host }) => [
        host.iri,
        state.revision(withEnd(ends, side, host.iri))
      ])
    )
  };
}

export type Building = ReturnType<typeof building>;
