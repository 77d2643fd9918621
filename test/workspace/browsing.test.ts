import { expect, test } from 'vitest';
import {
  branch,
  childrenPage,
  conceptView,
  searchResults
} from '../../src/lib/server/queries/concepts.js';
import { findingsPage, mappingsPage, patterns } from '../../src/lib/server/queries/lists.js';
import { overviewOf } from '../../src/lib/server/queries/overview.js';
import { C, T, TERMS, turtle } from '../support/schemes.js';
import { imported } from './fixture.js';

const viewOn = async (classes?) => (await imported(TERMS, classes)).view();

const klass = (id, notation, more = '') =>
  `c:${id} a skos:Concept ; skos:notation "${notation}" ; skos:prefLabel "类${id}"@zh ${more} .`;

test.each([
  ['one character', 'source', '馆', '图书馆学'],
  ['two characters', 'source', '生物', '环境生物学'],
  ['characters from the middle', 'source', '书馆', '图书馆学'],
  ['traditional characters', 'source', '圖書館', '图书馆学'],
  ['an entry term', 'source', '张机', '张仲景(150-219)'],
  ['pinyin', 'source', 'tu shu guan', '图书馆学'],
  ['pinyin initials', 'source', 'tsgx', '图书馆学'],
  ['an English word', 'source', 'SCIENCE', '图书馆学'],
  ['a whole label before a part', 'source', '客车', '客车'],
  ['a class number', 'target', 'u469', 'U469 各种汽车'],
  ['a full-width class number', 'target', 'Ｒ－０９', 'R-09 医学史'],
  ['an IRI', 'target', `${C}X17`, 'X17 环境生物学'],
  ['punctuation alone', 'target', '（）', undefined]
])('searching by %s', async (_, side, query, name) => {
  expect(searchResults(await viewOn(), side, query, 10)[0]?.name).toBe(name);
});

test('classes stand in schedule order, alternative and discontinued ones marked', async () => {
  const view = await viewOn(
    turtle(
      [
        klass('a', 'Q9'),
        klass('b', 'Q89', '; ckos:classEntryType "y"'),
        klass('c', 'Q-3'),
        klass('d', 'E14', '; ckos:classEntryType "停用类目"'),
        klass('e', 'Q811.1')
      ].join('\n')
    )
  );
  const notations = childrenPage(view, 'target', undefined, 0).items.map(
    ({ notation }) => notation
  );
  expect(notations).toEqual(['{E14}', 'Q-3', 'Q811.1', '[Q89]', 'Q9']);
});

test('a hierarchy with a cycle, several parents and no top concept can be browsed', async () => {
  const view = await viewOn(
    turtle(
      [
        klass('a', 'A', '; skos:broader c:b'),
        klass('b', 'B', '; skos:broader c:a'),
        klass('c', 'C', '; skos:broader c:a, c:b')
      ].join('\n')
    )
  );
  for (const id of ['a', 'b', 'c']) {
    const levels = branch(view, 'target', C + id);
    const shown = levels.map(({ page }) => page.items.map(({ iri }) => iri));
    // Each level is reached from the one above, and the last shows the concept.
    [...levels.slice(1).map(({ parent }) => parent), C + id].forEach((iri, depth) =>
      expect(shown[depth]).toContain(iri)
    );
  }
  expect(overviewOf(view, undefined).whole.classes).toBe(3);
});

test('a class number in a note links to its class', async () => {
  const { notes } = conceptView(await viewOn(), 'target', `${C}U469`);
  expect(notes[0].pieces).toEqual([
    { text: '客车入 ' },
    { text: 'U469.1', iri: `${C}U469.1` },
    { text: '。' }
  ]);
});

test('the figures of a class cover its subtree', async () => {
  const { tiles } = overviewOf(await viewOn(), undefined);
  expect(tiles.find(({ notation }) => notation === 'U469')).toMatchObject({
    classes: 2,
    mapped: 1,
    pairs: 2,
    findings: 2
  });
});

test('an assignee sees the findings of their subtrees', async () => {
  const { act, view } = await imported();
  act({ type: 'assign', iri: `${C}R`, assignee: 'mapper' }, 'lead');
  const { items } = findingsPage(view(), { assignee: 'Mapper' }, { offset: 0, limit: 9 });
  expect(items.map(({ subject }) => subject.iri)).toEqual([`${T}zhang`]);
});

test.each([
  [{}, ['zhang', 'lost', 'coach', 'sleeper']],
  [{ order: 'certain' }, ['coach', 'sleeper', 'zhang', 'lost']],
  [{ order: 'uncertain' }, ['lost', 'zhang', 'coach', 'sleeper']],
  [{ text: '客车' }, ['coach', 'sleeper']],
  [{ text: 'r-0' }, ['zhang']],
  [{ state: 'uneven' }, ['sleeper']]
])('findings with the filter %o are listed in order, page by page', async (filter, terms) => {
  const view = await viewOn();
  const paged = terms.map((_, offset) => findingsPage(view, filter, { offset, limit: 1 }));
  expect(paged.map(({ items }) => items[0].subject.iri)).toEqual(terms.map((term) => T + term));
  expect(paged[0].total).toBe(terms.length);
  expect(patterns(view, filter).map(({ count, examples }) => [count, examples.length])).toEqual(
    terms.map(() => [1, 1])
  );
});

test('a reader who is past the end of a queue gets its last item', async () => {
  const { offset, total } = findingsPage(await viewOn(), {}, { offset: 4, limit: 12, step: 1 });
  expect([offset, total]).toEqual([3, 4]);
});

test('search results of one length come in the order of the vocabulary', async () => {
  const view = await viewOn(
    turtle('c:a skos:prefLabel "图书馆学" . c:b skos:prefLabel "图书保护" .')
  );
  expect(searchResults(view, 'target', '图书', 10).map(({ name }) => name)).toEqual([
    '图书馆学',
    '图书保护'
  ]);
});

test('facets count the mappings that the filter leaves', async () => {
  const { total, facets } = mappingsPage(
    await viewOn(),
    { within: `${C}R` },
    { offset: 0, limit: 1 }
  );
  expect([total, facets]).toMatchObject([
    2,
    { 'state conflict': 1, 'state reciprocal': 1, 'relation closeMatch': 2, 'kind person': 1 }
  ]);
});
