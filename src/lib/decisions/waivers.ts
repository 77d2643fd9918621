import type { Pair } from '../core/pair.js';
import { SIDES, type Side } from '../core/vocabulary.js';
import { findingId, pairOf, type Code, type Finding, type Waiver } from '../reconcile/index.js';
import type { WorkspaceState } from './draft.js';
import { relationsKey } from './overlay.js';

/** The id of a finding with identities for IRIs, so that a waiver follows its concepts. */
export function waiverKey(
  finding: Finding,
  idOf: (side: Side, iri: string) => number | undefined
): string {
  const named = (iri: string | undefined, sides: readonly Side[]) =>
    iri && String(sides.map((side) => idOf(side, iri)).find(Boolean) ?? iri);
  const { pair, side, subject, object } = finding;
  const ends = pair
    ? [named(subject, ['source']), named(object, ['target'])]
    : [subject, object].map((iri) => named(iri, side ? [side] : SIDES)).sort();
  return findingId({ ...finding, subject: ends[0] ?? '', object: ends[1] });
}

/** What a waiver was given for. It ends when the relations change, or another edition does more. */
export function waivedAs(code: Code, pair: Pair | undefined): string {
  const changes =
    code === 'outdated' ? pair?.outdated?.map(({ side, change }) => side + change) : [];
  return pair ? `${relationsKey(pair)} ${changes}` : '';
}

export function waiverOf(state: WorkspaceState, finding: Finding): Waiver | undefined {
  const record = state.record('waiver', waiverKey(finding, state.idOf));
  if (!record) return undefined;
  const { of, ...waiver } = record;
  return of === waivedAs(finding.code, pairOf(state.alignment, finding)) ? waiver : undefined;
}
