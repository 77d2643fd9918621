import { expect, onTestFinished, test } from 'vitest';
import { Desk } from '../../src/lib/server/desk/desk.js';
import { createWorkspace } from '../../src/lib/server/workspace/create.js';
import { C, CLASSES, scratchFolder, T, turtle } from '../support/schemes.js';

async function deskOn(classes = CLASSES) {
  const folder = scratchFolder();
  const path = folder.file('test.sqlite');
  await createWorkspace(
    path,
    { source: { path: folder.terms }, target: { path: folder.file('c.ttl', classes) } },
    'importer'
  );
  const desk = new Desk(path);
  onTestFinished(() => {
    desk.close();
    folder.remove();
  });
  return desk;
}

const klass = (id, notation, more = '') =>
  `c:${id} a skos:Concept ; skos:notation "${notation}" ; skos:prefLabel "类${id}"@zh ${more} .`;

test.each([
  ['one character', 'source', '馆', '图书馆学'],
  ['two characters', 'source', '生物', '环境生物学'],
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
  expect((await (await deskOn()).search(side, query, 10, 'zh'))[0]?.name).toBe(name);
});

test('classes stand in schedule order, alternative and discontinued ones marked', async () => {
  const desk = await deskOn(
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
  const notations = desk
    .children('target', undefined, 0, 'zh')
    .items.map(({ notation }) => notation);
  expect(notations).toEqual(['{E14}', 'Q-3', 'Q811.1', '[Q89]', 'Q9']);
});

test('a hierarchy with a cycle, several parents and no top concept can be browsed', async () => {
  const desk = await deskOn(
    turtle(
      [
        klass('a', 'A', '; skos:broader c:b'),
        klass('b', 'B', '; skos:broader c:a'),
        klass('c', 'C', '; skos:broader c:a, c:b')
      ].join('\n')
    )
  );
  for (const id of ['a', 'b', 'c']) {
    const levels = desk.branch('target', C + id, 'zh');
    const shown = levels.map(({ page }) => page.items.map(({ iri }) => iri));
    // Each level is reached from the one above, and the last shows the concept.
    [...levels.slice(1).map(({ parent }) => parent), C + id].forEach((iri, depth) =>
      expect(shown[depth]).toContain(iri)
    );
  }
  expect(desk.overview(undefined, 'zh').whole.classes).toBe(3);
});

test('a class number in a note links to its class', async () => {
  const { notes } = (await deskOn()).concept('target', `${C}U469`, 'zh');
  expect(notes[0].pieces).toEqual([
    { text: '客车入 ' },
    { text: 'U469.1', iri: `${C}U469.1` },
    { text: '。' }
  ]);
});

test('the figures of a class cover its subtree', async () => {
  const { tiles } = (await deskOn()).overview(undefined, 'zh');
  expect(tiles.find(({ notation }) => notation === 'U469')).toMatchObject({
    classes: 2,
    mapped: 1,
    pairs: 2,
    findings: 2
  });
});

test('an assignee sees the findings of their subtrees', async () => {
  const desk = await deskOn();
  desk.decide('lead', { decision: { type: 'assign', iri: `${C}R`, assignee: 'mapper' } });
  const { items } = desk.findings({ assignee: 'mapper' }, { offset: 0, limit: 9 }, 'zh');
  expect(items.map(({ subject }) => subject.iri)).toEqual([`${T}zhang`]);
});
