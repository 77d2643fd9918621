import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clientOf as clientAddress, originOf } from '../../src/lib/server/web/hosts.js';
import { duizhao } from '../support/product.js';
import { C, T } from '../support/schemes.js';
import { AS_BROWSER, clientOf, logIn, startServer, type Server } from './team.js';

const note = { decision: { type: 'note', source: `${T}coach`, target: `${C}U469.1`, note: 'x' } };
const DECISIONS = '/w/small/desk/decisions';

describe('alone on this machine', () => {
  let server: Server;
  let port: string;
  beforeAll(async () => {
    server = await startServer();
    port = new URL(server.address).port;
  });
  afterAll(() => server.stop());
  const write = async (headers: Record<string, string>) =>
    (await server.anybody(DECISIONS, { json: note, headers })).status;

  test('a foreign Host is refused, for static files too', async () => {
    for (const host of ['elsewhere.example', 'localhost.elsewhere.example', 'a@localhost']) {
      for (const path of ['/', '/favicon.svg', '/w/small/reconcile']) {
        expect((await server.anybody(path, { headers: { host } })).status).toBe(403);
      }
    }
  });

  test('localhost, 127.0.0.1 and a client without an origin can all write', async () => {
    expect(await write({})).toBe(200);
    for (const name of ['localhost', '127.0.0.1']) {
      expect(await write({ host: `${name}:${port}`, origin: `http://${name}:${port}` })).toBe(200);
      expect(await write({ origin: `http://${name}:${port}` })).toBe(200);
    }
  });

  test('a write from another site, port or scheme changes nothing', async () => {
    const history = () => duizhao('history', server.folder.file('small.sqlite')).stdout;
    const before = history();
    for (const origin of [
      `http://elsewhere.example:${port}`,
      'http://localhost:1',
      `https://127.0.0.1:${port}`,
      'null'
    ]) {
      expect(await write({ origin }), origin).toBe(403);
    }
    expect(await write({ 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(history()).toBe(before);
  });

  test('a proxy cannot expose the server that has no login', async () => {
    expect(await write({ 'x-forwarded-for': '192.0.2.7' })).toBe(403);
  });

  test('other sites may read the Reconciliation API, and the rest only once it is published', async () => {
    const paths = ['reconcile', 'api/v1/mappings', 'concept?id=R', 'desk/search?side=source'];
    const shared = () =>
      Promise.all(
        paths.map(
          async (path) =>
            (await server.anybody(`/w/small/${path}`)).headers['access-control-allow-origin']
        )
      );
    expect(await shared()).toEqual(['*', undefined, undefined, undefined]);
    await server.anybody('/w/small/desk/publish', { json: { published: true } });
    expect(await shared()).toEqual(['*', '*', '*', undefined]);
  });

  test('a workspace name cannot reach outside the folder', async () => {
    const folder = server.folder.path.split(/[\\/]/).at(-1);
    for (const name of [`..%2F${folder}%2Fsmall`, '..%5Csmall', 'small%00']) {
      expect((await server.anybody(`/w/${name}/api/v1/about`)).status).toBe(404);
    }
  });

  test('an oversized request is refused in words, and the next one is answered', async () => {
    const body = JSON.stringify({ ...note, reason: 'x'.repeat(3_000_000) });
    for (const more of [{}, { 'transfer-encoding': 'chunked' }] as Record<string, string>[]) {
      const headers = { ...more, 'accept-language': 'zh-CN' };
      const { status, json } = await server.anybody(DECISIONS, { body, headers });
      expect([status, json.message]).toEqual([413, '请求不能超过 1,048,576 字节。']);
      expect(await write({})).toBe(200);
    }
  });

  test('pages cannot be framed, sniffed or cached', async () => {
    const { headers } = await server.anybody('/', { headers: AS_BROWSER });
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
    expect(headers).toMatchObject({
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-store'
    });
  });

  test('the login and account pages lead to the workspaces', async () => {
    for (const path of ['/login', '/account']) {
      const { headers } = await server.anybody(path);
      expect(new URL(headers.location ?? '', server.address).pathname).toBe('/');
    }
  });

  test.each([['--host', '192.0.2.1'], ['--login'], ['--origin', 'https://maps.example.org']])(
    'serve %s refuses to start without accounts',
    (...options) => {
      const { status, stderr } = duizhao('serve', server.folder.path, '--port', '0', ...options);
      expect([status, stderr]).toEqual([2, expect.stringContaining('duizhao user add')]);
    }
  );
});

describe('behind a TLS proxy', () => {
  const origin = 'https://maps.example.org';
  let server: Server;
  beforeAll(async () => void (server = await startServer('--origin', origin)));
  afterAll(() => server.stop());

  test.each<Record<string, string>>([
    { host: 'maps.example.org' },
    { 'x-forwarded-for': '192.0.2.7' }
  ])('the cookie is Secure and addresses are public when the proxy sends %o', async (proxy) => {
    const { headers } = await logIn(clientOf(server.address, { ...proxy, origin }), 'mapper1');
    const [cookie, ...marks] = headers['set-cookie']?.[0].split('; ') ?? [];
    expect(cookie).toMatch(/^__Host-/);
    expect(marks).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Lax']));
    const mapper = clientOf(server.address, { ...proxy, origin, cookie });
    expect((await mapper(DECISIONS, { json: note })).status).toBe(200);
    expect((await mapper('/w/small/reconcile')).json.view.url).toBe(
      `${origin}/w/small/concept?id={{id}}`
    );
  });

  test('going round the proxy needs a login too', async () => {
    expect((await server.anybody(DECISIONS, { json: note })).status).toBe(401);
  });
});

describe('on a network address', () => {
  const reach = { host: '0.0.0.0', origins: ['http://maps.example.org:3000'], login: true };
  const socket = { localAddress: '::ffff:192.0.2.1', remoteAddress: '192.0.2.9' };

  test('the server answers to its own address and its given name only', () => {
    const seen = (host: string) => originOf({ headers: { host }, socket }, reach)?.origin;
    expect(
      ['192.0.2.1:3000', 'maps.example.org:3000', '192.0.2.2:3000', 'example.org'].map(seen)
    ).toEqual(['http://192.0.2.1:3000', 'http://maps.example.org:3000', undefined, undefined]);
  });

  test('only a proxy on this machine can say who the client is', () => {
    const headers = { 'x-forwarded-for': '192.0.2.3, 192.0.2.4' };
    expect(clientAddress({ headers, socket })).toBe('192.0.2.9');
    expect(clientAddress({ headers, socket: { ...socket, remoteAddress: '::1' } })).toBe(
      '192.0.2.4'
    );
  });
});
