import {
  describeGrounds,
  explain,
  isBuiltOn,
  looksLikeNumber,
  numberForString,
  partsOfString,
  Schedule,
  type Explanation
} from '../../core/building/index.js';
import { caption, displayName } from '../../core/concept.js';
import type { Ends } from '../../core/pair.js';
import type { Language } from '../../core/phrase.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { classIn } from '../../decisions/numbers.js';
import type { Snapshot } from '../tables/snapshot.js';

/** A stretch of a number. One without a caption is not explained. */
export interface PartCard {
  text: string;
  caption?: string;
  table?: string;
  grounds?: string;
  /** The schedule does not say that this table applies; its captions and numbers suggest it. */
  inferred: boolean;
}

/** A class number with every way to read it. */
export interface NumberCard {
  number: string;
  readings: { base: string; parts: PartCard[] }[];
  /** It does not go on from the number of its mapping's class. */
  foreign?: true;
}

export function numberCard({ number, readings }: Explanation, language: Language): NumberCard {
  return {
    number,
    readings: readings.map(({ base, parts }) => ({
      base: displayName(base, language),
      parts: parts.map(({ text, concept, table, grounds }) => ({
        text,
        caption: concept && caption(concept, language),
        table: table?.title,
        grounds: grounds && describeGrounds(grounds, language),
        inferred: grounds?.by === 'caption' || grounds?.by === 'listed'
      }))
    }))
  };
}

export const scheduleOf = ({ alignment }: Snapshot, side: Side): Schedule =>
  new Schedule(alignment[side]);

/** What a text means if it is a class number. */
export const explainText = (state: Snapshot, side: Side, text: string): Explanation | undefined =>
  looksLikeNumber(text) ? explain(scheduleOf(state, side), text) : undefined;

/** The number that a mapping keeps, explained if it is built on the mapping's class. */
export function explainGiven(state: Snapshot, ends: Ends, number: string) {
  const found = classIn(state, ends);
  if (!found || !isBuiltOn(number, found.concept)) return undefined;
  return explain(scheduleOf(state, found.side), number);
}

/** The number that a pair of a string and a class could have. */
export function possibleNumber(state: Snapshot, ends: Ends): string | undefined {
  const found = classIn(state, ends);
  if (!found) return undefined;
  const side = otherSide(found.side);
  const term = state.alignment.concept(side, ends[side]);
  const parts = term ? partsOfString(term, state.alignment[side]) : [];
  if (parts.length < 2) return undefined;
  return numberForString(scheduleOf(state, found.side), parts, found.concept)?.number;
}

export function givenNumberCard(
  state: Snapshot,
  ends: Ends,
  number: string,
  language: Language
): NumberCard {
  const found = explainGiven(state, ends, number);
  if (!found) return { number, readings: [], foreign: true };
  return { number, readings: found.listed ? [] : numberCard(found, language).readings };
}
