import type { Alignment } from '../../core/alignment.js';
import { isMapped, type Pair } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { ancestors, SIDES } from '../../core/vocabulary.js';
import type { Code } from '../codes.js';
import { pairFinding, type Finding } from '../finding.js';
import type { Links } from '../links.js';
import { agreement, bitOf, CLASHING, isUnrefined, relationBits } from '../state.js';
import type { Ends, LinkCheck, PairCheck } from './check.js';
import { cycle } from './cycle.js';
import { alternativeSide, discontinuedSide, indicativeSide } from './entry-types.js';
import { exactClash } from './exact-clash.js';
import { nearerMapping } from './redundant.js';
import { relatedClash } from './related-clash.js';

const PAIR_CHECKS: [Code, PairCheck][] = [
  ['unrefined', isUnrefined],
  [
    'discontinued-target',
    (pair, ends) => pair.outdated?.change !== 'discontinued' && !!discontinuedSide(ends)
  ],
  ['indicative-target', (_, ends) => !!indicativeSide(ends)],
  ['alternative-target', (pair, ends, links) => !!alternativeSide(pair, ends, links.alignment)],
  ['redundant', (pair, _, links) => !!nearerMapping(pair, links)]
];

const LINK_CHECKS: [Code, LinkCheck][] = [
  ['exact-clash', exactClash],
  ['related-clash', relatedClash],
  ['cycle', cycle]
];

export function endsOf(alignment: Alignment, pair: Pair): Ends | undefined {
  const source = alignment.concept('source', pair.source);
  const target = alignment.concept('target', pair.target);
  return source && target && { source, target };
}

/** The clashes and cycles that a pair takes part in. */
function clashesOf(pair: Pair, links: Links): Code[] {
  const found: Code[] = [];
  const bits = relationBits(pair);
  if ((bits & CLASHING) === 0) return found;
  const holds = (relation: Relation): boolean => (bits & bitOf(relation)) !== 0;
  for (const [code, check] of LINK_CHECKS) {
    if (check(pair.source, pair.target, holds, links)) found.push(code);
  }
  return found;
}

/** Everything that is counted for a pair, outliers apart. */
export function checkPair(pair: Pair, links: Links): (Code | 'reciprocal')[] {
  if (!isMapped(pair)) return pair.outdated ? ['outdated'] : [];
  const found: (Code | 'reciprocal')[] = clashesOf(pair, links);
  const ends = endsOf(links.alignment, pair);
  if (pair.outdated) found.push('outdated');
  if (ends) {
    found.push(agreement(pair));
    for (const [code, check] of PAIR_CHECKS) if (check(pair, ends, links)) found.push(code);
  } else if (!pair.outdated) found.push('dangling');
  return found;
}

export const clashFindings = (pair: Pair, links: Links): Finding[] =>
  isMapped(pair) ? clashesOf(pair, links).map((code) => pairFinding(code, pair)) : [];

/** Checks what links two concepts outside any pair: skos:related, or a mapping in no pair. */
export function checkLink(subject: string, object: string, links: Links): Finding[] {
  const stated = links.outside.get(subject)?.get(object) ?? [];
  const home = SIDES.map((side) => links.alignment[side]).find((vocabulary) =>
    vocabulary.concepts.get(subject)?.related?.includes(object)
  );
  const holds = (relation: Relation): boolean =>
    stated.includes(relation) || (relation === 'relatedMatch' && !!home);
  const above = (lower: string, upper: string): boolean =>
    !!home && ancestors(home, lower).some(({ iri }) => iri === upper);
  return LINK_CHECKS.filter(([code, check]) => {
    if (code !== 'related-clash') return check(subject, object, (r) => stated.includes(r), links);
    // A clash that needs no mapping is the vocabulary's own, and is reported there.
    return (
      check(subject, object, holds, links) && !above(subject, object) && !above(object, subject)
    );
  }).map(([code]) => ({ code, subject, object }));
}
