import { expect, test } from 'vitest';
import { previewBulk } from '../../src/lib/server/queries/bulk-preview.js';
import { childrenPage, initialPage, searchResults } from '../../src/lib/server/queries/concepts.js';
import { historyPage } from '../../src/lib/server/queries/history.js';
import { mappingsPage } from '../../src/lib/server/queries/lists.js';
import { overviewOf } from '../../src/lib/server/queries/overview.js';
import { termQueue } from '../../src/lib/server/queries/term-queue.js';
import { applyBulk } from '../../src/lib/server/workspace/commands.js';
import { C, CLASSES, T, TERMS } from '../support/schemes.js';
import { contents, ends, imported, rebuilt, relate } from './fixture.js';

const PAGE = { offset: 0, limit: 50 };
const terms = (w, filter, sort = {}) =>
  mappingsPage(w.view(), filter, { ...PAGE, ...sort }).items.map(({ source }) =>
    source.iri.slice(T.length)
  );
const localDay = (days = 0) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv');

test('a flag finds a pair again, says nothing of it, and is undone', async () => {
  const w = await imported();
  const before = await w.mappingSet();
  w.act({ type: 'flag', ...ends('zhang', 'R-09'), flagged: true });
  expect(terms(w, { flagged: 'yes' })).toEqual(['zhang']);
  expect(overviewOf(w.view(), undefined).flagged).toBe(1);
  expect(await w.mappingSet()).toBe(before);
  expect(rebuilt(w.workspace)).toEqual(contents(w.workspace));
  w.undo();
  expect(terms(w, { flagged: 'yes' })).toEqual([]);
});

test('mappings are found by author and day, and by what was returned to somebody', async () => {
  const w = await imported();
  relate(w, 'library', 'G250', 'closeMatch', 'mapper1');
  relate(w, 'biology', 'X17', 'closeMatch', 'mapper1');
  relate(w, 'design', 'U469', 'relatedMatch', 'mapper2');
  w.act(
    { type: 'review', ...ends('biology', 'X17'), verdict: 'returned', comment: '?' },
    'reviewer1'
  );
  expect(terms(w, { author: 'mapper1' })).toEqual(['library', 'biology']);
  expect(terms(w, { author: 'mapper1', review: 'returned' })).toEqual(['biology']);
  expect(terms(w, { author: 'mapper' })).toEqual([]);
  expect(terms(w, { firstDay: localDay(-1), lastDay: localDay() })).toHaveLength(3);
  expect(terms(w, { firstDay: localDay(2) })).toEqual([]);
  expect(terms(w, { lastDay: localDay(-2) })).toEqual([]);
});

test('a column sorts both ways, and rows without a value stay last', async () => {
  const w = await imported();
  relate(w, 'library', 'G250', 'relatedMatch', 'a');
  relate(w, 'biology', 'X17', 'exactMatch', 'b');
  const decided = { origin: 'decided' };
  expect(terms(w, decided, { sort: 'author' })).toEqual(['library', 'biology']);
  expect(terms(w, decided, { sort: 'author', down: 'yes' })).toEqual(['biology', 'library']);
  expect(terms(w, decided, { sort: 'target', down: 'yes' })).toEqual(['biology', 'library']);
  for (const down of [undefined, 'yes'])
    expect(terms(w, {}, { sort: 'date', down }).slice(0, 2).sort()).toEqual(['biology', 'library']);
});

test('ticked rows alone change, as the person’s own decisions, and not if one is stale', async () => {
  const w = await imported();
  const ticked = [{ ...ends('coach', 'U469.1'), revision: 0 }];
  const operation = { type: 'relate', relation: 'exactMatch' };
  const request = { list: 'mappings', filter: {}, ticked, operation };
  const { token } = previewBulk(w.view(), 'mapper', request);
  expect(applyBulk(w.workspace, 'mapper', { ...request, token }).action).toMatchObject({
    pairs: 1,
    automatic: false
  });
  expect(terms(w, { relation: 'exactMatch' })).toEqual(['coach']);
  relate(w, 'coach', 'U469.1', 'broadMatch', 'other');
  expect(() => applyBulk(w.workspace, 'mapper', { ...request, token })).toThrow();
  expect(terms(w, { relation: 'exactMatch' })).toEqual([]);
});

test('a waiver is applied with the reason that was typed after its preview', async () => {
  const w = await imported();
  const waiving = (reason) => ({
    list: 'findings',
    filter: { code: 'conflict' },
    operation: { type: 'waive', reason }
  });
  const { token } = previewBulk(w.view(), 'mapper', waiving('…'));
  applyBulk(w.workspace, 'mapper', { ...waiving('Known'), token });
  expect(w.findings({ waived: 'yes' })).toHaveLength(1);
});

