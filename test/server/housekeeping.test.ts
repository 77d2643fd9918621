import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Backups } from '../../src/lib/server/backups.js';
import { duizhao } from '../support/product.js';
import { C, T } from '../support/schemes.js';
import { startServer, type Server } from './team.js';

let server: Server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

/** A decision that the history shows with these words. */
const note = (workspace, text) =>
  server.anybody(`/w/${workspace}/desk/decisions`, {
    json: {
      decision: { type: 'note', source: `${T}coach`, target: `${C}U469.1`, note: text },
      reason: text
    }
  });
const historyOf = (name) => historyIn(server.folder.file(`${name}.sqlite`));
const historyIn = (path) => duizhao('check', path, '--format', 'json').stdout;
const rename = (from, name) => server.anybody(`/api/workspaces/${from}`, { json: { name } });
const backupsOf = (name) =>
  new Backups(server.folder.path).list().filter(({ workspace }) => workspace === name);

async function copy(json) {
  const { id } = (await server.anybody('/api/copies', { json })).json;
  const job = async () => (await server.anybody(`/api/jobs/${id}`)).json;
  await expect.poll(async () => (await job()).state, { timeout: 30_000 }).not.toBe('running');
  return (await job()).state;
}

test('a rename among decisions loses none that was confirmed', async () => {
  await server.addWorkspace('busy');
  await note('busy', 'first');
  const early = [1, 2, 3, 4, 5].map((i) => note('busy', `note${i}.`));
  const renamed = rename('busy', 'calm');
  const late = [6, 7, 8].map((i) => note('busy', `note${i}.`));
  const statuses = (await Promise.all([...early, ...late])).map(({ status }) => status);
  expect((await renamed).status).toBeLessThan(300);
  const history = historyOf('calm');
  expect(history).toContain('first');
  expect(statuses.map((_, i) => history.includes(`note${i + 1}.`))).toEqual(
    statuses.map((status) => status === 200)
  );
  expect(readdirSync(server.folder.path).filter((file) => file.startsWith('busy'))).toEqual([]);
});

test('no rename or copy replaces a workspace or leaves the folder', async () => {
  await server.addWorkspace('other');
  await note('other', 'kept');
  const statuses = [
    await rename('small', 'other'),
    await rename('small', '../outside'),
    await server.anybody('/api/copies', {
      json: { name: 'other', of: 'workspace', from: 'small' }
    }),
    await server.anybody('/api/copies', {
      json: { name: 'new', of: 'backup', from: '../small.sqlite' }
    })
  ].map(({ status }) => status);
  expect(statuses).toEqual([409, 400, 409, 404]);
  expect(historyOf('other')).toContain('kept');
});

test('a copy has the latest decision, and goes its own way', async () => {
  await note('small', 'shared');
  expect(await copy({ name: 'twin', of: 'workspace', from: 'small' })).toBe('done');
  await note('twin', 'its own');
  expect(historyOf('twin')).toMatch(/shared/);
  expect(historyOf('small')).not.toContain('its own');
});

test('a deleted workspace is restored whole, until it is deleted for good', async () => {
  await server.addWorkspace('gone');
  await note('gone', 'last words');
  await server.anybody('/api/workspaces/gone', { method: 'DELETE' });
  expect((await note('gone', 'too late')).status).toBe(404);
  const { file } = backupsOf('gone').find(({ kind }) => kind === 'deleted');
  expect(await copy({ name: 'gone', of: 'backup', from: file })).toBe('done');
  expect(historyOf('gone')).toContain('last words');
  await server.anybody(`/api/backups/${file}`, { method: 'DELETE' });
  expect(existsSync(server.folder.file(`backups/${file}`))).toBe(false);
});

test('a workspace in use is backed up; five backups stay, and every deleted workspace', async () => {
  await server.addWorkspace('daily');
  duizhao('refine', server.folder.file('daily.sqlite'), '--state', 'one-way');
  const backups = new Backups(server.folder.path);
  const old = (day, kind) =>
    writeFileSync(backups.newPath('daily', kind, `2020-01-0${day}T00:00:00.000Z`), 'old');
  old(1, 'deleted');
  for (const day of [2, 3, 4, 5, 6]) old(day, 'automatic');
  await server.anybody('/w/daily/history');
  await expect
    .poll(
      () =>
        backupsOf('daily')
          .slice(1)
          .map(({ date }) => date[9]),
      { timeout: 30_000 }
    )
    .toEqual(['6', '5', '4', '3', '1']);
  const newest = backups.pathOf(backupsOf('daily')[0].file);
  expect(JSON.parse(historyIn(newest)).summary['one-way']).toBe(0);
});

test('the backups of a deleted workspace are not taken for those of the next of that name', async () => {
  await server.addWorkspace('reused');
  writeFileSync(new Backups(server.folder.path).newPath('reused', 'automatic'), 'old');
  await server.anybody('/api/workspaces/reused', { method: 'DELETE' });
  expect(backupsOf('reused').map(({ kind }) => kind)).toEqual(['deleted']);
  expect(backupsOf('reused-deleted')).toHaveLength(1);
});
