import type { Alignment, PairChange } from '../../core/alignment.js';
import { isMapped, type Pair } from '../../core/pair.js';
import { NO_MATCH } from '../../core/statement.js';
import { isClose } from './case.js';

const isHeading = (pair?: Pair): boolean => !!pair && isMapped(pair) && pair.backward.some(isClose);

/**
 * The pairs whose evidence the changes can have altered. The rules look no further than the pairs
 * that share an end. A class can have thousands, of which they ask only for the term's broader and
 * narrower terms, and whether another term stands for the whole class.
 */
export function evidenceAffectedBy(
  changes: readonly PairChange[],
  alignment: Alignment
): Set<Pair> {
  const affected = new Set<Pair>();
  const headingsMoved = new Map<string, number>();
  for (const { before, after } of changes) {
    const { source = NO_MATCH, target = NO_MATCH } = after ?? before ?? {};
    if (source === NO_MATCH || target === NO_MATCH) continue;
    for (const pair of alignment.pairsOf('source', source)) affected.add(pair);
    const moved = Number(isHeading(before) !== isHeading(after));
    const isClass = !!alignment.concept('target', target)?.notation;
    headingsMoved.set(target, isClass ? (headingsMoved.get(target) ?? 0) + moved : Infinity);
    const { broader = [], narrower = [] } = alignment.concept('source', source) ?? {};
    for (const term of [...broader, ...narrower]) {
      const pair = alignment.get(term, target);
      if (pair) affected.add(pair);
    }
  }
  for (const [target, moved] of headingsMoved) {
    const pairs = moved > 0 ? alignment.pairsOf('target', target) : [];
    if (pairs.filter(isHeading).length < moved + 2) for (const pair of pairs) affected.add(pair);
  }
  return affected;
}
