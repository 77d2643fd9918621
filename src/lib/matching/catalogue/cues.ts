/** What a term's catalogue records say of one candidate. */
export interface Support {
  records: number;
  /** The records that have the class itself. */
  together: number;
  /** Further records that have a class below it, or its parent: a book is seldom as wide as its term. */
  nearby: number;
}

/**
 * How far each cue is believed. The first weighs the matcher's own log odds, and the last is a
 * constant. With all between them at 0, the catalogue changes no order.
 */
export type Trust = number[];

/** Before any mapping has tested the catalogue. Chosen on a simulated one. */
export const FIRST_TRUST: Trust = [1, 0.2, 0.15, 0.15, 0.05, 0.15, 0];

/** Added to a term's records, so that one of one says far less than ten of ten. */
const UNSEEN_RECORDS = 2;
/** Fitting holds all weights alike near the first ones, so the larger a cue, the sooner mappings move it. */
const SCALE = { share: 20, other: 4 };

export function cuesOf(logOdds: number, { records, together, nearby }: Support): number[] {
  const share = together / (records + UNSEEN_RECORDS);
  const elsewhere = records - together - nearby;
  return [
    logOdds,
    SCALE.share * share,
    // Many records make up for any lack of likeness in wording.
    SCALE.other * share * Math.max(0, -logOdds),
    SCALE.other * share * Math.log1p(together),
    (SCALE.share * nearby) / (records + UNSEEN_RECORDS),
    -SCALE.other * (elsewhere / (records + UNSEEN_RECORDS)) * Math.log1p(elsewhere),
    1
  ];
}
