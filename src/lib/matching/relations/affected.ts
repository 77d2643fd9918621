import type { Alignment, PairChange } from '../../core/alignment.js';
import { isMapped, isNoMatch, withEnd, type Pair } from '../../core/pair.js';
import { bySide, SIDES } from '../../core/vocabulary.js';
import { CROWD, isBlanket, vouchedType } from './surroundings.js';

/** All that other pairs see of this one. */
const seenAs = (pair?: Pair): string | undefined =>
  pair && isMapped(pair) ? (vouchedType(pair, 'source') ?? 'mapped') : undefined;

/** The pairs whose features the changes can have altered. Those look no further than a shared end. */
export function evidenceAffectedBy(
  changes: readonly PairChange[],
  alignment: Alignment
): Set<Pair> {
  const affected = new Set<Pair>();
  const moves = bySide(() => new Map<string, { mapped: number; equals: number }>());
  for (const { before, after } of changes) {
    const ends = after ?? before;
    const seen = [seenAs(before), seenAs(after)];
    if (!ends || isNoMatch(ends) || seen[0] === seen[1]) continue;
    for (const side of SIDES) {
      const { mapped = 0, equals = 0 } = moves[side].get(ends[side]) ?? {};
      moves[side].set(ends[side], {
        mapped: mapped + Number(seen.includes(undefined)),
        equals: equals + Number(seen.includes('closeMatch'))
      });
      const {
        broader = [],
        narrower = [],
        related = []
      } = alignment.concept(side, ends[side]) ?? {};
      for (const iri of [...broader, ...narrower, ...related]) {
        const { source, target } = withEnd(ends, side, iri);
        const pair = alignment.get(source, target);
        if (pair) affected.add(pair);
      }
    }
  }
  for (const side of SIDES) {
    for (const [iri, { mapped, equals }] of moves[side]) {
      const pairs = alignment.mappingsOf(side, iri);
      const direct = pairs.filter((pair) => seenAs(pair) === 'closeMatch').length;
      const blanket = isBlanket(direct - equals, pairs.length + mapped);
      const steady =
        blanket === isBlanket(direct + equals, pairs.length - mapped) &&
        (equals === 0 || direct >= equals + 2);
      if (pairs.length - mapped > CROWD && steady) continue;
      for (const pair of pairs) affected.add(pair);
    }
  }
  return affected;
}
