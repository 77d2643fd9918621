import { randomUUID } from 'node:crypto';
import { Alignment } from '../../core/alignment.js';
import type { Outdated, Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Statement } from '../../core/statement.js';
import { bySide, SIDES, type Side } from '../../core/vocabulary.js';
import { overlay, type OverlaySources } from '../../decisions/overlay.js';
import {
  keyOf,
  pairIdOf,
  type PairId,
  type ReadRecord,
  type RecordKind
} from '../../decisions/records.js';
import { learnRelations, type RelationModel } from '../../matching/relations/index.js';
import { Findings } from '../../reconcile/index.js';
import { aboutSide, changesBetween, writeConcepts } from './concept-rows.js';
import { updateCoverage } from './coverage.js';
import { writeKeys } from './keys.js';
import { writeLearning } from './learning.js';
import { addIfOpen } from './open-terms.js';
import { createIndexes, createTables, TABLES_VERSION, writeDerived } from './schema.js';
import { Snapshot } from './snapshot.js';
import { byPair, writeStated, type StatedPair } from './stated.js';

const INDEXING = phrase('Indexing the workspace', '正在建立索引');

/** The overlay's sources in memory, as every pair is about to ask them. */
function loadSources(state: Snapshot): OverlaySources {
  const changes = new Map<number, Map<number, Outdated>>();
  for (const side of SIDES) {
    for (const since of state.editionStore
      .ofSide(side)
      .filter((id) => id !== state.editions[side])) {
      const found = changesBetween(state, side, since, state.editions[side]).changes;
      for (const [id, change] of found) {
        // A made compound that an edition once held is there without that edition too.
        if (change.change === 'removed' && state.concepts.withId(id).concept) found.delete(id);
        else
          state.sql.run(
            'INSERT INTO concept_change VALUES (?, ?, ?)',
            id,
            since,
            JSON.stringify(change)
          );
      }
      changes.set(since, found);
    }
  }
  const records = new Map<RecordKind, Map<string, unknown>>();
  const record = (kind: RecordKind, key: string | number): unknown => {
    if (!records.has(kind)) records.set(kind, new Map(state.history.records(kind)));
    const all = records.get(kind);
    return all?.size ? all.get(String(key)) : undefined;
  };
  return {
    editions: state.editions,
    record: record as ReadRecord,
    changeOf: (concept, since) => changes.get(since)?.get(concept),
    statedMain: (term) => state.statedMain(term)
  };
}

function writePairs(state: Snapshot, stated: StatedPair[]): Pair[] {
  const { sql, concepts } = state;
  const sources = loadSources(state);
  const unstated = new Set(state.history.records('decision').map(([key]) => key));
  for (const pair of stated) {
    writeStated(sql, pair);
    if (unstated.size > 0) unstated.delete(keyOf(pair));
  }
  const placed = stated
    .concat(Array.from(unstated, (key) => ({ ...pairIdOf(key), statements: [] })))
    .map((one) => {
      const [source, target] = [concepts.withId(one.source), concepts.withId(one.target)];
      return { source, target, content: overlay(one, one.statements, sources) };
    });
  return placed
    .sort((a, b) => a.target.rank - b.target.rank || a.source.rank - b.source.rank)
    .flatMap(({ source, target, content }) =>
      content ? state.pairs.add(source, target, content) : []
    );
}

function placeFiles(state: Snapshot): { stated: StatedPair[]; outside: OutsideStatement[] } {
  const placer = state.placer();
  const files = state.files
    .standing()
    .map(({ id }) => ({ id, ...placer.place(state.files.take(id)) }));
  return {
    stated: byPair(files.flatMap(({ paired }) => paired)),
    outside: files.flatMap(({ id, outside }) => outside.map((one) => ({ ...one, fileId: id })))
  };
}

/** What the matcher thought of a concept does not hold for what it has become. */
function dropOutdatedProposals({ sql }: Snapshot, edition: number): void {
  const changed = 'IN (SELECT concept FROM concept_change WHERE since = @edition)';
  const ends = `source ${changed} OR target ${changed}`;
  sql.run(`DELETE FROM proposal WHERE ${ends}`, { edition });
  sql.run(`DELETE FROM outlier WHERE ${ends} OR likelier ${changed}`, { edition });
}

export type OutsideStatement = Statement & { fileId: number };

export interface RebuildOptions {
  onProgress?: OnProgress;
  /** Told of each pair that now stands. */
  onPair?: (id: PairId, pair: Pair) => void;
  /** Leaves the tables of keys empty, as another thread fills them. */
  withoutKeys?: boolean;
  /** The editions that have just gone out of use. */
  replaced?: number[];
  /** Takes the place of what would be learnt. */
  relations?: RelationModel;
}

/** Builds every derived table from the editions, files and records. */
export function rebuildTables(
  { sql, editionStore, files }: Snapshot,
  { onProgress, onPair, withoutKeys, replaced = [], relations }: RebuildOptions = {}
): void {
  const state = new Snapshot(sql, editionStore, files);
  const { concepts, history } = state;
  let done = 0;
  const step = () => onProgress?.({ stage: INDEXING, done: done++, total: 5 });
  step();
  createTables(sql);
  // This may name new IRIs, so it comes before the concepts.
  const { stated, outside } = placeFiles(state);
  const sides = bySide((side) => {
    step();
    return writeConcepts(state, side);
  });
  step();
  const alignment = new Alignment(sides.source, sides.target, writePairs(state, stated), outside);
  stated.length = 0;
  for (const edition of replaced) dropOutdatedProposals(state, edition);
  createIndexes(sql);
  writeDerived(sql, 'outside', outside);
  const lastUpgrade = Math.max(
    ...SIDES.map((side) => history.lastChange('edition', side)?.action ?? 0)
  );
  state.about = {
    ...bySide((side) => aboutSide(sides[side])),
    version: TABLES_VERSION,
    lastUpgrade: lastUpgrade > 1 ? lastUpgrade : 0,
    outsideStamp: randomUUID()
  };
  state.alignment = alignment;

  step();
  for (const pair of onPair ? alignment.pairs() : [])
    onPair?.(
      bySide((side) => state.idOf(side, pair[side]) ?? 0),
      pair
    );
  // The action that this is a part of may not be in the history yet.
  const after = Math.max(
    history.lastAction(),
    sql.value<number>('SELECT max(action) FROM record_change') ?? 0
  );
  writeLearning(sql, { after }, relations ?? learnRelations(alignment));
  const vocabulary = SIDES.flatMap((side) => editionStore.findings(state.editions[side]));
  const findings = new Findings(alignment, { vocabulary, outliers: state.findings.outliers() });
  state.findings.addAll(findings.all());
  const rowsOf = (side: Side) =>
    [...sides[side].concepts.keys()].flatMap((iri) => concepts.row(side, iri) ?? []);
  for (const side of withoutKeys ? [] : SIDES) {
    writeKeys(
      sql,
      side,
      Array.from(concepts.all(side), ({ id, concept, former }) => ({
        id,
        concept: concept ?? former
      }))
    );
  }
  for (const term of rowsOf('source')) addIfOpen(state, term);
  updateCoverage(
    state,
    rowsOf('target').map(({ id }) => id)
  );
}
