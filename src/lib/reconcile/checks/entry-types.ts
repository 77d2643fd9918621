import type { Alignment } from '../../core/alignment.js';
import { isMapped, type Pair } from '../../core/pair.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import type { Ends } from './check.js';

// CNKOS 12.1. Each gives the side of the class at fault, as the classification may be on either.

export const discontinuedSide = (ends: Ends): Side | undefined =>
  SIDES.findLast((side) => ends[side].entryType === 'discontinued');

export const indicativeSide = (ends: Ends): Side | undefined =>
  SIDES.findLast((side) => ends[side].entryType === 'indicative' || ends[side].span);

/** The ends of a pair with the one on this side replaced. */
export const withEnd = (pair: Pair, side: Side, iri: string): [source: string, target: string] =>
  side === 'source' ? [iri, pair.target] : [pair.source, iri];

export function alternativeSide(pair: Pair, ends: Ends, alignment: Alignment): Side | undefined {
  return SIDES.findLast((side) => {
    const { regular } = ends[side];
    // A schedule that does not name the regular class leaves nothing to look for.
    return (
      regular?.every((iri) => {
        const other = alignment.get(...withEnd(pair, side, iri));
        return !other || !isMapped(other);
      }) ?? false
    );
  });
}
