import { afterAll, beforeAll, expect, test } from 'vitest';
import { C, CLASSES, T, TERMS } from '../support/schemes.js';
import { decide, startServer, type Server } from './team.js';

let server: Server;
beforeAll(async () => {
  server = await startServer();
  const { file } = server.folder;
  const terms = `${TERMS}
    t:string a ckos:CompoundConcept ; skos:prefLabel "客车-设计"@zh ; skos:broadMatch c:U469.1 .
    t:ecology a skos:Concept ; skos:prefLabel "污染生态学"@zh ; skos:closeMatch c:Q89 ; skos:broadMatch c:X17 .
    t:language a skos:Concept ; skos:prefLabel "R"@zh ; skos:broadMatch c:G250 .
    t:echo a skos:Concept ; skos:prefLabel "<script>alert(1)</script>"@zh ;
      skos:broadMatch <${C}TU112.2+6> .`;
  const classes = `${CLASSES}
    c:Q89 a skos:Concept ; skos:notation "Q89" ; skos:prefLabel "环境生物学"@zh ; ckos:classEntryType "y" .
    <${C}TU112.2+6> a skos:Concept ; skos:notation "TU112.2+6" ; skos:prefLabel "混响 <b>"@zh .
    <https://example.org/tables#1> a skos:Concept ; skos:prefLabel "世界"@zh .`;
  await server.addWorkspace(
    '中图 法',
    file('more-terms.ttl', terms),
    file('more-classes.ttl', classes)
  );
});
afterAll(() => server.stop());

const ODD = encodeURIComponent('中图 法');

interface Candidate {
  id: string;
  score: number;
  match: boolean;
}

async function reconcile(query: string, workspace = 'small', more = {}): Promise<Candidate[]> {
  const form = { queries: JSON.stringify({ q0: { query, ...more } }) };
  const headers = { origin: 'http://127.0.0.1:3333' };
  return (await server.anybody(`/w/${workspace}/reconcile`, { form, headers })).json.q0.result;
}

test('a mapped term gives its class first, matched, and then only proposals', async () => {
  const [first, ...others] = await reconcile('卧铺客车');
  expect(first).toMatchObject({ id: 'U469.1', name: 'U469.1 客车', score: 100, match: true });
  expect(others.filter(({ match, score }) => match || score > 90)).toEqual([]);
});

test.each([
  ['张机', 'R-09'],
  ['醫學史', 'R-09'],
  [' coaches ', 'U469.1'],
  ['客车—设计', 'U469.1'],
  ['u469.1', 'U469.1'],
  [`${C}X17`, 'X17'],
  [`${T}coach`, 'U469.1'],
  ['污染生态学', 'X17'],
  ['R', 'G250']
])('the query %j is matched to %s', async (query, id) => {
  expect((await reconcile(query, ODD))[0]).toMatchObject({ id, match: true });
});

test('a name without its qualifier finds the mapping, and leaves the match to the person', async () => {
  expect((await reconcile('张仲景'))[0]).toMatchObject({ id: 'R-09', score: 100, match: false });
});

test('an open term and a free text get proposals, which are never matched', async () => {
  expect((await reconcile('环境生物学'))[0]).toMatchObject({ id: 'X17', match: false });
  expect((await reconcile('比较图书馆学'))[0]).toMatchObject({ id: 'G250', match: false });
});

test('each decision shows in the next answer', async () => {
  const ends = (id: string) => ({ source: `${T}library`, target: C + id });
  const after = async (decision: object) => {
    expect((await decide(server.anybody, decision)).status).toBe(200);
    const result = await reconcile('图书馆学');
    return result.filter(({ score }) => score > 90).map(({ id, match }) => [id, match]);
  };
  const relate = (id: string, relation: string) => after({ type: 'relate', ...ends(id), relation });
  expect(await relate('X17', 'relatedMatch')).toEqual([['X17', true]]);
  expect(await relate('R', 'closeMatch')).toEqual([
    ['R', false],
    ['X17', false]
  ]);
  expect(await after({ type: 'main', ...ends('X17'), main: true })).toEqual([
    ['X17', true],
    ['R', false]
  ]);
  await server.anybody('/w/small/desk/decisions', {
    json: { decision: { type: 'review', ...ends('X17'), verdict: 'returned', comment: 'no' } },
    headers: { cookie: 'author=reviewer1' }
  });
  expect(await after({ type: 'reject', ...ends('G250') })).toEqual([['R', true]]);
  expect((await reconcile('图书馆学')).map(({ id }) => id)).not.toContain('G250');
});

