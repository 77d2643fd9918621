import type { PairChange } from '../core/alignment.js';
import { isMapped, isNoMatch, pairKey, type Pair } from '../core/pair.js';
import { readFrom, type Relation } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide, SIDES, type Side } from '../core/vocabulary.js';

import type { Links } from './links.js';
import { bitOf, CLASHING, relationBits, states } from './state.js';
import type { Step } from './walks.js';

export interface Affected {
  /** Pairs as they now stand. */
  pairs: Set<Pair>;
  gone: Pair[];
  /** Concepts whose links outside pairs are to be checked again. */
  concepts: Set<string>;
}

const heldBy = (pair?: Pair): number => (pair && isMapped(pair) ? relationBits(pair) : 0);

const canClash = (pair: Pair): boolean => (relationBits(pair) & CLASHING) !== 0;

/**
 * A way up that was made or broken starts at or below a changed link and ends at or above one, so
 * either region holds an end of every link to check again. Both are walked in step, and the one
 * that is finished first is taken.
 */
function smallerRegion(lowers: Set<string>, uppers: Set<string>, links: Links): Set<string> {
  const walk = (region: Set<string>, step: Step) => ({
    region,
    step,
    queue: region.values(),
    cost: 0
  });
  const [down, up] = [walk(lowers, links.down), walk(uppers, links.up)];
  for (;;) {
    const turn = down.cost <= up.cost ? down : up;
    const { done, value: iri } = turn.queue.next();
    if (done) return turn.region;
    const next = turn.step(iri);
    for (const other of next) turn.region.add(other);
    turn.cost += 1 + next.length;
    for (const side of SIDES) turn.cost += links.pairsOf(side, iri).length;
  }
}

/** What the changes can have altered the findings of, given the links as they are afterwards. */
export function affectedBy(changes: readonly PairChange[], links: Links): Affected {
  const pairs = new Set<Pair>();
  const gone: Pair[] = [];
  const [lowers, uppers, equals] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const regrouped: Record<Side, Set<string>> = { source: new Set(), target: new Set() };
  for (const { before, after } of changes) {
    const ends = after ?? before;
    if (!ends) continue;
    const current = links.pair(ends.source, ends.target);
    if (current) pairs.add(current);
    else gone.push(ends);
    const [was, is] = [heldBy(before), heldBy(after)];
    const changed = (relation: Relation): boolean => ((was ^ is) & bitOf(relation)) !== 0;
    for (const side of SIDES) {
      const other = otherSide(side);
      if (changed('exactMatch')) equals.add(ends[side]);
      if (changed(readFrom(side, 'broadMatch'))) {
        lowers.add(ends[side]);
        uppers.add(ends[other]);
      }
      if ((was === 0) !== (is === 0)) regrouped[side].add(ends[side]);
      if (isNoMatch(ends) && ends[side] !== NO_MATCH) {
        for (const pair of links.pairsOf(side, ends[side])) pairs.add(pair);
      }
    }
  }
  const take = (iris: Iterable<string>, side: Side, wanted: (pair: Pair) => boolean): void => {
    for (const iri of iris) {
      for (const pair of links.pairsOf(side, iri)) if (wanted(pair)) pairs.add(pair);
    }
  };
  for (const side of SIDES) {
    const other = otherSide(side);
    take(lowers, side, (pair) => states(pair, readFrom(side, 'broadMatch')));
    take(regrouped[side], side, (pair) => !!links.alignment.concept(other, pair[other])?.regular);
  }
  const concepts = smallerRegion(lowers, uppers, links);
  for (const chain of new Set([...equals].map((iri) => links.equalsOf(iri)))) {
    for (const member of chain) concepts.add(member);
  }
  for (const side of SIDES) take(concepts, side, canClash);
  return { pairs, gone, concepts };
}

/** The links of these concepts that are in no pair, each once and with its ends in a fixed order. */
export function* looseLinks(concepts: Iterable<string>, links: Links): Iterable<[string, string]> {
  const seen = new Set<string>();
  for (const iri of concepts) {
    const others = [
      links.outside.get(iri)?.keys(),
      links.alignment.concept('source', iri)?.related,
      links.alignment.concept('target', iri)?.related
    ];
    for (const list of others) {
      for (const other of list ?? []) {
        const link: [string, string] = iri < other ? [iri, other] : [other, iri];
        if (seen.size < seen.add(pairKey(...link)).size) yield link;
      }
    }
  }
}
