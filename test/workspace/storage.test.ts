import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openDatabase } from '../../src/lib/server/store/database.js';
import { FORMAT_VERSION, MIGRATIONS } from '../../src/lib/server/store/migrations.js';
import { backUp } from '../../src/lib/server/workspace/backup.js';
import { Workspace, withWorkspace } from '../../src/lib/server/workspace/workspace.js';
import { contents, ends, imported } from './fixture.js';

const versionOf = (path) => {
  const database = new Sqlite(path);
  const version = database.pragma('user_version', { simple: true });
  database.close();
  return version;
};

test('a backup of a workspace in use holds its last decision', async () => {
  const { workspace, act, folder, path } = await imported();
  act({ type: 'relate', ...ends('zhang', 'R-09'), relation: 'broadMatch' });
  backUp(path, folder.file('copy.sqlite'));
  expect(await withWorkspace(folder.file('copy.sqlite'), contents)).toEqual(contents(workspace));
  expect(() => backUp(folder.file('copy.sqlite'), path)).toThrow(/exists already/);
});

test('a migration backs up first', async () => {
  const { workspace, path } = await imported();
  workspace.close();
  openDatabase(path, {
    migrations: [...MIGRATIONS, (database) => database.exec('CREATE TABLE later (x)')]
  }).close();
  expect([versionOf(path), versionOf(`${path}.format-${FORMAT_VERSION}.bak`)]).toEqual([
    FORMAT_VERSION + 1,
    FORMAT_VERSION
  ]);
});

test('a migration that fails leaves the workspace as it was', async () => {
  const { workspace, path } = await imported();
  const before = contents(workspace);
  workspace.close();
  const broken = (database) => database.exec('DROP TABLE setting; NONSENSE');
  expect(() => openDatabase(path, { migrations: [...MIGRATIONS, broken] })).toThrow(/NONSENSE/);
  expect(await withWorkspace(path, (again) => contents(again))).toEqual(before);
});

test.each([
  ['from a newer version', (bytes) => bytes.fill(99, 63, 64), /format 99, from a newer Duizhao/],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2), /damaged/],
  ['overwritten in the middle', (bytes) => bytes.fill(7, 8192, 40_000), /damaged/],
  [
    'with a mangled record',
    (bytes) => bytes.fill(7, bytes.indexOf('"outsideStamp"'), bytes.indexOf('"outsideStamp"') + 4),
    /damaged/
  ],
  ['that is plain text', () => Buffer.from('term,class\n'.repeat(100)), /no workspace/],
  ['that is empty', () => Buffer.alloc(0), /not a Duizhao workspace/]
])('a workspace %s is refused untouched', async (_, spoil, message) => {
  const { workspace, folder, path } = await imported();
  workspace.close();
  const bytes = spoil(readFileSync(path));
  writeFileSync(path, bytes);
  const files = readdirSync(folder.path);
  expect(() => new Workspace(path)).toThrow(message);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(readdirSync(folder.path)).toEqual(files);
});

test('a full disk gives a clear error, saves nothing, and the work goes on afterwards', async () => {
  const { workspace, act, pair, now } = await imported();
  const note = { type: 'note', ...ends('zhang', 'R-09'), note: '注'.repeat(90_000) };
  workspace.sql.database.pragma('max_page_count = 1');
  expect(() => act(note)).toThrow(/the disk is full.*Nothing was saved/);
  expect([pair('zhang', 'R-09').note, now().history.lastAction()]).toEqual([undefined, 1]);
  workspace.sql.database.pragma('max_page_count = 100000');
  expect(act(note).id).toBe(2);
});

test('tables that another version of the code derived are built again', async () => {
  const { act, workspace, open } = await imported();
  act({ type: 'relate', ...ends('zhang', 'R-09'), relation: 'broadMatch' });
  const before = contents(workspace);
  workspace.sql.run(
    "UPDATE derived SET value = json_set(value, '$.version', 0) WHERE name = 'about'"
  );
  workspace.sql.run('DELETE FROM finding');
  expect(contents(open())).toEqual(before);
});

test('a reader does not wait for a writer, and does not see half of its action', async () => {
  const { workspace, open } = await imported();
  const before = contents(workspace);
  workspace.write(({ sql }) => {
    sql.run('DELETE FROM pair');
    expect(open().read(contents)).toEqual(before);
  });
});