test('a term that has no match gets no proposals', async () => {
  await decide(server.anybody, { type: 'noMatch', side: 'source', iri: `${T}biology` }, ODD);
  expect(await reconcile('环境生物学', ODD)).toEqual([]);
});

test('a batch comes by GET too, keeps its keys and heeds limits', async () => {
  const batch = {
    a: { query: '客车', limit: 1 },
    乙: { query: '' },
    c: { query: '车'.repeat(900) }
  };
  const { json } = await server.anybody(
    `/w/small/reconcile?${new URLSearchParams({ queries: JSON.stringify(batch) })}`
  );
  expect([Object.keys(json), json.a.result.length, json.乙.result]).toEqual([
    ['a', '乙', 'c'],
    1,
    []
  ]);
});

test.each([
  ['{', 'not JSON'],
  ['{"q0":{"query":7}}', 'q0.query'],
  [JSON.stringify({ ...Array(101).fill({ query: 'x' }) }), 'at most 100'],
  ['', 'queries or extend']
])(
  'a bad batch is an error that a browser can read, not an empty result (%#)',
  async (queries, message) => {
    const { status, json, headers } = await server.anybody('/w/small/reconcile', {
      form: { queries }
    });
    expect([status, headers['access-control-allow-origin']]).toEqual([400, '*']);
    expect(json.message).toContain(message);
  }
);

test('the addresses in the manifest work as OpenRefine fills them in', async () => {
  const { json: manifest } = await server.anybody(`/w/${ODD}/reconcile?token=t`);
  const follow = (address: string) => server.anybody(address.slice(server.address.length));
  expect(manifest).toMatchObject({ versions: ['0.2'], identifierSpace: C });
  for (const [query, shown] of [
    ['TU112.2+6', '混响 &lt;b&gt;'],
    ['https://example.org/tables#1', '世界']
  ]) {
    const [{ id }] = await reconcile(query, ODD);
    for (const { url } of [manifest.view, manifest.preview]) {
      for (const address of [
        encodeURI(url.replace('{{id}}', id)),
        encodeURI(url).replace('%7B%7Bid%7D%7D', encodeURIComponent(id))
      ]) {
        const { text } = await follow(address);
        expect(text).toContain(shown);
        expect(text).not.toContain('<script');
      }
    }
  }
  const { service_url, service_path } = manifest.suggest.entity;
  const suggested = async (prefix: string) =>
    (
      await follow(`${service_url}${service_path}&${new URLSearchParams({ prefix })}`)
    ).json.result.map(({ id }: Candidate) => id);
  expect([await suggested('U46'), await suggested('张机')]).toEqual([['U469', 'U469.1'], ['R-09']]);
});

test('data extension gives the class number, the caption and the terms', async () => {
  const { properties } = (await server.anybody('/w/small/reconcile/properties')).json;
  const extend = JSON.stringify({ ids: ['U469.1', 'absent'], properties });
  const { rows } = (await server.anybody('/w/small/reconcile', { form: { extend } })).json;
  expect(rows['U469.1']).toEqual({
    notation: [{ str: 'U469.1' }],
    caption: [{ str: '客车' }],
    iri: [{ str: `${C}U469.1` }],
    broader: [{ id: 'U469', name: 'U469 各种汽车' }],
    terms: [{ str: '客车' }, { str: '卧铺客车' }]
  });
  expect(rows.absent.notation).toEqual([]);
});
