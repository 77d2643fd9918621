import { afterAll, beforeAll, expect, test } from 'vitest';
import { duizhao } from '../support/product.js';
import { C, CLASSES, T } from '../support/schemes.js';
import { decide, startTeam, type Client, type Team } from './team.js';

let team: Team;
beforeAll(async () => void (team = await startTeam()));
afterAll(() => team.stop());

const library = { source: `${T}library`, target: `${C}G250` };
const relate = (client: Client, more = {}) =>
  decide(client, { type: 'relate', ...library, relation: 'closeMatch', ...more });
const undo = async (client: Client, id?: number) =>
  (await client('/w/small/desk/undo', { json: { id } })).status;

test('the history names the account', async () => {
  expect((await relate(team.mapper)).json.action.author).toBe('mapper1');
});

test('only a reviewer approves, singly or in bulk', async () => {
  await relate(team.mapper);
  const review = { type: 'review', ...library, verdict: 'approved' };
  const json = { list: 'mappings', filter: {}, operation: { type: 'approve' } };
  const statuses = async (client: Client) => [
    (await decide(client, review)).status,
    (await client('/w/small/desk/bulk/preview', { json })).status,
    (await client('/w/small/desk/bulk', { json })).status
  ];
  expect((await decide(team.mapper, review)).json.message).toContain('needs the role reviewer');
  expect(await statuses(team.mapper)).toEqual([403, 403, 403]);
  expect(await statuses(team.reviewer)).toEqual([200, 200, 200]);
});

test('a reviewer assigns a subtree, to an account only', async () => {
  const assign = (client: Client, assignee: string) =>
    decide(client, { type: 'assign', iri: `${C}R`, assignee });
  expect((await assign(team.mapper, 'mapper1')).status).toBe(403);
  expect((await assign(team.reviewer, 'nobody1')).json.message).toBe(
    'There is no account called nobody1.'
  );
  expect((await assign(team.reviewer, 'MAPPER1')).json.action.description.en).toMatch(
    /to mapper1$/
  );
  expect((await assign(team.reviewer, '')).status).toBe(200);
});

test('the second of two people at one pair is shown the change of the first', async () => {
  const { revision } = (await team.mapper(`/w/small/desk/pair?${new URLSearchParams(library)}`))
    .json;
  await relate(team.reviewer, { revision, relation: 'exactMatch' });
  const { status, json } = await relate(team.mapper, { revision });
  expect([status, json.message]).toEqual([
    409,
    expect.stringMatching(/reviewer1 .* now exactMatch/)
  ]);
});

test('a mapper undoes only their own actions, and a reviewer those of others', async () => {
  const [own, others] = [await relate(team.mapper), await relate(team.admin)].map(
    ({ json }) => json.action.id
  );
  expect(await undo(team.mapper, others)).toBe(403);
  expect(await undo(team.mapper)).toBe(200);
  expect(await undo(team.mapper, own)).toBe(400);
  expect(await undo(team.reviewer, others)).toBe(200);
});

test('only an admin undoes an upgrade', async () => {
  const edition = team.folder.file('next.ttl', CLASSES.replace('各种汽车', '汽车'));
  const path = team.folder.file('small.sqlite');
  expect(
    duizhao('upgrade', path, '--side', 'target', edition, '--author', 'reviewer1').status
  ).toBe(0);
  const id = parseInt(duizhao('history', path).stdout);
  expect([
    await undo(team.reviewer, id),
    await undo(team.reviewer),
    await undo(team.admin, id)
  ]).toEqual([403, 403, 200]);
});

test('a job belongs to whoever started it, and to an admin', async () => {
  const json = { what: 'mappings', format: 'sssom' };
  const job = `/api/jobs/${(await team.reader('/w/small/desk/exports', { json })).json.id}`;
  await expect
    .poll(async () => (await team.reader(job)).json.state, { timeout: 60_000 })
    .toBe('done');
  const statuses = async (client: Client) =>
    [await client(job), await client(`${job}/file`), await client(job, { method: 'DELETE' })].map(
      ({ status }) => status
    );
  expect(await statuses(team.reviewer)).toEqual([403, 403, 403]);
  for (const client of [team.reader, team.admin])
    expect(await statuses(client)).toEqual([200, 200, 200]);
});

test('anybody may watch the matcher, but not stop it for another', async () => {
  const job = `/api/jobs/${(await team.mapper('/w/small/desk/propose', { json: {} })).json.id}`;
  expect((await team.reader(job)).json.task).toBe('propose');
  expect((await team.reader(job, { method: 'DELETE' })).status).toBe(403);
});
