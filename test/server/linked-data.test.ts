import { afterAll, beforeAll, expect, test } from 'vitest';
import { CKOS, SKOS } from '../../src/lib/core/namespaces.js';
import { readGraph } from '../../src/lib/formats/index.js';
import { C, T } from '../support/schemes.js';
import { decide, startServer, type Server } from './team.js';

let server: Server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

const concept = (iri: string, accept: string, more = {}) =>
  server.anybody(`/w/small/concept?${new URLSearchParams({ iri, ...more })}`, {
    headers: { accept }
  });

async function triplesOf(iri: string, accept = 'text/turtle', extension = 'ttl') {
  const { text } = await concept(iri, accept);
  const { graph } = await readGraph(server.folder.file(`reply.${extension}`, text));
  return [...graph].map((triple) => triple.join(' ')).sort();
}

test('Turtle, RDF/XML and JSON-LD give the same concept, with both directions as they stand', async () => {
  const turtle = await triplesOf(`${C}R-09`);
  expect(turtle).toEqual(
    expect.arrayContaining([
      `${C}R-09 ${SKOS}notation "R-09"`,
      `${C}R-09 ${SKOS}prefLabel "医学史"@zh`,
      `${C}R-09 ${SKOS}broader ${C}R`,
      `${C}R-09 ${CKOS}nonCloseMatch ${T}zhang`,
      `${T}zhang ${SKOS}closeMatch ${C}R-09`
    ])
  );
  expect(await triplesOf(`${C}R-09`, 'application/rdf+xml', 'rdf')).toEqual(turtle);
  expect(await triplesOf(`${C}R-09`, 'application/ld+json', 'jsonld')).toEqual(turtle);
});

test('a mapping to a third vocabulary is there, and a rejected one is not', async () => {
  await decide(server.anybody, { type: 'reject', source: `${T}history`, target: `${C}R-09` });
  const mappings = (await triplesOf(`${T}history`)).filter((triple) => triple.includes('Match'));
  expect(mappings).toEqual([`${T}history ${SKOS}exactMatch https://example.org/third/medicine`]);
});

test.each([
  ['*/*', 'text/html'],
  ['text/html,application/xml;q=0.9,*/*;q=0.8', 'text/html'],
  ['text/html;q=0.2, text/turtle;charset=UTF-8', 'text/turtle'],
  ['text/turtle;q=0, application/rdf+xml;q=0.1', 'application/rdf+xml'],
  ['application/ld+json;profile="http://www.w3.org/ns/json-ld#compacted"', 'application/ld+json']
])('Accept: %s gets %s', async (accept, type) => {
  const { headers } = await concept(`${T}coach`, accept);
  expect([headers['content-type'], headers.vary]).toEqual([
    `${type}; charset=utf-8`,
    'Accept, Accept-Language'
  ]);
});

test('an unknown concept is 404, an unknown type 406, and format overrides Accept', async () => {
  expect((await concept(`${T}absent`, '*/*')).status).toBe(404);
  expect((await concept(`${T}coach`, 'image/png')).status).toBe(406);
  expect((await concept(`${T}coach`, 'image/png', { format: 'turtle' })).text).toContain('@prefix');
});

test('the page says a mapping as a sentence in the language asked for, and links to its other end', async () => {
  const { text } = await concept(`${T}sleeper`, 'text/html', { language: 'zh' });
  expect(text).toContain('U469.1 客车 是 卧铺客车 的上位概念');
  expect(text).toContain(`concept?iri=${encodeURIComponent(`${C}U469.1`)}`);
});
