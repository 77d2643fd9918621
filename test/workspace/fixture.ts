import { onTestFinished } from 'vitest';
import { findingId } from '../../src/lib/reconcile/index.js';
import { viewOf } from '../../src/lib/server/queries/cards.js';
import { readRelationModel } from '../../src/lib/server/tables/learning.js';
import { rebuildTables } from '../../src/lib/server/tables/rebuild.js';
import { selectFindings, selectOpenTerms } from '../../src/lib/server/tables/selection.js';
import { Snapshot } from '../../src/lib/server/tables/snapshot.js';
import { addMappings } from '../../src/lib/server/workspace/add.js';
import { applyBulk, decide, undo } from '../../src/lib/server/workspace/commands.js';
import { createWorkspace } from '../../src/lib/server/workspace/create.js';
import { exportMappings, exportSide } from '../../src/lib/server/workspace/exports.js';
import { upgrade } from '../../src/lib/server/workspace/upgrade.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { C, CLASSES, scratchFolder, T, TERMS } from '../support/schemes.js';

export const ends = (term, number) => ({ source: T + term, target: C + number });

export const relate = (w, term, number, relation, author?) =>
  w.act({ type: 'relate', ...ends(term, number), relation }, author);

export async function textOf(written) {
  const parts = [];
  for await (const chunk of (await written).chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts).toString();
}

/** An open workspace with short ways to act on it and to look at it. */
export function handle(workspace, folder) {
  const now = () => new Snapshot(workspace.sql);
  return {
    folder,
    workspace,
    now,
    view: () => viewOf(now(), 'zh'),
    pair: (term, number) => now().alignment.get(T + term, C + number),
    findings: (filter = {}) => [...selectFindings(now(), filter).items()],
    act: (decision, author = 'mapper') =>
      decide(workspace, author, { decision, confirmed: true }).action,
    bulk: (list, filter, operation = { type: 'suggested' }, author = 'mapper') =>
      applyBulk(workspace, author, { list, filter, operation }),
    undo: (id?) => undo(workspace, 'mapper', { id }),
    add: (text, name = 'more.ttl') =>
      addMappings(workspace, 'mapper', [{ path: folder.file(name, text) }]),
    upgrade: (side, text, { dryRun = false, name = `new-${side}.ttl` } = {}) =>
      upgrade(workspace, 'admin', { side, file: { path: folder.file(name, text) }, dryRun }),
    mappingSet: (options?, format = 'sssom') => textOf(exportMappings(workspace, format, options)),
    side: (side, options?) => textOf(exportSide(workspace, side, 'ntriples', options))
  };
}

export async function imported(terms = TERMS, classes = CLASSES, termsName = 'terms.ttl') {
  const folder = scratchFolder();
  const path = folder.file('test.sqlite');
  const source = { path: folder.file(termsName, terms) };
  await createWorkspace(
    path,
    { source, target: { path: folder.file('classes.ttl', classes) } },
    'importer'
  );
  const opened = [];
  const open = () => opened[opened.push(new Workspace(path)) - 1];
  const close = () => {
    for (const workspace of opened) workspace.close();
    folder.remove();
  };
  onTestFinished(close);
  return { ...handle(open(), folder), path, open, close };
}

/** For each finding, the pattern and confidence that it is stored under. */
export const grouping = ({ sql }) =>
  sql.rows(
    'SELECT place, finding_group.key FROM finding JOIN finding_group ON id = group_id ORDER BY place, 2'
  );

const sorted = (items) => [...items].map((item) => JSON.stringify(item)).sort();

/** All that a workspace shows, in a form to compare. */
export function contents({ sql }) {
  const state = new Snapshot(sql);
  const { source, target } = state.alignment;
  const listed = (filter) => [...selectFindings(state, filter).items()].map(findingId);
  return {
    pairs: sorted([...state.alignment.pairs()]),
    concepts: sorted([
      source.concepts.size,
      ...source.concepts.values(),
      ...target.concepts.values()
    ]),
    findings: listed({}),
    waived: listed({ waived: 'yes' }),
    counts: state.findings.counts(),
    open: [...selectOpenTerms(state, {}).items()],
    coverage: sql.rows(
      'SELECT class, classes, mapped, pairs, findings FROM coverage WHERE classes'
    ),
    assignments: state.history.records('assignment')
  };
}

/** What `look` sees when every derived table is built again; the workspace is left as it is. */
export function rebuilt({ sql }, look = contents) {
  sql.run('BEGIN');
  try {
    rebuildTables(new Snapshot(sql), { relations: readRelationModel(sql) });
    return look({ sql });
  } finally {
    sql.run('ROLLBACK');
  }
}
