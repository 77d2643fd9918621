import { stringify } from 'csv-stringify/sync';
import { csvParseRows } from 'd3';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../src/lib/server/workspace/backup.js';
import { exportListing } from '../../src/lib/server/workspace/listing.js';
import { revise } from '../../src/lib/server/workspace/revise.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { CLASSES, disputes, T, TERMS } from '../support/schemes.js';
import { contents, ends, handle, imported, rebuilt, relate } from './fixture.js';

async function bytesOf(w, request = {}) {
  const usual = { layout: 'by-class', format: 'csv', language: 'zh' };
  const parts = [];
  for await (const chunk of await exportListing(w.workspace, { ...usual, ...request }))
    parts.push(Buffer.from(chunk));
  return Buffer.concat(parts);
}
const rowsOf = async (w, request?) =>
  csvParseRows(new TextDecoder().decode(await bytesOf(w, request)));

/** The exported table as a colleague holds it, with a way to change the row of a term. */
async function handedOut(w) {
  const rows = await rowsOf(w);
  const column = (header) => rows[0].findIndex((cell) => cell.startsWith(header));
  const rowOf = (term, nth = 0) => rows.filter((row) => row[column('主题词')] === term)[nth];
  const edit = (row, cells) => {
    for (const [header, cell] of Object.entries(cells)) row[column(header)] = cell;
  };
  return {
    rows,
    change: (term, cells, nth?) => edit(rowOf(term, nth), cells),
    add: (cells, like?) => {
      rows.push(like ? [...rowOf(like)] : rows[0].map(() => ''));
      edit(rows.at(-1), cells);
    },
    giveBack: (more = {}, to = w) =>
      revise(to.workspace, 'admin1', {
        file: { path: w.folder.file('back.csv', stringify(rows)) },
        ...{ author: 'colleague', language: 'en', ...more }
      })
  };
}
const said = (w, term, number) => {
  const pair = w.view().cards.pair(ends(term, number).source, ends(term, number).target);
  return pair.rejected ? 'rejected' : pair.relations.join();
};

test('the tables go by class and by term, with numbers and captions in cells of their own', async () => {
  const w = await imported();
  const [byClass, byTerm] = [await rowsOf(w), await rowsOf(w, { layout: 'by-term' })];
  expect(byClass.slice(0, 3).map((row) => row.slice(0, 4))).toEqual([
    ['分类号', '类名', '主题词', '关系（主题词→类目）'],
    ['R-09', '医学史', '医学史', '近似映射'],
    ['R-09', '医学史', '张仲景(150-219)', expect.stringMatching(/近似映射.*非近似映射/)]
  ]);
  expect(byTerm[0].slice(0, 3)).toEqual(['主题词', '分类号', '类名']);
  expect(byTerm.map(([term]) => term).sort()).toEqual(byClass.map((row) => row[2]).sort());
  expect((await rowsOf(w, { language: 'en' }))[0].slice(0, 3)).toEqual([
    'Class number',
    'Caption',
    'Term'
  ]);
});

test('times are the reader’s, and a printed selection says what it holds', async () => {
  const w = await imported();
  const { date } = w.act({ type: 'relate', ...ends('library', 'G250'), relation: 'closeMatch' });
  const request = { filter: { origin: 'decided' }, timeZone: 'Asia/Shanghai' };
  const shanghai = new Date(Date.parse(date) + 8 * 3_600_000).toISOString();
  const rows = await rowsOf(w, request);
  expect(rows).toHaveLength(2);
  expect(rows[1]).toContain(shanghai.slice(0, 16).replace('T', ' '));
  expect(String(await bytesOf(w, { ...request, format: 'html' }))).toContain('来源：人工决定');
});

test('labels stay text in print and in a spreadsheet, and come back unchanged', async () => {
  const w = await imported(TERMS.replace('"医学史"', '"=1+1<b>"'));
  expect(String(await bytesOf(w, { format: 'html' }))).toContain('=1+1&lt;b&gt;');
  expect((await rowsOf(w)).flat().filter((cell) => cell.startsWith('='))).toEqual([]);
  expect((await (await handedOut(w)).giveBack()).rows).toEqual([]);
});

test.each([
  ['by-class', 'xlsx', 'zh'],
  ['by-term', 'xlsx', 'en'],
  ['by-term', 'csv', 'en']
])('an untouched table %s, as %s in %s, changes nothing', async (layout, format, language) => {
  const w = await imported();
  w.act({ type: 'noMatch', side: 'source', iri: `${T}design` });
  w.act({ type: 'note', ...ends('coach', 'U469.1'), note: ' 两行\n备注 ' });
  const path = w.folder.file(`t.${format}`, await bytesOf(w, { layout, format, language }));
  const revision = await revise(w.workspace, 'a', { file: { path }, author: 'b', language });
  expect(revision).toMatchObject({ rows: [], applied: 0, action: undefined });
});

