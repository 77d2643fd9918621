import { Alignment, type PairChange } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import { endsWith, type Ends } from '../../core/pair.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { bySide, SIDES, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { pairIdIn, type WorkspaceState } from '../../decisions/draft.js';
import type { OverlaySources } from '../../decisions/overlay.js';
import type { EditionIds, ReadRecord } from '../../decisions/records.js';
import { StatementPlacer } from '../../decisions/statement-files.js';
import { Cures, type Finding } from '../../reconcile/index.js';
import { EditionStore } from '../store/editions.js';
import { FileStore } from '../store/files.js';
import { HistoryStore } from '../store/history.js';
import type { Sql } from '../store/sql.js';
import { ConceptTable } from './concepts.js';
import { FindingTable } from './findings.js';
import { readRelationModel } from './learning.js';
import { PairTable, StoredAlignment } from './pairs.js';
import { readAbout, writeDerived, type About } from './schema.js';
import { statedMain } from './stated.js';

/** A long job takes so many items at a time. */
export const BATCH = 2000;

/** Concepts of a side, with their pairs. */
const REMEMBERED = 10_000;

// The checks need all of these at hand, and they seldom change.
const outsides = new WeakMap<Sql, { stamp: string; statements: Statement[] }>();

/** A workspace as one transaction sees it. Nothing is read before it is asked for. */
export class Snapshot implements WorkspaceState, OverlaySources {
  readonly history: HistoryStore;
  readonly concepts: ConceptTable;
  readonly pairs: PairTable;
  readonly findings: FindingTable;
  readonly record: ReadRecord;
  private known: { about?: About; editions?: EditionIds; alignment?: Alignment; cures?: Cures } =
    {};

  constructor(
    readonly sql: Sql,
    readonly editionStore = new EditionStore(sql),
    readonly files = new FileStore(sql)
  ) {
    this.history = new HistoryStore(sql);
    this.concepts = new ConceptTable(sql);
    this.pairs = new PairTable(sql, this.concepts);
    this.findings = new FindingTable(this);
    this.record = this.history.record;
  }

  readonly idOf = (side: Side, iri: string): number | undefined => this.concepts.row(side, iri)?.id;
  readonly identify = (side: Side, iri: string): number => this.editionStore.identify(side, iri);

  get about(): About {
    return (this.known.about ??= readAbout(this.sql) as About);
  }

  set about(about: About) {
    writeDerived(this.sql, 'about', about);
    this.known = { about };
  }

  get editions(): EditionIds {
    return (this.known.editions ??= bySide((side) => this.record('edition', side) ?? 0));
  }

  get alignment(): Alignment {
    return (this.known.alignment ??= new StoredAlignment(
      bySide((side) => this.concepts.vocabulary(side, this.about[side])),
      this
    ));
  }

  set alignment(alignment: Alignment) {
    Object.assign(this.known, { alignment, cures: undefined });
  }

  get cures(): Cures {
    return (this.known.cures ??= new Cures(this.alignment, () => readRelationModel(this.sql)));
  }

  outside(): readonly Statement[] {
    const stamp = this.about.outsideStamp;
    if (outsides.get(this.sql)?.stamp !== stamp) {
      const statements = this.sql.json<Statement[]>(
        "SELECT value FROM derived WHERE name = 'outside'"
      );
      outsides.set(this.sql, { stamp, statements: statements ?? [] });
    }
    return outsides.get(this.sql)?.statements ?? [];
  }

  placer(editions = this.editions): StatementPlacer {
    return new StatementPlacer(this.editionStore, editions, this.identify);
  }

  finding(id: string): Finding | undefined {
    return this.findings.get(id);
  }

  /** Mapping a pair ends a "no match" of either concept, so that counts as a change to the pair. */
  revision(ends: Ends): number {
    const stands = ({ source, target }: Ends) => !!this.alignment.get(source, target);
    const unmatched = SIDES.map((side) => endsWith(side, ends[side], NO_MATCH)).filter(stands);
    const revisions = [ends, ...unmatched].map(
      (one) => this.history.changesOfPair(pairIdIn(this, one), 1)[0]?.action ?? Number(stands(one))
    );
    return Math.max(this.about.lastUpgrade, ...revisions);
  }

  changeOf: OverlaySources['changeOf'] = (concept, since) =>
    this.sql.json(
      'SELECT data FROM concept_change WHERE concept = ? AND since = ?',
      concept,
      since
    );

  statedMain(term: number): number | undefined {
    return statedMain(this.sql, term);
  }

  /** A whole side in memory, for work that reads all of it. */
  loadVocabulary(side: Side): Vocabulary {
    const concepts = new Map<string, Concept>();
    for (const { concept } of this.concepts.all(side))
      if (concept) concepts.set(concept.iri, concept);
    return { ...this.concepts.vocabulary(side, this.about[side]), concepts };
  }

  /** From here on, both sides and every pair are in memory. */
  loadAlignment(): Alignment {
    if (!(this.alignment instanceof StoredAlignment)) return this.alignment;
    const { source, target } = bySide((side) => this.loadVocabulary(side));
    return (this.alignment = new Alignment(source, target, this.alignment.pairs(), this.outside()));
  }

  /** Gives the items of a long job, and bounds the memory that is taken by what the job reads. */
  *paced<Item>(items: Iterable<Item>): Generator<Item> {
    let count = 0;
    for (const item of items) {
      yield item;
      if (++count % BATCH === 0) this.trim();
    }
  }

  trim(): void {
    if (!(this.alignment instanceof StoredAlignment)) return;
    for (const side of SIDES)
      if (this.concepts.forget(side, REMEMBERED)) this.alignment.forget(side);
    this.known.cures = undefined;
  }

  /** After these pairs were written. */
  takeIn(changes: readonly PairChange[]): void {
    for (const { before, after } of changes) {
      if (after) this.alignment.set(after);
      else if (before) this.alignment.delete(before.source, before.target);
    }
    this.known.cures = undefined;
  }
}
