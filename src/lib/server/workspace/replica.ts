import type { Database } from 'better-sqlite3';
import { Alignment, type PairChange } from '../../core/alignment.js';
import type { Side } from '../../core/vocabulary.js';
import type { Finding } from '../../reconcile/index.js';
import { readEditionVocabulary } from '../store/editions.js';
import type { Change } from '../store/journal.js';
import { decodePair, endsOf, type RecordKind, type Records } from '../store/records.js';

type OtherKind = Exclude<RecordKind, 'pair'>;

/** What one or more actions did to a replica. */
export interface Delta {
  pairs: PairChange[];
  /** Those that came or went, when the findings are being kept. */
  findings: Finding[];
  /** The ids of findings whose waiver came or went. */
  waivers: string[];
  compounds: string[];
  assignments: boolean;
}

// A change to one of these means building the alignment again.
export const changesTheGround = ({ kind }: Change): boolean =>
  kind === 'edition' || kind === 'outside';

/** The state of a workspace in memory, as its history leaves it. */
export class Replica {
  readonly alignment: Alignment;
  readonly records: { [Kind in OtherKind]: Map<string, Records[Kind]> } = {
    edition: new Map(),
    outside: new Map(),
    waiver: new Map(),
    compound: new Map(),
    succession: new Map(),
    assignment: new Map()
  };
  lastChange = 0;
  private readonly heads = new Map<RecordKind, Map<string, number>>();

  constructor(database: Database, history: Iterable<Change>) {
    const pairs = new Map<string, string | null>();
    for (const change of history) {
      this.note(change);
      if (change.kind === 'pair') pairs.set(change.key, change.value);
    }
    this.alignment = new Alignment(
      readEditionVocabulary(database, this.edition('source')),
      readEditionVocabulary(database, this.edition('target')),
      [],
      [...this.records.outside.values()]
    );
    for (const { side, concept } of this.records.compound.values()) {
      this.alignment[side].concepts.set(concept.iri, concept);
    }
    for (const [key, value] of pairs) if (value) this.alignment.set(decodePair(key, value));
  }

  edition(side: Side): number {
    return this.records.edition.get(side) ?? 0;
  }

  /** The last change to a record, or 0 when it never had one. */
  revision(kind: RecordKind, key: string): number {
    return this.heads.get(kind)?.get(key) ?? 0;
  }

  apply(changes: Iterable<Change>): Delta {
    const delta: Delta = {
      pairs: [],
      findings: [],
      waivers: [],
      compounds: [],
      assignments: false
    };
    for (const change of changes) {
      const { kind, key, value } = change;
      const compound = kind === 'compound' ? this.records.compound.get(key) : undefined;
      this.note(change);
      if (kind === 'assignment') delta.assignments = true;
      if (kind === 'waiver') delta.waivers.push(key);
      if (kind === 'compound') {
        const made = this.records.compound.get(key);
        if (made) this.alignment[made.side].concepts.set(key, made.concept);
        else if (compound) this.alignment[compound.side].concepts.delete(key);
        if (!made !== !compound) delta.compounds.push(key);
      }
      if (kind === 'pair') {
        const { source, target } = endsOf(key);
        const { alignment } = this;
        delta.pairs.push(
          value ? alignment.set(decodePair(key, value)) : alignment.delete(source, target)
        );
      }
    }
    return delta;
  }

  private note({ id, kind, key, value }: Change): void {
    this.lastChange = id;
    const heads = this.heads.get(kind) ?? new Map<string, number>();
    this.heads.set(kind, heads.set(key, id));
    if (kind === 'pair') return;
    const records: Map<string, unknown> = this.records[kind];
    if (value === null) records.delete(key);
    else records.set(key, JSON.parse(value));
  }
}