test('a colleague’s changes become their decisions in one action, which one undo takes back', async () => {
  const w = await imported();
  const before = contents(w.workspace);
  const table = await handedOut(w);
  table.change('张仲景(150-219)', { 关系: '上位映射', 备注: '人物' });
  table.change('客车', { 分类号: 'U469' });
  table.change('卧铺客车', { 关系: '删除' });
  table.add({ 主题词: '图书馆学', 分类号: 'g250', 关系: 'closeMatch', 主要类号: '是' });
  table.add({ 分类号: 'R', 类名: '', 关系: '上位映射' }, '医学史');
  table.rows.splice(1, Infinity, ...table.rows.slice(1).reverse());
  const { token, applied } = await table.giveBack({ dryRun: true });
  expect([applied, contents(w.workspace)]).toEqual([5, before]);

  const { action } = await table.giveBack({ token });
  expect(action).toMatchObject({ id: 2, author: 'colleague', automatic: false });
  expect(action.description.en).toContain('admin1');
  expect([
    ...[said(w, 'zhang', 'R-09'), said(w, 'coach', 'U469'), said(w, 'coach', 'U469.1')],
    ...[said(w, 'sleeper', 'U469.1'), said(w, 'history', 'R'), said(w, 'history', 'R-09')]
  ]).toEqual(['broadMatch', 'closeMatch', '', '', 'broadMatch', 'closeMatch']);
  expect(w.pair('zhang', 'R-09')).toMatchObject({ note: '人物', origin: { author: 'colleague' } });
  expect(w.pair('library', 'G250').main).toBe(true);
  expect(rebuilt(w.workspace)).toEqual(contents(w.workspace));
  expect((await table.giveBack()).rows).toEqual([]);
  w.undo(2);
  expect(contents(w.workspace)).toEqual(before);
});

test('a row that was changed here meanwhile is shown and not overwritten', async () => {
  const w = await imported();
  const table = await handedOut(w);
  table.change('张仲景(150-219)', { 关系: '上位映射' });
  table.change('客车', { 关系: '准确映射' });
  const { token } = await table.giveBack({ dryRun: true });
  w.act({ type: 'relate', ...ends('zhang', 'R-09'), relation: 'relatedMatch' }, 'mapper1');
  w.act({ type: 'relate', ...ends('history', 'R-09'), relation: 'exactMatch' });
  await expect(table.giveBack({ token })).rejects.toThrow('changed after the preview');

  const { rows } = await table.giveBack();
  expect(rows.map(({ outcome }) => outcome)).toEqual(['held', 'applied']);
  expect(rows[0].remark.en).toContain('mapper1 changed it meanwhile');
  expect([said(w, 'zhang', 'R-09'), said(w, 'history', 'R-09')]).toEqual([
    'relatedMatch',
    'exactMatch'
  ]);
});

test.each([
  [{ 关系: '差不多' }, 'is no relation'],
  [{ 关系: '' }, 'write “remove”'],
  [{ 分类号: 'Z999' }, '“Z999” is not in'],
  [{ 分类号: 'G250', 类名: '环境生物学' }, 'G250 is “图书馆学”'],
  [{ 分类号: 'G250', 主题词: '设计' }, 'sorted in part'],
  [{ 关系: '上位映射', 行标识: 'x' }, 'row key was changed']
])('the row %j is named as unusable and changes nothing', async (cells, cause) => {
  const w = await imported();
  const table = await handedOut(w);
  table.change('客车', cells);
  const { rows, action } = await table.giveBack();
  expect(rows).toMatchObject([
    { outcome: 'unusable', remark: { en: expect.stringContaining(cause) } }
  ]);
  expect(action).toBeUndefined();
});

test('a table of another workspace is refused, and so is one added as a mapping file', async () => {
  const [w, other] = [await imported(), await imported(TERMS, CLASSES)];
  const table = await handedOut(w);
  await expect(table.giveBack({}, other)).rejects.toThrow(/back.csv.*2.*another workspace/);
  await expect(w.add(stringify(table.rows), 'table.csv')).rejects.toThrow(/revise/);
});

const outcomes = ({ rows }) => rows.map(({ outcome }) => outcome);

test('the preview names the class that a changed number or caption leads to', async () => {
  const table = await handedOut(await imported());
  table.change('客车', { 分类号: 'G250' });
  table.change('卧铺客车', { 类名: '各种汽车' });
  expect((await table.giveBack({ dryRun: true })).rows.map(({ there }) => there)).toEqual([
    '客车 · closeMatch · G250 图书馆学',
    '卧铺客车 · broadMatch · U469 各种汽车'
  ]);
});

test.each([[[0, 1, 2, 3]], [[2]], [[0]]])(
  'a table whose columns %j alone were sorted is refused',
  async (columns) => {
    const table = await handedOut(await imported(...disputes(8, 2)));
    const body = table.rows.slice(1);
    const turned = structuredClone(body).reverse();
    body.forEach((row, i) => columns.forEach((column) => (row[column] = turned[i][column])));
    await expect(table.giveBack()).rejects.toThrow('only some columns are sorted');
  }
);

