import { group } from 'd3-array';
import type { Alignment } from '../core/alignment.js';
import { displayName, type Concept } from '../core/concept.js';
import { scheduleKey } from '../core/notation.js';
import { isMapped } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { hostOf, roots, type Side, type Vocabulary } from '../core/vocabulary.js';

export interface Coverage {
  /** The main class or auxiliary table; absent for the row that gathers the smallest. */
  iri?: string;
  name: Phrase;
  concepts: number;
  mapped: number;
  pairs: number;
}

// The CLC has 22 main classes and 8 tables. A thesaurus may have thousands of top terms.
const MOST_ROWS = 40;

function numbered({ concepts }: Vocabulary): number {
  let count = 0;
  for (const concept of concepts.values()) if (concept.notation) count++;
  return count / (concepts.size || 1);
}

/** The side that is a classification: the one whose concepts mostly have notations. */
export const classSide = ({ source, target }: Alignment): Side =>
  numbered(source) > 0.5 && numbered(target) <= 0.5 ? 'source' : 'target';

const order = (concept: Concept): string =>
  `${concept.scheme ?? ''}\t${concept.notation ? scheduleKey(concept.notation) : displayName(concept)}`;

/** How much of each main class is mapped. A concept under two of them counts for the first. */
export function coverageOf(alignment: Alignment, side: Side): Coverage[] {
  const vocabulary = alignment[side];
  const rows = new Map<string, Coverage>();
  const seen = new Set<string>();
  const hosted = group(
    roots(vocabulary),
    (one) => hostOf(one, (iri) => vocabulary.concepts.get(iri))?.iri
  );
  const tops = (hosted.get(undefined) ?? []).map((top) => ({ top, key: order(top) }));
  for (const { top } of tops.sort((a, b) => (a.key < b.key ? -1 : 1))) {
    const iri = top.scheme ?? top.iri;
    const table = top.scheme && (vocabulary.subSchemes[top.scheme] ?? top.scheme);
    const name = phrase(table ?? displayName(top, 'en'), table ?? displayName(top, 'zh'));
    const row = rows.get(iri) ?? { iri, name, concepts: 0, mapped: 0, pairs: 0 };
    rows.set(iri, row);
    const waiting = [top.iri];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const concept = vocabulary.concepts.get(next);
      if (!concept || seen.has(next)) continue;
      seen.add(next);
      const pairs = alignment.pairsOf(side, next).filter(isMapped).length;
      row.concepts++;
      row.pairs += pairs;
      if (pairs > 0) row.mapped++;
      for (const child of concept.narrower ?? []) waiting.push(child);
      for (const combination of hosted.get(next) ?? []) waiting.push(combination.iri);
    }
  }
  const all = [...rows.values()];
  if (all.length <= MOST_ROWS) return all;
  const small = new Set(all.toSorted((a, b) => b.concepts - a.concepts).slice(MOST_ROWS - 1));
  const rest = { name: phrase('All others', '其余'), concepts: 0, mapped: 0, pairs: 0 };
  for (const row of small) {
    rest.concepts += row.concepts;
    rest.mapped += row.mapped;
    rest.pairs += row.pairs;
  }
  return [...all.filter((row) => !small.has(row)), rest];
}
