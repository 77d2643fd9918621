import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { duizhao } from '../support/product.js';
import { C, T } from '../support/schemes.js';
import { decide, startServer, type Server } from './team.js';

interface Described {
  parameters: { name: string }[];
  responses: Record<number, { content: { 'application/json': { schema: object } } }>;
}

let server: Server;
let paths: Record<string, { get: Described }>;
const ajv = new Ajv2020();

beforeAll(async () => {
  server = await startServer();
  ({ paths } = (await server.anybody('/w/small/api/v1/openapi.json')).json);
  const ends = { source: `${T}library`, target: `${C}G250` };
  await decide(server.anybody, { type: 'relate', ...ends, relation: 'exactMatch' });
  await decide(server.anybody, { type: 'reject', ...ends, target: `${C}R` });
});
afterAll(() => server.stop());

/** A field that the document does not name must fail here, though clients are to ignore it. */
const closed = (schema: object): object =>
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.properties ? { ...value, additionalProperties: false } : value
  );

/** Every call is checked against the OpenAPI document. */
async function call(path: string, query: Record<string, string> = {}, expected = 200) {
  const { status, json } = await server.anybody(
    `/w/small/api/v1${path}?${new URLSearchParams(query)}`
  );
  const { parameters, responses } = paths[path].get;
  expect(status).toBe(expected);
  expect(parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(query)));
  ajv.validate(closed(responses[status].content['application/json'].schema), json);
  expect(ajv.errors).toBeNull();
  return json;
}

const irisOf = ({ items }: { items: { iri: string }[] }) => items.map(({ iri }) => iri);

test('the document describes these operations', () => {
  expect(Object.keys(paths).join(' ')).toBe(
    '/about /search /concepts /concept /mappings /proposals /findings'
  );
});

test('about counts the concepts and the findings', async () => {
  expect(await call('/about')).toMatchObject({
    source: { title: '主题词', concepts: 8 },
    target: { concepts: 6 },
    summary: { conflict: 1, dangling: 1 }
  });
});

test('search looks on both sides or on one', async () => {
  expect(irisOf(await call('/search', { q: '医学史' }))).toEqual([`${T}history`, `${C}R-09`]);
  expect(irisOf(await call('/search', { q: 'kc', side: 'target' }))).toEqual([`${C}U469.1`]);
});

test('a concept comes with its links, in the language asked for', async () => {
  expect(await call('/concept', { iri: `${T}coach`, language: 'zh' })).toMatchObject({
    name: '客车',
    side: 'source',
    narrower: [`${T}sleeper`],
    mappings: 1
  });
  expect(irisOf(await call('/concepts', { side: 'target', parent: `${C}R` }))).toEqual([
    `${C}R-09`
  ]);
  expect((await call('/concepts', { side: 'target', top: 'yes' })).total).toBe(4);
});

test('a pair is the same from either end, each direction as it is stated', async () => {
  const [pair] = (await call('/mappings', { source: `${T}sleeper` })).items;
  expect(pair).toMatchObject({
    target: { notation: 'U469.1' },
    forward: ['broadMatch'],
    backward: ['nonCloseMatch'],
    state: 'uneven'
  });
  expect((await call('/mappings', { target: `${C}U469.1` })).items).toContainEqual(pair);
});

test('a rejection is listed only when it is asked for', async () => {
  const source = `${T}library`;
  expect((await call('/mappings', { source })).items).toMatchObject([
    { origin: 'decided', review: 'waiting' }
  ]);
  expect((await call('/mappings', { source, state: 'rejected' })).items).toMatchObject([
    { target: { iri: `${C}R` } }
  ]);
});

test('proposals come for a term, a class, a text, or all open terms', async () => {
  const best = { source: { iri: `${T}biology` }, target: { iri: `${C}X17` } };
  for (const query of [{ source: best.source.iri }, { target: best.target.iri }, {}] as Record<
    string,
    string
  >[]) {
    expect((await call('/proposals', query)).items[0]).toMatchObject(best);
  }
  expect((await call('/proposals', { text: '环境生物学研究' })).items[0].target.notation).toBe(
    'X17'
  );
});

test('the findings are those of the check command', async () => {
  const { findings } = JSON.parse(
    duizhao('check', server.folder.file('small.sqlite'), '--format', 'json').stdout
  );
  const { items } = await call('/findings');
  expect(findings).toEqual(
    expect.arrayContaining(items.map((item: object) => expect.objectContaining(item)))
  );
  expect(items).toHaveLength(findings.length);
  expect((await call('/findings', { code: 'conflict' })).items).toMatchObject([
    { subject: `${T}zhang` }
  ]);
});

test.each([
  ['/mappings', {}],
  ['/findings', {}],
  ['/concepts', { side: 'source' }],
  ['/search', { q: '车' }]
])(
  'the pages of %s add up to the whole, and past the end there is nothing',
  async (path, query) => {
    const { items, total } = await call(path, query);
    const paged = [];
    for (let offset = 0; offset !== null;) {
      const page = await call(path, { ...query, offset: String(offset), limit: '2' });
      paged.push(...page.items);
      offset = page.next;
    }
    expect(total).toBeGreaterThan(2);
    expect([paged, paged.length]).toEqual([items, total]);
    expect((await call(path, { ...query, offset: String(total) })).items).toEqual([]);
  }
);

test('a failed look-up is an error, never an empty list', async () => {
  await call('/mappings', { source: `${T}absent` }, 404);
  await call('/proposals', { target: `${T}coach` }, 404);
  await call('/proposals', { source: `${T}coach`, text: 'x' }, 400);
  await call('/mappings', { limit: '501' }, 400);
  await call('/search', {}, 400);
  expect((await server.anybody('/w/small/api/v1/constructor')).status).toBe(404);
});
