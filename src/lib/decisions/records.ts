import type { Label } from '../core/concept.js';
import type { Review } from '../core/pair.js';
import type { Relation } from '../core/relations.js';
import type { Provenance } from '../core/statement.js';
import type { Side } from '../core/vocabulary.js';
import type { Waiver } from '../reconcile/index.js';

// Workspaces store these shapes, so a change to one needs a migration. Records name a concept by its
// identity: a number that it keeps through every edition, whatever its IRI does.

/** The identities of a source and a target concept. */
export type PairId = Record<Side, number>;

/** An edition of each side. */
export type EditionIds = Record<Side, number>;

/** The identities that stand for "no match". */
export const NO_MATCH_ID: PairId = { source: 1, target: 2 };

export const keyOf = ({ source, target }: PairId): string => `${source} ${target}`;

export function pairIdOf(key: string): PairId {
  const [source, target] = key.split(' ').map(Number);
  return { source, target };
}

/** What a person made of a pair. It hides whatever files state, now or later. */
export type PairDecision = {
  origin: Provenance;
  /** The editions that the person saw. */
  since: EditionIds;
} & (
  | {
      type: 'relate';
      relation: Relation;
      /** The built number that files gave it then. It stays when they go. */
      givenNumber?: string;
    }
  | { type: 'reject' | 'remove' | 'noMatch' }
);

/** A ckos:CompoundConcept made for a combined mapping. */
export interface Compound {
  side: Side;
  iri: string;
  label: Label;
  parts: number[];
  edition: number;
}

/** Everything that an action can change and an undo restore, with what each is keyed by. */
export interface Records {
  /** By pair. */
  decision: PairDecision;
  /** By pair. It replaces the comments of files, also when it is empty. */
  note: string;
  /** By pair: its built class number. It replaces that of files, also when it is empty. */
  number: string;
  /** By pair. `of` is what was reviewed; see `reviewedAs`. */
  review: Review & {
    of: { decision: string; relations: string; number?: string };
    since: EditionIds;
  };
  /** By pair: what it was stated for, so that a new edition that repeats it does not confirm it. */
  queued: EditionIds;
  /** By pair: somebody wants to come back to it. */
  flag: true;
  /** By term: its main class, or 0 for none whatever files say. */
  main: number;
  /** By `waiverKey`. It holds while the finding's `waivedAs` is `of`. */
  waiver: Waiver & { of: string };
  /** By identity. */
  compound: Compound;
  /** By successor and old IRI: a confirmed ckos:previousMatch, and the edition it holds from. */
  succession: { side: Side; successor: number; old: string; edition: number };
  /** By class: who works on its subtree. */
  assignment: string;
  /**
   * By SSSOM slot, and for a vocabulary's version by edition too: what people set of the mapping set.
   * It replaces what files say, also when empty.
   */
  set: readonly string[];
  /** By side: the edition in use. */
  edition: number;
  /** By the number of a file whose statements count. */
  file: true;
}

export type RecordKind = keyof Records;

export const BY_PAIR: readonly RecordKind[] = ['decision', 'note', 'number', 'review', 'queued'];

export type ReadRecord = <Kind extends RecordKind>(
  kind: Kind,
  key: string | number
) => Records[Kind] | undefined;

export interface RecordChange {
  kind: RecordKind;
  key: string;
  /** JSON, or null for no record. */
  value: string | null;
}

/** The changes of one action, gathered before any of them is written. */
export class RecordChanges {
  private readonly pending = new Map<string, RecordChange>();

  get changes(): RecordChange[] {
    return [...this.pending.values()];
  }

  has(kind: RecordKind, key: string | number): boolean {
    return this.pending.has(`${kind} ${key}`);
  }

  set<Kind extends RecordKind>(
    kind: Kind,
    key: string | number,
    value: Records[Kind] | undefined
  ): void {
    this.write({
      kind,
      key: String(key),
      value: value === undefined ? null : JSON.stringify(value)
    });
  }

  write({ kind, key, value }: RecordChange): void {
    this.pending.set(`${kind} ${key}`, { kind, key, value });
  }
}
