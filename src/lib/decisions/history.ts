import type { Phrase } from '../core/phrase.js';
import type { RecordChange, RecordKind } from './records.js';
import type { SampleRecord } from './samples.js';

export type ActionKind = 'import' | 'decision' | 'bulk' | 'review' | 'upgrade' | 'undo';

export interface Action {
  id: number;
  kind: ActionKind;
  author: string;
  date: string;
  description: Phrase;
  reason?: string;
  automatic: boolean;
  /** How many pairs it changed. */
  pairs: number;
  undoes?: number;
  undoneBy?: number;
  /** Of a bulk action that followed the check of a sample. */
  sample?: SampleRecord;
}

export interface Change extends RecordChange {
  id: number;
  action: number;
  /** The change to this record before it. */
  previous: number | null;
}

/** All that was ever done in a workspace. */
export interface History {
  action(id: number): Action | undefined;
  /** Also the number of actions, as none is ever removed. */
  lastAction(): number;
  change(id: number | null): Change | undefined;
  changesOf(action: number): Change[];
  lastChange(kind: RecordKind, key: string): Change | undefined;
}