/** 设计 with two classes, of which G250 is the main one, and its two rows. */
async function withTwoClasses() {
  const w = await imported();
  relate(w, 'design', 'G250', 'broadMatch');
  relate(w, 'design', 'X17', 'relatedMatch');
  w.act({ type: 'main', ...ends('design', 'G250'), main: true });
  const table = await handedOut(w);
  const both = (first, second) =>
    [first, second].forEach((cells, i) => table.change('设计', cells, i));
  const now = () => ['G250', 'X17', 'R'].map((number) => said(w, 'design', number));
  return { w, table, both, now };
}

test.each([
  ['swap their classes', { 分类号: 'X17' }, { 分类号: 'G250' }, ['relatedMatch', 'broadMatch', '']],
  ['follow each other', { 分类号: 'X17' }, { 分类号: 'R' }, ['', 'broadMatch', 'relatedMatch']],
  ['both say no match', { 关系: '无对应' }, { 关系: '无对应' }, ['', '', '']],
  ['say no match and reject', { 关系: '无对应' }, { 关系: '否决' }, ['', 'rejected', '']]
])(
  'two rows of a term may %s, and loading them again changes nothing',
  async (_, first, second, wanted) => {
    const { w, table, both, now } = await withTwoClasses();
    both(first, second);
    expect(outcomes(await table.giveBack())).toEqual(['applied', 'applied']);
    expect(now()).toEqual(wanted);
    expect(w.pair('design', 'X17')?.main).toBe(first.分类号 && true);
    expect((await table.giveBack()).applied).toBe(0);
  }
);

test.each([
  ['moves onto a pair that stays', { 分类号: 'X17', 关系: '相关映射' }, {}],
  ['moves onto the place of an unusable row', { 分类号: 'X17' }, { 分类号: 'Z9' }],
  ['removes another pair than its own', { 分类号: 'R', 关系: '删除' }, {}],
  ['says no match beside a mapping', { 关系: '无对应' }, {}]
])('a row that %s removes nothing', async (_, first, second) => {
  const { table, both, now } = await withTwoClasses();
  both(first, second);
  expect(new Set(outcomes(await table.giveBack()))).toEqual(new Set(['unusable']));
  expect(now()).toEqual(['broadMatch', 'relatedMatch', '']);
});

test('a main class, a no match and a removal made meanwhile are not overwritten', async () => {
  const { w, table, both } = await withTwoClasses();
  both({}, { 主要类号: '是' });
  table.add({ 主题词: '图书馆学', 分类号: 'G250', 关系: '近似映射' });
  table.add({ 主题词: '医学史', 分类号: 'R-09', 关系: '准确映射' });
  relate(w, 'design', 'R', 'relatedMatch');
  w.act({ type: 'main', ...ends('design', 'R'), main: true });
  w.act({ type: 'noMatch', side: 'source', iri: `${T}library` });
  w.act({ type: 'remove', ...ends('history', 'R-09') });
  expect(outcomes(await table.giveBack())).toEqual(['held', 'held', 'held']);
});

test('a table is loaded again after an undo, or a flag, but not after a redo', async () => {
  const w = await imported();
  const table = await handedOut(w);
  table.change('客车', { 关系: '准确映射' });
  const undone = w.undo((await table.giveBack()).action.id).action;
  w.act({ type: 'flag', ...ends('coach', 'U469.1'), flagged: true });
  expect(outcomes(await table.giveBack({ dryRun: true }))).toEqual(['applied']);
  w.undo(undone.id);
  table.change('客车', { 关系: '相关映射' });
  expect(outcomes(await table.giveBack())).toEqual(['held']);
});

test('a copied row brings its note and its mark to another term', async () => {
  const { w } = await withTwoClasses();
  w.act({ type: 'note', ...ends('design', 'G250'), note: '见注释' });
  const table = await handedOut(w);
  table.add({ 主题词: '图书馆学' }, '设计');
  await table.giveBack();
  expect(w.pair('library', 'G250')).toMatchObject({ note: '见注释', main: true });
});

test('a table of a copy that went its own way cannot hit another pair', async () => {
  const w = await imported();
  backUp(w.path, w.folder.file('copy.sqlite'));
  const copy = handle(new Workspace(w.folder.file('copy.sqlite')), w.folder);
  onTestFinished(() => copy.workspace.close());
  for (const [one, number] of [
    [w, 'Q1'],
    [copy, 'Z9']
  ]) {
    await one.upgrade(
      'target',
      `${CLASSES} c:${number} skos:notation "${number}" ; skos:prefLabel "${number}类"@zh .`
    );
    relate(one, 'design', number, 'relatedMatch');
  }
  const table = await handedOut(w);
  table.change('设计', { 关系: '删除' });
  expect(outcomes(await table.giveBack({}, copy))).toEqual(['held']);
});
