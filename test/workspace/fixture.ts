import { onTestFinished } from 'vitest';
import { createWorkspace } from '../../src/lib/server/workspace/create.js';
import { decide } from '../../src/lib/server/workspace/decide.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { C, scratchFolder, T } from '../support/schemes.js';

export const ends = (term, number) => ({ source: T + term, target: C + number });

export async function imported() {
  const folder = scratchFolder();
  const path = folder.file('test.sqlite');
  await createWorkspace(
    path,
    { source: { path: folder.terms }, target: { path: folder.classes } },
    'importer'
  );
  const opened = [];
  const open = () => opened[opened.push(new Workspace(path)) - 1];
  onTestFinished(() => {
    for (const workspace of opened) workspace.close();
    folder.remove();
  });
  const workspace = open();
  return {
    folder,
    path,
    open,
    workspace,
    pair: (term, number) => workspace.alignment.get(T + term, C + number),
    act: (decision, author = 'mapper') =>
      decide(workspace, author, { decision, confirmed: true }).action
  };
}

/** All that a workspace holds, in a form to compare. */
export function contents({ alignment, state }) {
  const sorted = (items) => [...items].map((item) => JSON.stringify(item)).sort();
  return {
    pairs: sorted(alignment.pairs()),
    concepts: sorted([...alignment.source.concepts.keys(), ...alignment.target.concepts.keys()]),
    records: Object.values(state.records).map(sorted)
  };
}

export async function textOf({ chunks }) {
  const parts = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts).toString();
}
