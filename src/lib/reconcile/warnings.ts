import type { Alignment } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import { affectedBy, looseLinks } from './affected.js';

import { findingId, type Finding } from './finding.js';
import { clashesOf, findingsOfLink } from './findings.js';
import { Links } from './links.js';

/** The clashes and cycles that this pair would newly create. The alignment is not touched. */
export function warningsFor(alignment: Alignment, after: Pair): Finding[] {
  const then = new Links(alignment, after);
  const before = alignment.get(after.source, after.target);
  const { pairs, concepts } = affectedBy([{ before, after }], then);
  const clashes = (links: Links): Finding[] => [
    ...[...pairs].flatMap(({ source, target }) => {
      const pair = links.pair(source, target);
      return pair ? clashesOf(pair, links) : [];
    }),
    ...[...looseLinks(concepts, links)].flatMap((link) => findingsOfLink(...link, links))
  ];
  const found = clashes(then);
  if (found.length === 0) return found;
  const known = new Set(clashes(new Links(alignment)).map(findingId));
  return found
    .filter((finding) => !known.has(findingId(finding)))
    .map((finding) => ({ ...finding, assuming: after }));
}
