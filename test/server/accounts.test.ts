import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SESSION_SECONDS, withAccounts } from '../../src/lib/server/accounts/accounts.js';
import { Attempts } from '../../src/lib/server/accounts/attempts.js';
import { CLI } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';
import {
  AS_BROWSER,
  clientOf,
  logIn,
  PASSWORD,
  sessionOf,
  startTeam,
  type Client,
  type Team
} from './team.js';

let team: Team;
beforeAll(async () => void (team = await startTeam()));
afterAll(() => team.stop());

const user = (words: string, input = `${PASSWORD}\n`, folder = team.folder.path) =>
  spawnSync(process.execPath, [CLI, 'user', ...words.split(' '), '--folder', folder], {
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' }
  });

const isIn = async (client: Client) =>
  (await client('/w/small/desk/search?side=source')).status === 200;

function newcomer(name: string): Promise<Client> {
  expect(user(`add ${name}`).status).toBe(0);
  return sessionOf(team.address, name);
}

test('the first account is an admin and later ones are mappers, unless a role is given', () => {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  for (const words of ['add a1', 'add 编目员1', 'add b1 --role reader'])
    user(words, undefined, path);
  expect(user('list', '', path).stdout).toBe('a1\tadmin\nb1\treader\n编目员1\tmapper\n');
});

test.each([
  ['add ADMIN1', PASSWORD, 'already'],
  ['add short1', 'seven77', '8 to 500'],
  ['add a|b', PASSWORD, 'An account name'],
  ['role mapper1 owner', '', 'Allowed choices'],
  ['remove nobody1', '', 'no account called'],
  ['token mapper1 --revoke 999', '', 'no such token']
])('user %s is refused and changes nothing', (words, input, message) => {
  const before = readFileSync(team.folder.file('accounts.db'));
  const { status, stderr } = user(words, input);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readFileSync(team.folder.file('accounts.db')).equals(before)).toBe(true);
});

test('the file is private, is no workspace, and holds no password or token', async () => {
  const token = user('token reader1').stdout.trim();
  const path = team.folder.file('accounts.db');
  for (const secret of [PASSWORD, token]) expect(readFileSync(path).includes(secret)).toBe(false);
  const database = new Sqlite(path, { readonly: true });
  const hashes = database.prepare('SELECT password FROM account').pluck().all();
  database.close();
  expect(new Set(hashes).size).toBe(hashes.length);
  if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
  expect((await team.admin('/__data.json')).text).not.toContain('accounts');
});

test('an accounts file that is newer or damaged is refused untouched', () => {
  const { path, file, remove } = scratchFolder();
  onTestFinished(remove);
  user('add a1', undefined, path);
  new Sqlite(file('accounts.db')).exec('PRAGMA user_version = 99').close();
  expect(user('list', '', path).stderr).toContain('newer Duizhao');
  const rubbish = 'not a database '.repeat(100);
  writeFileSync(file('accounts.db'), rubbish);
  expect(user('add a2', undefined, path).stderr).toContain('damaged');
  expect(readFileSync(file('accounts.db'), 'utf8')).toBe(rubbish);
});

test('a wrong name and a wrong password get the same answer', async () => {
  for (const [name, password] of [
    ['nobody1', PASSWORD],
    ['reader1', 'wrong password']
  ]) {
    const { status, text, headers } = await logIn(team.anybody, name, password);
    expect([status, headers['set-cookie']]).toEqual([400, undefined]);
    expect(text).toContain('The name or the password is wrong.');
  }
});

test('logging in leads on to the page asked for, but never to another site', async () => {
  const onward = async (next: string) => {
    const { headers } = await logIn(
      team.anybody,
      'reader1',
      PASSWORD,
      `?${new URLSearchParams({ next })}`
    );
    return new URL(headers.location ?? '', team.address).href;
  };
  expect(await onward('/w/small/map?at=3')).toBe(`${team.address}/w/small/map?at=3`);
  for (const next of ['//elsewhere.example', '/\\elsewhere.example', '/.//elsewhere.example'])
    expect(new URL(await onward(next)).origin).toBe(team.address);
});

