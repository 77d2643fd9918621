import type { Pair } from '../../core/pair.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import { readFrom, type Links } from '../links.js';
import { states } from '../state.js';

/** The side of the narrower concept, and the nearer concept that it is also mapped under. */
export function nearerMapping(
  pair: Pair,
  links: Links
): { side: Side; nearer: string } | undefined {
  for (const side of SIDES) {
    if (!states(pair, readFrom(side, 'broadMatch'))) continue;
    const nearer = links.impliedAbove(side, pair[side]).get(pair[otherSide(side)]);
    if (nearer !== undefined) return { side, nearer };
  }
  return undefined;
}
