import { displayName, type Concept } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import type { Shortlist } from '../shortlist.js';

/** The measurements of one shortlist: a row of `width` features for each candidate. */
export interface Measurements {
  rows: Float32Array;
  width: number;
  /**
   * Added to each candidate's score as it stands. The schedule's own instructions go here, so that
   * they count even where the ranker has seen no example of them.
   */
  nudges: Float32Array;
}

/** A signal at work on the shortlist that it was made for. The steps run in this order. */
export interface Reader {
  nominate?(): void;
  /** Writes its features from `column` on, in the order in which the signal lists them. */
  measure(measurements: Measurements, column: number): void;
  /** Moves scores between candidates after the ranker has given them. */
  settle?(scores: Float32Array): void;
  /** See `Shortlister.sameness`. */
  sameness?(slot: number): number;
  explain?(slot: number, evidence: Phrase[]): void;
}

export interface Signal {
  name: string;
  /** Each runs from about 0 to 1. One that ends in `*` is also compared with the shortlist's best. */
  features: readonly string[];
  reader(indexes: Indexes, shortlist: Shortlist): Reader;
}

/** Maps a count onto 0 to 1, reaching a half at `half`. */
export const saturate = (count: number, half: number): number => count / (count + half);

const MOST_NAMED = 3;

/** The first few names, as in "房价, 房租, …". */
export function listed(concepts: readonly Concept[]): Phrase {
  let [en, zh] = ['', ''];
  for (const concept of concepts.slice(0, MOST_NAMED)) {
    en += (en && ', ') + displayName(concept, 'en');
    zh += (zh && '、') + displayName(concept, 'zh');
  }
  return concepts.length > MOST_NAMED ? phrase(`${en}, …`, `${zh}等`) : phrase(en, zh);
}
