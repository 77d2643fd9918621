import { ascending, sort } from 'd3-array';
import type { Alignment } from '../../src/lib/core/alignment.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { drain } from '../../src/lib/matching/steps.js';
import { caseFiles, knowing, loadKnown, settledSources } from './cases.js';
import { scoreRanking } from './scoring.js';

/** After so many decisions the matcher runs again, which sorts the queue anew. */
const RUNS = [100, 500, 1000, 2000];
const SHOWN = [100, 500, 2000];
const MOST_ASKED = 2500;

type Order = (matcher: Matcher, open: string[], alignment: Alignment) => string[];

const firstOf = (matcher: Matcher, iri: string) =>
  matcher.propose(iri, { top: 1, explain: false }).at(0);

const byConfidence =
  (sign: number): Order =>
  (matcher, open) =>
    sort(open, (iri) => sign * (firstOf(matcher, iri)?.confidence ?? 0));

const ORDERS: Record<string, Order> = {
  certain: byConfidence(-1),
  uncertain: byConfidence(1),
  class(matcher, open, alignment) {
    const numberOf = (iri: string) =>
      alignment.concept('target', firstOf(matcher, iri)?.target ?? '')?.notation ?? '~';
    return open
      .map((iri) => ({ iri, number: numberOf(iri) }))
      .sort((a, b) => ascending(a.number, b.number))
      .map(({ iri }) => iri);
  },
  'at random': (_, open) => open,
  teaching(matcher, open) {
    const offered = new Set(open);
    return drain(matcher.teachingOrder()).filter((iri) => offered.has(iri));
  }
};

/** A specialist who gives each term that comes up its known mappings. */
export function simulate(truth: Alignment, order: Order): Record<string, string> {
  let open = settledSources(truth, 2);
  const asked = open.splice(0, Math.min(MOST_ASKED, open.length / 4));
  const alignment = knowing(truth, []);
  const matcher = new Matcher(alignment);
  const figures: Record<string, string> = {};
  RUNS.forEach((decided, run) => {
    const next = new Set(order(matcher, open, alignment).slice(0, decided - (RUNS[run - 1] ?? 0)));
    for (const iri of next)
      matcher.update(truth.pairsOf('source', iri).map((pair) => alignment.set(pair)));
    open = open.filter((iri) => !next.has(iri));
    drain(matcher.training());
    if (!SHOWN.includes(decided)) return;
    const scored = scoreRanking(truth, asked, (iri) => matcher.propose(iri, { explain: false }));
    figures[decided] = `${scored['hit@1']} / ${scored['hit@5']} (${scored.calibration})`;
  });
  return figures;
}

/** hit@1 / hit@5 (calibration error) on known terms that never come up. No answers are read. */
export async function run(folder: string, ...names: string[]): Promise<void> {
  const truth = await loadKnown(caseFiles(folder));
  const chosen = names.length > 0 ? names : Object.keys(ORDERS);
  console.table(Object.fromEntries(chosen.map((name) => [name, simulate(truth, ORDERS[name])])));
}
