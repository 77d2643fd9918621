import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROLES } from '../../src/lib/core/roles.js';
import { ACCESS } from '../../src/lib/server/web/access.js';
import { AS_BROWSER, startTeam, type Team } from './team.js';

const files = readdirSync('src/routes', { recursive: true, encoding: 'utf8' });
const routesWith = (pattern: RegExp): string[] =>
  files
    .filter((file) => pattern.test(basename(file)))
    .map((file) => `/${dirname(file).replaceAll(sep, '/')}`.replace(/\.$/, ''));
const ROUTES = [...new Set(routesWith(/^\+(page|server)\b/))].sort();
const PAGES = routesWith(/^\+page\.svelte$/);
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

// The admin's DELETE must not take away the workspace that the other tests read.
const addressOf = (route: string): string =>
  route
    .replace('workspaces/[name]', 'workspaces/none')
    .replace('[name]', 'small')
    .replace('[id]', 'none')
    .replace('[[operation]]', 'about');

// Said again here, so that loosening the table fails a test.
const OPEN = ['GET /login', 'POST /login', 'GET /w/[name]/reconcile/properties'];
const READERS_MAY_SEND = /^\/account$|\/(exports|reconcile)$|^\/api\/jobs/;
const MAPPERS_MAY_SEND =
  /\/desk\/(bulk|bulk\/preview|decisions|learn|propose|samples|samples\/skip|sheet|undo)$/;

function leastRole(method: string, route: string): number {
  if (OPEN.includes(`${method} ${route}`)) return -1;
  if (method === 'GET' || READERS_MAY_SEND.test(route)) return 0;
  return ROLES.indexOf(MAPPERS_MAY_SEND.test(route) ? 'mapper' : 'admin');
}

let team: Team;
beforeAll(async () => void (team = await startTeam()));
afterAll(() => team.stop());

test('the access table lists exactly the routes that exist', () => {
  expect(Object.keys(ACCESS).sort()).toEqual(ROUTES);
});

test.each(ROUTES)('%s answers each role, and nobody, as it should', async (route) => {
  const clients = [team.anybody, ...ROLES.map((role) => team[role])];
  for (const method of METHODS) {
    const least = leastRole(method, route);
    const expected = clients.map((_, i) => {
      if (!ACCESS[route]?.methods[method]) return 405;
      return i - 1 >= least ? 'admitted' : i === 0 ? 401 : 403;
    });
    const outcomes = [];
    for (const client of clients) {
      const call = { method, json: method === 'POST' ? {} : undefined };
      const { status } = await client(addressOf(route), call);
      outcomes.push([401, 403, 405].includes(status) || status >= 500 ? status : 'admitted');
    }
    expect(outcomes, method).toEqual(expected);
  }
});

test.each(PAGES.filter((page) => page !== '/login'))(
  '%s gives neither its page nor its data before login',
  async (route) => {
    const address = addressOf(route);
    const page = await team.anybody(address, { headers: AS_BROWSER });
    expect([page.status, page.headers.location?.split('?')[0]]).toEqual([303, '/login']);
    const data = `${address.replace(/\/$/, '')}/__data.json`;
    for (const query of ['', '?x-sveltekit-invalidated=001']) {
      expect((await team.anybody(data + query)).json).toEqual({
        type: 'redirect',
        location: page.headers.location
      });
    }
    expect((await team.reader(data)).json.type).toBe('data');
    expect((await team.reader(address, { headers: AS_BROWSER })).status).toBe(200);
  }
);

test('every write is refused from another origin, even to an admin', async () => {
  const writes = ROUTES.filter((route) => !route.endsWith('/reconcile')).flatMap((route) =>
    METHODS.slice(1).map((method) => ({ route, method }))
  );
  for (const { route, method } of writes) {
    const headers = { origin: 'https://elsewhere.example' };
    const { status } = await team.admin(addressOf(route), { method, headers });
    expect(status, `${method} ${route}`).toBe(403);
  }
});

test('an escaped spelling of an address is guarded as the plain one is', async () => {
  expect((await team.mapper('/w/small/desk/%70ublish', { json: {} })).status).toBe(403);
  expect((await team.anybody('/%77/small/desk/search?side=source')).status).toBe(401);
});
