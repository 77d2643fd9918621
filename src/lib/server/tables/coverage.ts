import { ancestors } from '../../core/vocabulary.js';
import type { ConceptRow } from './concepts.js';
import type { Snapshot } from './snapshot.js';

/** The figures of a class together with everything under it. */
export interface Coverage {
  classes: number;
  mapped: number;
  pairs: number;
  /** Errors and warnings that nobody has waived. */
  findings: number;
}

export const WHOLE = 0;

const NOTHING = [0, 0, 0, 0];

export const coverageOf = ({ sql }: Snapshot, id: number): Coverage =>
  sql.row('SELECT classes, mapped, pairs, findings FROM coverage WHERE class = ?', id) ?? {
    classes: 0,
    mapped: 0,
    pairs: 0,
    findings: 0
  };

/**
 * Counts these classes again, and passes the difference up to all that lie above them. A combination
 * that has just gone no longer knows its host.
 */
export function updateCoverage(
  state: Snapshot,
  classes: Iterable<number>,
  formerHost?: ConceptRow
): void {
  const { sql, concepts, alignment } = state;
  const steps = new Map<number, number[]>();
  const owned = new Map<number, string>();
  for (const id of classes) {
    const row = concepts.withId(id);
    const pairs = state.pairs.countMapped(row);
    const own = row.concept
      ? [1, Number(pairs > 0), pairs, state.findings.countFlagged(row)]
      : NOTHING;
    const before = sql.json<number[]>('SELECT own FROM coverage WHERE class = ?', id) ?? NOTHING;
    if (own.join() === before.join()) continue;
    owned.set(id, JSON.stringify(own));
    const host = formerHost ?? concepts.hostOf('target', row.concept);
    const above = [...(host ? [host] : []), ...ancestors(alignment.target, (host ?? row).iri)].map(
      ({ iri }) => state.idOf('target', iri) ?? WHOLE
    );
    for (const holder of [WHOLE, id, ...above]) {
      steps.set(
        holder,
        (steps.get(holder) ?? NOTHING).map((sum, i) => sum + own[i] - before[i])
      );
    }
  }
  for (const [id, step] of steps) {
    sql.run(
      `INSERT INTO coverage VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
        own = coalesce(excluded.own, own), classes = classes + excluded.classes,
        mapped = mapped + excluded.mapped, pairs = pairs + excluded.pairs,
        findings = findings + excluded.findings`,
      id,
      owned.get(id),
      step
    );
  }
}