test('the history is searched by words, by the pairs of a bulk action, by author and day', async () => {
  const w = await imported();
  relate(w, 'library', 'G250', 'closeMatch', 'mapper1');
  w.bulk('findings', { code: 'one-way' }, undefined, 'mapper2');
  const found = (filter) => historyPage(w.view(), PAGE, filter).items.map(({ id }) => id);
  expect(found({ text: '图书馆' })).toEqual([2]);
  expect(found({ text: '客车' })).toEqual([3]);
  expect(found({ text: '%' })).toEqual([]);
  expect(found({ author: 'mapper2' })).toEqual([3]);
  expect(found({ firstDay: localDay(2) })).toEqual([]);
});

test('search takes several words, and falls back to a shorter class number', async () => {
  const w = await imported(
    `${TERMS} t:auto skos:prefLabel "图书馆自动化"@zh .`,
    `${CLASSES} c:G250.76 skos:notation "G250.76" ; skos:prefLabel "电子图书馆"@zh ; skos:broader c:G250 .`
  );
  const names = (side, query) => searchResults(w.view(), side, query, 10).map(({ name }) => name);
  expect(names('source', '图书 自动')).toEqual(['图书馆自动化']);
  expect(names('source', '自动　图书')).toEqual(['图书馆自动化']);
  expect(names('target', 'G250.761')[0]).toBe('G250.76 电子图书馆');
});

test('terms are listed by pinyin initial, and a stated reading wins', async () => {
  const w = await imported(
    `${TERMS} t:shan skos:prefLabel "单县"@zh, "shan xian"@zh-Latn-pinyin . t:3d skos:prefLabel "3D打印"@zh .`
  );
  const under = (letter) =>
    initialPage(w.view(), 'source', letter, 0).items.map(({ name }) => name);
  expect(under('S').sort()).toEqual(['单县', '设计']);
  expect(under('T')).toEqual(['图书馆学']);
  expect(under('#')).toEqual(['3D打印']);
});

test('a combined class stands under its first part, not among the main classes', async () => {
  const w = await imported();
  const names = (parent?) =>
    childrenPage(w.view(), 'target', parent, 0).items.map(({ name }) => name);
  const tiles = () => overviewOf(w.view(), undefined).tiles.map(({ name }) => name);
  const before = [names(), tiles()];
  w.act({
    ...{ type: 'combine', side: 'target', parts: [`${C}G250`, `${C}X17`] },
    ...{ other: `${T}design`, relation: 'relatedMatch' }
  });
  expect([names(), tiles()]).toEqual(before);
  expect(names(`${C}G250`)).toEqual([expect.stringContaining('环境生物学')]);
  expect(rebuilt(w.workspace)).toEqual(contents(w.workspace));
});

test('a term whose mapping is in dispute is not settled', async () => {
  const w = await imported();
  const disputed = () => overviewOf(w.view(), undefined).disputed;
  const before = disputed();
  relate(w, 'zhang', 'R-09', 'broadMatch');
  expect([before, disputed()]).toEqual([4, 3]);
});

test('the queue keeps the term and the order that were shown, less what is settled', async () => {
  const w = await imported();
  const queueAt = (place) => termQueue(w.view(), {}, { offset: 0, limit: 8, step: 1 }, place);
  const order = ({ term, coming }) => [term.iri, ...coming.map(({ source }) => source.iri)];
  const first = queueAt({ ahead: [] });
  const [a, b, c] = order(first);
  const ahead = [first.coming[0].id, first.id];
  expect(order(queueAt({ term: c, ahead }))).toEqual([c, b, a]);
  for (const iri of [c, b]) w.act({ type: 'noMatch', side: 'source', iri });
  expect(order(queueAt({ term: c, ahead }))).toEqual([c, a]);
  expect(order(queueAt({ ahead }))).toEqual([a]);
});

test('setting a relation in bulk leaves the pairs that have it, with their approvals', async () => {
  const w = await imported();
  w.act({ type: 'review', ...ends('history', 'R-09'), verdict: 'approved' });
  const { action } = w.bulk(
    'mappings',
    { within: `${C}R` },
    { type: 'relate', relation: 'closeMatch' }
  );
  expect([action.pairs, terms(w, { review: 'approved' })]).toEqual([1, ['history']]);
});

test('a flagged rejection is among the flagged pairs', async () => {
  const w = await imported();
  w.act({ type: 'reject', ...ends('design', 'X17') });
  w.act({ type: 'flag', ...ends('design', 'X17'), flagged: true });
  expect(terms(w, { flagged: 'yes' })).toEqual(['design']);
  expect(await w.mappingSet({ filter: { flagged: 'yes' } })).not.toContain('design');
});
