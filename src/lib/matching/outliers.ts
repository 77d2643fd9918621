import { ascending } from 'd3-array';
import type { Alignment } from '../core/alignment.js';
import { isByPerson, isMapped } from '../core/pair.js';
import type { Outlier } from '../core/proposal.js';
import type { Ranking } from './catalogue/ranker.js';
import type { Indexes } from './indexes/index.js';
import { NONE } from './indexes/tree.js';
import type { Shortlist } from './shortlist.js';
import type { IndexedConcept } from './text/wording.js';

/** A mapping is suspect with so little confidence: by itself, or beside a likelier class. */
const UNLIKELY = { alone: 0.0006, beside: 0.005 };
const LIKELIER = 0.6;
/** No more than this share of the mappings is flagged, though a handful may always be. */
const MOST = { share: 0.05, handful: 5 };

/** The term's mappings that look wrong, each judged as if the term had none. */
export function outliersOf(
  { classes, knownPairs, tree, alignment }: Indexes,
  ranker: Ranking,
  shortlist: Shortlist,
  term: IndexedConcept
): Outlier[] {
  const { classes: own, rejected } = knownPairs.of(term.id);
  if (!own.length) return [];
  ranker.rank(term, own);
  const [first] = ranker.leaders(1, []);
  const [best, confidence] = [shortlist.nodes[first], ranker.confidence(first)];
  // With the likeliest class among its own, the term's other classes may be secondary ones.
  const offered = confidence >= LIKELIER && !own.includes(best) && !rejected.includes(best);
  return own.flatMap((id) => {
    const [source, { iri: target, entryType }] = [term.concept.iri, classes.at(id).concept];
    const [slot, pair] = [shortlist.candidateSlot(id), alignment.get(source, target)];
    if (entryType || slot === NONE || !pair || isByPerson(pair)) return [];
    if (best !== id && (tree.within(best, id) || tree.within(id, best))) return [];
    const fit = ranker.confidence(slot);
    if (fit > (offered ? UNLIKELY.beside : UNLIKELY.alone)) return [];
    return {
      source,
      target,
      fit,
      ...(offered && { likelier: classes.at(best).concept.iri, confidence })
    };
  });
}

/** Those that are worth a person's time, the most suspect first. */
export function mostSuspect(outliers: Outlier[], alignment: Alignment): Outlier[] {
  let mappings = 0;
  for (const pair of alignment.pairs()) if (isMapped(pair)) mappings++;
  return outliers
    .toSorted(
      (a, b) => a.fit - b.fit || ascending(a.source, b.source) || ascending(a.target, b.target)
    )
    .slice(0, Math.max(MOST.handful, Math.floor(MOST.share * mappings)));
}
