import {
  build,
  entriesOfString,
  explain,
  numberForString,
  partsOfString,
  type Explanation
} from '../../core/building/index.js';
import type { Concept } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { BY_NAME, nameKey } from '../../core/names.js';
import { withEnd, type Ends } from '../../core/pair.js';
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

/** The classes of a string, and those of its first term. */
function classesFor({ alignment }: Snapshot, side: Side, term: Concept, head: string): Concept[] {
  const termSide = otherSide(side);
  const heads = lookUp(alignment[termSide], BY_NAME)(nameKey(head));
  const mapped = [term, ...heads].flatMap(({ iri }) => alignment.mappingsOf(termSide, iri));
  const iris = new Set(mapped.map((pair) => pair[side]));
  return [...iris].flatMap((iri) => alignment.concept(side, iri) ?? []);
}

const OFFERS = 3;

/** The numbers for a string such as 医学史-中国, under the chosen class or else under its first term's. */
export function offersFor(view: View, chosen: Partial<Ends>): NumberOffer[] {
  const { state } = view;
  const side = state.about.target.numbered ? 'target' : 'source';
  const termSide = otherSide(side);
  const term = state.alignment.concept(termSide, chosen[termSide] ?? '');
  const parts = term ? partsOfString(term, state.alignment[termSide]) : [];
  if (!term || parts.length < 2) return [];
  const own = state.alignment.concept(side, chosen[side] ?? '');
  const schedule = scheduleOf(state, side);
  const offers = new Map<string, NumberOffer>();
  for (const concept of own ? [own] : classesFor(state, side, term, parts[0])) {
    const found = numberForString(schedule, parts, concept);
    const pair =
      found &&
      state.alignment.pairsOf(termSide, term.iri).find((one) => one[side] === found.host.iri);
    if (!found || pair?.rejected || pair?.givenNumber || (pair && found.listed)) continue;
    offers.set(found.number, offerOf(view, side, found));
  }
  return [...offers.values()].slice(0, OFFERS);
}

/** What the dialog for building a number shows. Without `entries`, it starts from the term's parts. */
export function building(view: View, ends: Ends, entries?: string[], typed?: string) {
  const { state, cards } = view;
  const { side, concept } = classIn(state, ends) ?? {};
  if (!side || !concept)
    throw refusal('Numbers are built on a class of the main table.', '只能在主表类目上组配类号。');
  const schedule = scheduleOf(state, side);
  const termSide = otherSide(side);
  const term = state.alignment.concept(termSide, ends[termSide]);
  const parts = term ? partsOfString(term, state.alignment[termSide]) : [];
  const chosen = entries?.map((iri) => {
    const entry = state.alignment.concept(side, iri);
    const found = entry && schedule.withTable(entry);
    if (found) return found;
    throw refusal(`${iri} is no entry of an auxiliary table.`, `${iri} 不是复分表中的类目。`);
  });
  const used =
    chosen ??
    numberForString(schedule, parts, concept)?.entries ??
    entriesOfString(schedule, parts, concept);
  const { numbers, taken, provided } = build(schedule, concept, used);
  const read = typed ? explain(schedule, typed) : undefined;
  return {
    side,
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
