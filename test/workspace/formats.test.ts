import { copyFileSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { withAccounts } from '../../src/lib/server/accounts/accounts.js';
import { pairView } from '../../src/lib/server/queries/history.js';
import { FORMAT_VERSION } from '../../src/lib/server/store/migrations.js';
import { readSetting } from '../../src/lib/server/store/settings.js';
import { catalogueOf } from '../../src/lib/server/workspace/catalogues.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { C, scratchFolder, T, turtle } from '../support/schemes.js';
import { contents, handle, rebuilt } from './fixture.js';

const NEW = 'https://example.org/classes-2#';
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1);

function opened(fixture) {
  const folder = scratchFolder();
  copyFileSync(`test/fixtures/${fixture}.sqlite`, folder.file('old.sqlite'));
  const workspace = new Workspace(folder.file('old.sqlite'));
  onTestFinished(() => {
    workspace.close();
    folder.remove();
  });
  return handle(workspace, folder);
}

// Each fixture holds the same work: one record of every kind, an upgrade and an undo.
test.each(VERSIONS)('a workspace of format %i opens whole', async (version) => {
  const { workspace, now, findings, side, undo, pair } = opened(`format-${version}`);
  const { alignment, history } = now();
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
  expect(now().findings.counts()).toMatchObject({
    reciprocal: 4,
    outdated: 1,
    'duplicate-notation': 1
  });
  const kinds = ['waiver', 'compound', 'succession', 'assignment'];
  expect(kinds.map((kind) => history.records(kind).length)).toEqual([1, 1, 1, 1]);
  expect([findings({ waived: 'yes' }).length, alignment.outside.length]).toEqual([1, 1]);
  expect(await side('source')).toContain('kept as it is');
  expect(await side('target')).toContain('previousMatch');
  expect(contents(workspace)).toEqual(rebuilt(workspace));

  while (history.lastUndoable()) undo();
  expect(pair('zhang', 'R-09').backward).toEqual(['nonCloseMatch']);
  expect(now().findings.counts()).toMatchObject({ reciprocal: 1, conflict: 1, dangling: 1 });
});

test('the catalogue of a workspace of format 3 is still there', () => {
  expect(catalogueOf(opened('format-3').now()).get(`${T}history`)).toEqual({
    records: 2,
    together: new Map([[`${NEW}R-09`, 2]])
  });
});

// The released build made this one, by its commands and routes: 21 actions of every kind.
test('the history of format 1 becomes decisions, notes and reviews, and the file is backed up first', () => {
  const { now, view, findings, folder, workspace } = opened('format-1-history');
  const { alignment, history } = now();
  const pair = (term, number) => alignment.get(T + term, NEW + number);
  expect(
    history
      .actions()
      .filter(({ undoneBy }) => undoneBy)
      .map(({ id }) => id)
  ).toEqual([20, 15, 14]);
  expect(pair('lost', 'U469').review).toMatchObject({ verdict: 'returned', comment: 'Too broad' });
  expect(pair('sleeper', 'U469.1')).toMatchObject({
    origin: { automatic: true },
    outdated: [{ change: 'renamed' }]
  });
  expect(alignment.get(`${T}biology`, `${C}X17`)).toMatchObject({
    origin: { author: 'compiler', date: '2020-01-02' },
    note: 'From the card index',
    outdated: [{ change: 'removed' }]
  });
  expect([pair('coach', 'U469.1').outdated, pair('design', 'U469').forward]).toEqual([
    undefined,
    ['relatedMatch']
  ]);
  expect(findings({ waived: 'yes' })).toMatchObject([{ code: 'one-way', subject: `${T}library` }]);
  expect(findings({ assignee: 'mapper', code: 'outdated' })).toHaveLength(1);
  expect(
    pairView(view(), `${T}zhang`, `${NEW}R-09`).history.map(({ action }) => action.id)
  ).toEqual([17, 5, 4, 3, 2, 1]);
  expect([
    readSetting(workspace.sql, 'published'),
    readSetting(workspace.sql, 'proposalRun').after
  ]).toEqual([true, 21]);
  const backup = folder.file('old.sqlite.format-1.bak');
  expect(readFileSync(backup).readUInt32BE(60)).toBe(1);
});

test('a removal in the history of format 1 holds against the file that had brought the mapping back', async () => {
  const { now, add, undo } = opened('format-1-history');
  const removed = () => now().alignment.get(`${T}history`, `${NEW}R-09`);
  await add(turtle(`t:history skos:closeMatch <${NEW}R-09> .`));
  expect(removed()).toBeUndefined();
  undo(6);
  expect(removed().forward).toEqual(['closeMatch']);
});

test('actions of format 1 are undone out of turn, redone, and undone back to the import', () => {
  const { now, undo, pair } = opened('format-1-history');
  undo(3);
  expect(now().alignment.get(`${T}zhang`, `${NEW}R-09`)).toMatchObject({
    main: true,
    review: { verdict: 'approved' }
  });
  expect(() => undo(2)).toThrow(/rests on it/);
  undo(21);
  expect(now().alignment.get(`${T}design`, `${NEW}U469`).forward).toEqual(['narrowMatch']);
  while (now().history.lastUndoable()) undo();
  expect([now().alignment.size, now().alignment.source.concepts.size]).toEqual([6, 8]);
  expect([pair('history', 'R-09').backward, pair('lost', 'U469.11').forward]).toEqual([
    ['closeMatch'],
    ['closeMatch']
  ]);
});

test('the accounts of format 1 keep their passwords and tokens', async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  copyFileSync('test/fixtures/format-1-accounts.db', folder.file('accounts.db'));
  await withAccounts(folder.path, async (accounts) => {
    expect(await accounts.withPassword('admin1', 'a long enough password')).toMatchObject({
      role: 'admin'
    });
    expect(accounts.tokensOf('admin1')).toHaveLength(1);
  });
});

// In the released build, fig's removed mapping came back and was refined. Then three terms were mapped
// to Fruit under swapped IRIs, which an undo left at Tanks, where pear's was removed and plum's noted.
test('what format 1 got wrong is put right, and what people did about it holds', () => {
  const { alignment } = opened('format-1-faults').now();
  expect(
    [...alignment.pairs()].map(({ source, target, note }) => [
      alignment.nameOf(source),
      alignment.nameOf(target),
      note
    ])
  ).toEqual([
    ['apple', 'F Fruit', undefined],
    ['plum', 'F Fruit', 'Odd']
  ]);
});
