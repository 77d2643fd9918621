import { isNoMatch, relationsOf, type Pair } from '../../core/pair.js';
import { refines } from '../../core/relations.js';
import type { Catalogue } from '../indexes/catalogue.js';
import type { Shortlist } from '../shortlist.js';
import type { Entry } from '../text/wording.js';
import { TYPES } from './model.js';

/** A settled term's shortlist, measured as if it were open, with what was decided. */
export interface Lesson {
  rows: Float32Array;
  nudges: Float32Array;
  /** For each candidate, 0 when it is not mapped, or else a bit for each of TYPES that it may be. */
  answers: Uint8Array;
}

export const ANY_TYPE = (1 << TYPES.length) - 1;

function typeBits(pair: Pair): number {
  let bits = 0;
  for (const stated of relationsOf(pair)) {
    TYPES.forEach((type, i) => {
      if (type === stated || refines(type, stated) || refines(stated, type)) bits |= 1 << i;
    });
  }
  // CNKOS 11.5: closeMatch against another relation is the coarse conversion of a main class.
  return bits === 1 || (bits === ANY_TYPE && relationsOf(pair).length === 1) ? bits : bits & ~1;
}

/** The terms that are mapped or have "no match", in an order that is a fair sample. */
export const settledTerms = ({ terms, precedents, alignment }: Catalogue): Entry[] =>
  terms.entries.filter(
    ({ id, concept }) =>
      precedents.of(id).classes.length || alignment.pairsOf('source', concept.iri).some(isNoMatch)
  );

/** `pairs` are the term's; the catalogue need not know them. */
export function lessonOf(shortlist: Shortlist, term: Entry, pairs: readonly Pair[]): Lesson {
  shortlist.draw(term);
  const { inquiry, sheet } = shortlist;
  const count = inquiry.candidates;
  const answers = new Uint8Array(count);
  for (let slot = 0; slot < count; slot++) {
    const { iri } = inquiry.classAt(slot).concept;
    const pair = pairs.find(({ target }) => target === iri);
    if (pair) answers[slot] = typeBits(pair);
  }
  return {
    rows: sheet.rows.slice(0, count * sheet.width),
    nudges: sheet.nudges.slice(0, count),
    answers
  };
}
