import type { Alignment } from '../core/alignment.js';
import type { Ends, Pair } from '../core/pair.js';
import { bySide, SIDES, type Side } from '../core/vocabulary.js';
import type { Cures, Finding } from '../reconcile/index.js';
import {
  keyOf,
  RecordChanges,
  type EditionIds,
  type PairDecision,
  type PairId,
  type ReadRecord
} from './records.js';

/** What deciding asks of a workspace, as it was before the action. */
export interface WorkspaceState {
  readonly alignment: Alignment;
  readonly cures: Cures;
  readonly editions: EditionIds;
  record: ReadRecord;
  idOf: (side: Side, iri: string) => number | undefined;
  /** The identity for an IRI that no edition describes; a new one if need be. */
  identify: (side: Side, iri: string) => number;
  finding(id: string): Finding | undefined;
  /** The last action that changed a pair or its concepts, or 0. */
  revision(ends: Ends): number;
}

export const pairIdIn = (state: WorkspaceState, ends: Ends): PairId =>
  bySide((side) => state.idOf(side, ends[side]) ?? 0);

/** Who acts, and why. */
export interface Intent {
  author: string;
  reason?: string;
  automatic?: boolean;
  /** The program chose the relations, and the author applied them. */
  byTool?: boolean;
}

/** One action in the making. */
export class Draft extends RecordChanges {
  readonly date = new Date().toISOString();
  /** Told of each mapping that the action sets. */
  onMapped?: (pair: Pair) => void;

  constructor(
    readonly state: WorkspaceState,
    readonly intent: Intent
  ) {
    super();
  }

  decide(id: PairId, decision: PairDecision | undefined): void {
    this.set('decision', keyOf(id), decision);
    for (const side of SIDES) {
      const compound = this.state.record('compound', id[side]);
      if (compound) this.set('compound', id[side], compound);
    }
  }

  /**
   * Writes a pair's decision again, unchanged. An undo keeps what a later action wrote, so it cannot
   * pull the decision from under this action, nor a compound from under the decision.
   */
  restOn(id: PairId): void {
    if (!this.has('decision', keyOf(id))) this.decide(id, this.state.record('decision', keyOf(id)));
  }
}
