import { copyFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { FORMAT_VERSION } from '../../src/lib/server/store/migrations.js';
import { exportSide } from '../../src/lib/server/workspace/exports.js';
import { undo } from '../../src/lib/server/workspace/undo.js';
import { withWorkspace } from '../../src/lib/server/workspace/workspace.js';
import { C, scratchFolder, T } from '../support/schemes.js';
import { textOf } from './fixture.js';

const NEW = 'https://example.org/classes-2#';
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1);

// Each fixture holds the same work: one record of every kind, an upgrade and an undo.
test.each(VERSIONS)('a workspace of format %i opens whole', async (version) => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  copyFileSync(`test/fixtures/format-${version}.sqlite`, folder.file('old.sqlite'));
  await withWorkspace(folder.file('old.sqlite'), async (workspace) => {
    const { alignment, findings, journal, state } = workspace;
    expect(alignment.get(`${T}zhang`, `${NEW}R-09`)).toMatchObject({
      forward: ['broadMatch'],
      backward: ['narrowMatch'],
      note: '见例 23',
      main: true,
      origin: { author: 'mapper' },
      review: { verdict: 'approved', reviewer: 'reviewer' }
    });
    expect(alignment.get(`${T}library`, `${NEW}R`).rejected).toBe(true);
    expect(alignment.isOpen('source', `${T}design`)).toBe(false);
    expect(alignment.concept('source', `${T}zhang`)).toMatchObject({
      kind: 'person',
      labels: [{ text: '张仲景(150-219)' }, { text: '张机' }]
    });
    expect(findings.counts()).toMatchObject({
      reciprocal: 4,
      outdated: 1,
      'duplicate-notation': 1
    });
    expect(Object.values(state.records).map(({ size }) => size)).toEqual([2, 1, 1, 1, 1, 1]);
    expect(findings.get([...state.records.waiver.keys()][0])).toBeDefined();
    expect(await textOf(await exportSide(workspace, 'source', 'ntriples'))).toContain(
      'kept as it is'
    );
    expect(await textOf(await exportSide(workspace, 'target', 'ntriples'))).toContain(
      'previousMatch'
    );

    while (journal.lastUndoable()) undo(workspace, 'mapper');
    expect(workspace.alignment.get(`${T}zhang`, `${C}R-09`).backward).toEqual(['nonCloseMatch']);
    expect(workspace.findings.counts()).toMatchObject({ reciprocal: 1, conflict: 1, dangling: 1 });
  });
});
