import { isMapped } from '../../core/pair.js';
import { ancestors } from '../../core/vocabulary.js';
import { CODES, findingId } from '../../reconcile/index.js';
import { endsOfFinding } from '../workspace/selection.js';
import type { Workspace } from '../workspace/workspace.js';

/** The figures of a class together with everything under it. */
export interface Coverage {
  classes: number;
  mapped: number;
  pairs: number;
  /** Errors and warnings that nobody has waived. */
  findings: number;
}

export const NO_COVERAGE: Readonly<Coverage> = { classes: 0, mapped: 0, pairs: 0, findings: 0 };

/** By class; the empty IRI holds the whole vocabulary. */
export function coverageOf({ alignment, findings, state }: Workspace): Map<string, Coverage> {
  const flagged = new Map<string, number>();
  const { waiver } = state.records;
  for (const finding of findings.all()) {
    if (CODES[finding.code].severity === 'notice') continue;
    if (waiver.size > 0 && waiver.has(findingId(finding))) continue;
    const { target = '' } = endsOfFinding(finding);
    flagged.set(target, (flagged.get(target) ?? 0) + 1);
  }
  const totals = new Map<string, Coverage>();
  for (const iri of alignment.target.concepts.keys()) {
    const pairs = alignment.pairsOf('target', iri).filter(isMapped).length;
    const own = flagged.get(iri) ?? 0;
    for (const holder of ['', iri, ...ancestors(alignment.target, iri).map((above) => above.iri)]) {
      const total = totals.get(holder) ?? { ...NO_COVERAGE };
      total.classes++;
      total.mapped += Number(pairs > 0);
      total.pairs += pairs;
      total.findings += own;
      totals.set(holder, total);
    }
  }
  return totals;
}
