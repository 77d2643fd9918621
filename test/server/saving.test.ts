import { copyFileSync, renameSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { startJob } from '../../src/lib/server/jobs/start.js';
import { decide } from '../../src/lib/server/workspace/commands.js';
import { duizhao } from '../support/product.js';
import { C, T, turtle } from '../support/schemes.js';
import { ends, imported } from '../workspace/fixture.js';
import { decide as post, startServer } from './team.js';

test('a job that is cancelled as its action lands says done, and one that says cancelled saved nothing', async () => {
  const { path, folder, now, undo } = await imported();
  const file = { path: folder.file('more.ttl', turtle('t:library skos:closeMatch c:G250 .')) };
  const start = () => startJob('add', { path, author: 'mapper', output: '' }, [file]);
  const early = start();
  await early.cancel();
  expect([early.status.state, now().history.lastAction()]).toEqual(['cancelled', 1]);

  const late = start();
  // This thread hears nothing of the job while it spins, so it still takes it for running.
  for (const until = Date.now() + 60_000; now().history.lastAction() === 1 && Date.now() < until;);
  expect(late.status.state).toBe('running');
  await late.cancel();
  expect([late.status.state, late.status.result.added]).toEqual(['done', 1]);
  expect(undo().action.undoes).toBe(2);
});

test.each([
  ['moved in', renameSync],
  ['copied over it', copyFileSync]
])(
  'when a backup is %s while a workspace is served, later saves go into that file',
  async (_, replace) => {
    const { anybody, folder, stop } = await startServer();
    onTestFinished(stop);
    const [path, backup] = [folder.file('small.sqlite'), folder.file('backup.bak')];
    const relate = async (term, number) => {
      const decision = { type: 'relate', ...ends(term, number), relation: 'closeMatch' };
      return (await anybody('/w/small/desk/decisions', { json: { decision } })).json.action.id;
    };
    duizhao('backup', path, '-o', backup);
    expect([await relate('library', 'G250'), await relate('design', 'R')]).toEqual([2, 3]);
    await expect.poll(() => statSync(`${path}-wal`).size, { timeout: 20_000 }).toBe(0);
    replace(backup, path);
    expect(await relate('biology', 'X17')).toBe(2);
    expect(duizhao('history', path).stdout).toMatch(/^2\t.*环境生物学.*\n1\t/);
  }
);

test('the log is emptied once a long reader has finished', async () => {
  const { anybody, folder, stop } = await startServer();
  onTestFinished(stop);
  const path = folder.file('small.sqlite');
  const reader = new Sqlite(path);
  reader.exec('BEGIN; SELECT * FROM action');
  await post(anybody, { type: 'remove', ...ends('zhang', 'R-09') });
  await setTimeout(600);
  const logSize = () => statSync(`${path}-wal`).size;
  expect(logSize()).toBeGreaterThan(0);
  reader.close();
  await expect.poll(logSize, { timeout: 20_000 }).toBe(0);
});

test('a served workspace that is renamed is shared with the command line under its new name', async () => {
  const { anybody, folder, stop } = await startServer();
  onTestFinished(stop);
  await post(anybody, { type: 'remove', ...ends('zhang', 'R-09') });
  renameSync(folder.file('small.sqlite'), folder.file('other.sqlite'));
  expect(
    (await post(anybody, { type: 'remove', ...ends('lost', 'U469.11') }, 'other')).json.action.id
  ).toBe(3);
  duizhao('refine', folder.file('other.sqlite'), '--state', 'one-way');
  expect((await anybody('/w/other/api/v1/about')).json).toMatchObject({
    pairs: 3,
    summary: { reciprocal: 2 }
  });
});

test('the matcher does not propose a combination that was undone', async () => {
  const { anybody, stop } = await startServer();
  onTestFinished(stop);
  const parts = [`${C}G250`, `${C}R-09`];
  await post(anybody, {
    type: 'combine',
    side: 'target',
    parts,
    other: `${T}design`,
    relation: 'closeMatch'
  });
  const proposed = async () =>
    (await anybody(`/w/small/api/v1/proposals?text=${encodeURIComponent('图书馆学-医学史')}`)).text;
  expect(await proposed()).toContain('compound-');
  await anybody('/w/small/desk/undo', { json: {} });
  expect(await proposed()).not.toContain('compound-');
});

test('a command whose file was replaced under it does not say that it saved', async () => {
  const { workspace, path, folder } = await imported();
  duizhao('backup', path, '-o', folder.file('backup.bak'));
  renameSync(folder.file('backup.bak'), path);
  const decision = { type: 'remove', ...ends('zhang', 'R-09') };
  expect(() => decide(workspace, 'mapper', { decision })).toThrow(/Not saved.*replaced/);
});

test('a filter applies or is refused', async () => {
  const { anybody, folder, stop } = await startServer();
  onTestFinished(stop);
  const exported = (...words) => duizhao('export', folder.file('small.sqlite'), ...words);
  const rows = exported('--filter', 'code=conflict').stdout.match(/.*semapv:.*/g);
  expect(rows).toEqual([expect.stringContaining('zhang'), expect.stringContaining('zhang')]);
  expect(exported('--filter', 'waived=yes').stdout).not.toContain('semapv:');
  for (const filter of [
    'order=class',
    'within=urn:x',
    'stat=conflict',
    'state=conflict&state=uneven',
    'review=returned'
  ]) {
    expect(exported('--approved', '--filter', filter)).toMatchObject({ status: 2, stdout: '' });
  }
  expect((await anybody('/w/small/api/v1/mappings?code=conflict')).status).toBe(400);
  const bulk = async (list, filter) =>
    (await anybody('/w/small/desk/bulk', { json: { list, filter, operation: { type: 'remove' } } }))
      .status;
  expect([
    await bulk('mappings', { stat: 'conflict' }),
    await bulk('proposals', { state: 'conflict' })
  ]).toEqual([400, 400]);
});
