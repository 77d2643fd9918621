import { pairKey, type Pair } from '../../core/pair.js';
import type { NewChange } from '../store/journal.js';
import { decodePair, encodePair, endsOf, type RecordKind, type Records } from '../store/records.js';
import type { Replica } from './replica.js';

/** Who acts, and why. */
export interface Intent {
  author: string;
  reason?: string;
  automatic?: boolean;
}

/** The changes of one action, gathered before any of them is written. */
export class Draft {
  readonly date = new Date().toISOString();
  private readonly pending = new Map<string, NewChange>();
  private waiversByPair?: Map<string, string[]>;

  constructor(
    readonly state: Replica,
    readonly intent: Intent
  ) {}

  get changes(): NewChange[] {
    return [...this.pending.values()];
  }

  /** The pair as it will be. */
  pair(source: string, target: string): Pair | undefined {
    const key = pairKey(source, target);
    const change = this.pending.get(`pair ${key}`);
    if (!change) return this.state.alignment.get(source, target);
    return change.value === null ? undefined : decodePair(key, change.value);
  }

  setPair(pair: Pair): void {
    this.changePair(pair.source, pair.target, pair);
  }

  removePair(source: string, target: string): void {
    if (this.pair(source, target)) this.changePair(source, target, undefined);
  }

  set<Kind extends Exclude<RecordKind, 'pair'>>(
    kind: Kind,
    key: string,
    value: Records[Kind] | undefined
  ): void {
    this.write(kind, key, value === undefined ? null : JSON.stringify(value));
  }

  /** Sets a value in its stored form. A pair whose relations change loses its waivers. */
  write(kind: RecordKind, key: string, value: string | null): void {
    if (kind === 'pair') this.endWaivers(key, value);
    const previous = this.state.revision(kind, key) || null;
    this.pending.set(`${kind} ${key}`, { kind, key, value, previous });
  }

  private changePair(source: string, target: string, after: Pair | undefined): void {
    // Writing a made compound again keeps it alive when the action that made it is undone.
    for (const iri of [source, target]) {
      const compound = this.state.records.compound.get(iri);
      if (compound) this.set('compound', iri, compound);
    }
    this.write('pair', pairKey(source, target), after ? encodePair(after) : null);
  }

  private endWaivers(key: string, value: string | null): void {
    const waivers = this.waiversOf(key);
    if (waivers.length === 0) return;
    const { source, target } = endsOf(key);
    const stated = (pair?: Pair): string => `${pair?.forward}|${pair?.backward}`;
    const after = value === null ? undefined : decodePair(key, value);
    if (stated(this.state.alignment.get(source, target)) === stated(after)) return;
    for (const id of waivers) this.set('waiver', id, undefined);
  }

  private waiversOf(key: string): string[] {
    if (!this.waiversByPair) {
      this.waiversByPair = new Map();
      for (const [id, { pair }] of this.state.records.waiver) {
        if (pair) this.waiversByPair.set(pair, [...(this.waiversByPair.get(pair) ?? []), id]);
      }
    }
    return this.waiversByPair.get(key) ?? [];
  }
}
