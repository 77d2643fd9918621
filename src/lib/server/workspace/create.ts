import { phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { bySide, SIDES, type Side } from '../../core/vocabulary.js';
import { RecordChanges } from '../../decisions/records.js';
import type { LoadSummary } from '../../formats/index.js';
import { readInputs, type Inputs } from '../../formats/load-sides.js';
import { unfinishedPath } from '../../formats/output/atomic.js';
import { createDatabase } from '../store/database.js';
import { writeSettings } from '../store/settings.js';
import { Sql } from '../store/sql.js';
import { buildFirstTables } from '../tables/first-build.js';
import { Snapshot } from '../tables/snapshot.js';
import { recordCombinations } from './new-file.js';
import type { WorkspaceOptions } from './workspace.js';

const SAVING = phrase('Saving the workspace', '正在保存工作区');

/** Stores the files. What was read of them is not needed afterwards, and takes much memory. */
async function storeInputs(
  state: Snapshot,
  inputs: Inputs,
  onProgress?: OnProgress
): Promise<LoadSummary[]> {
  const read = await readInputs(inputs, onProgress);
  const draft = new RecordChanges();
  const editions = bySide((side) => {
    onProgress?.({ stage: SAVING, done: SIDES.indexOf(side), total: 2 });
    return state.editionStore.add(side, { ...read[side], base: inputs[side].base }).id;
  });
  for (const side of SIDES) {
    const { summary, statements } = read[side];
    draft.set('edition', side, editions[side]);
    draft.set(
      'file',
      state.files.add({
        name: summary.file,
        side,
        numbers: true,
        numberRelation: inputs[side].bareRelation,
        editions,
        statements
      }),
      true
    );
  }
  const idOf = (side: Side, iri: string) => state.editionStore.load(editions[side]).ids.get(iri);
  for (const { summary, statements, combinations = [], about } of read.mappings) {
    recordCombinations(draft, state, combinations, editions, idOf);
    draft.set(
      'file',
      state.files.add({ name: summary.file, set: about, editions, statements }),
      true
    );
  }
  state.history.writeChanges(1, draft.changes);
  return [read.source, read.target, ...read.mappings].map(({ summary }) => summary);
}

/** Makes a workspace from two vocabularies and their mappings. It never replaces one. */
export function createWorkspace(
  path: string,
  inputs: Inputs,
  author: string,
  { onProgress, onCommit }: WorkspaceOptions = {}
): Promise<{ pairs: number; summaries: LoadSummary[] }> {
  const fill = async (sql: Sql) => {
    const state = new Snapshot(sql);
    const summaries = await storeInputs(state, inputs, onProgress);
    await buildFirstTables(state, unfinishedPath(path), onProgress);
    const pairs = new Snapshot(sql).alignment.size;
    const names = summaries.map(({ file }) => file);
    const description = phrase(`Imported ${names.join(', ')}`, `导入 ${names.join('、')}`);
    const date = new Date().toISOString();
    state.history.writeAction({
      id: 1,
      kind: 'import',
      author,
      date,
      description,
      automatic: false,
      pairs
    });
    writeSettings(sql, { summaries });
    return { pairs, summaries };
  };
  return createDatabase(path, (database) => fill(new Sql(database)), onCommit);
}