test('five wrong passwords, even at once, bar that address and no other', async () => {
  await newcomer('guessed1');
  const from = (address: string) => clientOf(team.address, { 'x-forwarded-for': address });
  const guesses = await Promise.all(
    Array.from({ length: 8 }, (_, i) => logIn(from('192.0.2.1'), 'guessed1', `guess ${i}`))
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([
    400, 400, 400, 400, 400, 429, 429, 429
  ]);
  const barred = await logIn(from('192.0.2.1'), 'Guessed1');
  expect([barred.status, Number(barred.headers['retry-after']) > 0]).toEqual([429, true]);
  expect((await logIn(from('192.0.2.2'), 'guessed1')).status).toBe(303);
});

test('many names from one address, and one name from many, are limited too', async () => {
  const checks = async (who: (i: number) => [string, string], result?: true) => {
    const attempts = new Attempts();
    let made = 0;
    for (let i = 0; i < 200; i++) await attempts.make(...who(i), async () => (made++, result));
    return made;
  };
  expect(await checks((i) => [`name${i}`, 'one'])).toBe(50);
  expect(await checks((i) => ['one', `address${i}`])).toBe(100);
  expect(await checks(() => ['one', 'one'], true)).toBe(200);
});

test('a command changes a role, ends sessions and removes an account while the server runs', async () => {
  let client = await newcomer('changing1');
  const publish = () => client('/w/small/desk/publish', { json: { published: false } });
  expect((await publish()).status).toBe(403);
  user('role changing1 admin');
  expect((await publish()).status).toBe(200);

  user('password changing1', 'another password\r\n');
  expect(await isIn(client)).toBe(false);
  client = await sessionOf(team.address, 'changing1', 'another password');
  const program = clientOf(team.address, {
    authorization: `Bearer ${user('token changing1').stdout.trim()}`
  });
  expect([await isIn(client), (await program('/w/small/reconcile')).status]).toEqual([true, 200]);

  user('remove changing1');
  user('add changing1');
  expect([await isIn(client), (await program('/w/small/reconcile')).status]).toEqual([false, 401]);
});

test('changing a password needs the current one, and ends the other sessions', async () => {
  const [here, there] = [await newcomer('moving1'), await sessionOf(team.address, 'moving1')];
  const change = (current: string) =>
    here('/account?/password', {
      form: { current, password: 'a new password', again: 'a new password' },
      headers: AS_BROWSER
    });
  expect([(await change('not this one')).status, await isIn(there)]).toEqual([400, true]);
  expect([(await change(PASSWORD)).status, await isIn(there)]).toEqual([200, false]);
});

test('logging out ends the session on the server', async () => {
  const client = await newcomer('leaving1');
  await client('/account?/logout', { form: { any: '' }, headers: AS_BROWSER });
  expect(await isIn(client)).toBe(false);
});

test('a session lasts thirty days', () =>
  withAccounts(team.folder.path, (accounts) => {
    const [start, length] = [Date.now(), SESSION_SECONDS * 1000];
    const secret = accounts.startSession({ name: 'reader1' }, start);
    expect(accounts.withSession(secret, start + length - 1)?.name).toBe('reader1');
    expect(accounts.withSession(secret, start + length)).toBeUndefined();
  }));

test('a token reads the services, does nothing else, and only its owner can revoke it', async () => {
  const token = user('token admin1 --label OpenRefine').stdout.trim();
  const [id, , label] = user('token admin1 --list').stdout.trim().split('\t');
  const status = async (path: string, json?: object) =>
    (await team.anybody(`/w/small/${path}?token=${token}`, { json })).status;
  expect([label, await status('api/v1/about')]).toEqual(['OpenRefine', 200]);
  expect([await status('history'), await status('desk/undo', {})]).toEqual([401, 401]);
  const revoke = { form: { id }, headers: AS_BROWSER };
  expect((await team.mapper('/account?/revoke', revoke)).status).toBe(404);
  await team.admin('/account?/revoke', revoke);
  expect(await status('api/v1/about')).toBe(401);
});

test('publishing opens the services of that one workspace, and nothing else', async () => {
  await team.addWorkspace('public');
  const statuses = (name: string) =>
    Promise.all(
      ['reconcile', 'concept?id=R', 'api/v1/mappings', 'desk/search?side=source'].map(
        async (path) => (await team.anybody(`/w/${name}/${path}`)).status
      )
    );
  const publish = (published: boolean) =>
    team.admin('/w/public/desk/publish', { json: { published } });
  await publish(true);
  expect(await statuses('public')).toEqual([200, 200, 200, 401]);
  await publish(false);
  for (const name of ['public', 'small', 'absent'])
    expect(await statuses(name)).toEqual([401, 401, 401, 401]);
});
