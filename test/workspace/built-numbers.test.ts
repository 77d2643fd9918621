import { copyFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { statementsOf } from '../../src/lib/core/pairing.js';
import { comparisonLines } from '../../src/lib/report/comparison.js';
import { writeReport } from '../../src/lib/report/index.js';
import { searchResults } from '../../src/lib/server/queries/concepts.js';
import { pairView } from '../../src/lib/server/queries/history.js';
import { building, extended, offersFor } from '../../src/lib/server/queries/numbers.js';
import { lookUp } from '../../src/lib/server/services/reconciliation/lookup.js';
import { selectMappings } from '../../src/lib/server/tables/selection.js';
import { compareWith } from '../../src/lib/server/workspace/compare.js';
import { workspaceReport } from '../../src/lib/server/workspace/exports.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { SCHEDULE, STRINGS } from '../support/schedule.js';
import { C, scratchFolder, T } from '../support/schemes.js';
import { contents, ends, handle, imported, rebuilt, relate } from './fixture.js';

const PAIR = ends('chinese', 'R-09');
const numberOf = (w, term = 'chinese', notation = 'R-09') => w.pair(term, notation)?.givenNumber;
const NUMBERED = `${STRINGS}
  t:chinese <http://nkos.lib.szu.edu.cn/2010/10/ont#CLC> "R-092" .`;

async function withNumber() {
  const w = await imported(STRINGS, SCHEDULE);
  w.act({ type: 'relate', ...PAIR, relation: 'broadMatch', number: 'r－092' });
  return w;
}

test('the mapping goes to the class that exists, and every statement keeps the number', async () => {
  const w = await withNumber();
  expect(statementsOf(w.pair('chinese', 'R-09'))).toMatchObject([
    { object: `${C}R-09`, relation: 'broadMatch', givenNumber: 'R-092' },
    { subject: `${C}R-09`, relation: 'narrowMatch', givenNumber: 'R-092' }
  ]);
  expect(w.view().cards.pair(PAIR.source, PAIR.target).number.readings).toMatchObject([
    { base: 'R-09 医学史', parts: [{ text: '2', caption: '中国', table: '世界地区表' }] }
  ]);
  expect(rebuilt(w.workspace)).toEqual(contents(w.workspace));
});

test('the number outlasts other edits, and a correction is undone, redone and in the history', async () => {
  const w = await withNumber();
  relate(w, 'chinese', 'R-09', 'closeMatch');
  w.act({ type: 'note', ...PAIR, note: 'seen' });
  w.act({ type: 'main', ...PAIR, main: true });
  w.bulk('mappings', {}, { type: 'relate', relation: 'relatedMatch' });
  expect(numberOf(w)).toBe('R-092');
  w.act({ type: 'number', ...PAIR, number: 'R-092=42' });
  const { action } = w.undo();
  expect(numberOf(w)).toBe('R-092');
  w.undo(action.id);
  const { history } = pairView(w.view(), PAIR.source, PAIR.target);
  expect(history.slice(0, 3).map(({ after }) => after.givenNumber)).toEqual([
    'R-092=42',
    'R-092',
    'R-092=42'
  ]);
});

test('a number on an imported mapping decides nothing about its relation', async () => {
  const w = await imported(STRINGS, SCHEDULE);
  w.act({ type: 'number', ...ends('japanese', 'R-09'), number: 'R-093.13' });
  expect(w.pair('japanese', 'R-09')).toMatchObject({ givenNumber: 'R-093.13', backward: [] });
  expect(w.pair('japanese', 'R-09').decided).toBeUndefined();
});

test.each([
  ['G40-43', 'R-09', 'G40-43 is not built on R-09 医学史.'],
  ['R-09(2', 'R-09', 'is no class number'],
  ['R-09--2', 'R-09', 'is no class number'],
  ['R-09..2', 'R-09', 'is no class number'],
  ['R-092', 'R', 'R-092 belongs to R-09 医学史'],
  ['22', 'world_2', 'Only a mapping to a class of the main table']
])('%s is refused on %s, and nothing is saved', async (number, notation, message) => {
  const w = await imported(STRINGS, SCHEDULE);
  const before = contents(w.workspace);
  const decision = { type: 'relate', ...ends('chinese', notation), relation: 'broadMatch', number };
  expect(() => w.act(decision)).toThrow(message);
  expect(contents(w.workspace)).toEqual(before);
});

test('an approval was of the number too', async () => {
  const w = await withNumber();
  w.act({ type: 'review', ...PAIR, verdict: 'approved' }, 'reviewer');
  w.act({ type: 'number', ...PAIR, number: 'R-097' });
  expect(w.pair('chinese', 'R-09').review).toBeUndefined();
  w.undo();
  expect(w.pair('chinese', 'R-09').review.verdict).toBe('approved');
});

test('a number moves with its term, and goes with its class or its mapping', async () => {
  const w = await withNumber();
  const move = (side, to) => w.act({ type: 'move', ...PAIR, side, to, relation: 'broadMatch' });
  move('source', `${T}textbook`);
  expect(numberOf(w, 'textbook')).toBe('R-092');
  w.undo();
  expect(move('target', `${C}G40`).description.en).toContain('without R-092');
  expect(numberOf(w, 'chinese', 'G40')).toBeUndefined();
  w.undo();
  expect(numberOf(w)).toBe('R-092');
  w.act({ type: 'remove', ...PAIR });
  relate(w, 'chinese', 'R-09', 'broadMatch');
  expect(numberOf(w)).toBeUndefined();
});

test('a new edition keeps the number where the class stays, whatever its IRI', async () => {
  const w = await withNumber();
  await w.upgrade('target', SCHEDULE.replaceAll('/classes', '/classes5'));
  const pair = w.now().alignment.get(PAIR.source, PAIR.target.replace('classes', 'classes5'));
  expect(pair.givenNumber).toBe('R-092');
});

test('a class that an edition renumbers does not keep a number built on its old one', async () => {
  const w = await withNumber();
  await w.upgrade('target', SCHEDULE.replace('"R-09"', '"R-08"'));
  expect(w.view().cards.pair(PAIR.source, PAIR.target).number.foreign).toBe(true);
  expect(relate(w, 'chinese', 'R-09', 'broadMatch').description.en).toContain('without R-092');
  expect(numberOf(w)).toBeUndefined();
});

test('a confirmed mapping keeps the number of a file that is gone', async () => {
  const w = await imported(NUMBERED, SCHEDULE);
  relate(w, 'chinese', 'R-09', 'broadMatch');
  await w.upgrade('source', STRINGS);
  expect(numberOf(w)).toBe('R-092');
});

test.each([
  ['sssom', 'set.sssom.tsv'],
  ['turtle', 'set.ttl'],
  ['jskos', 'set.ndjson'],
  ['csv', 'set.csv']
])('a set exported as %s brings the number back', async (format, name) => {
  const again = await imported(STRINGS, SCHEDULE);
  await again.add(await (await withNumber()).mappingSet({}, format), name);
  expect(numberOf(again)).toBe('R-092');
});

test('an exported vocabulary brings back the corrected number, and not the one it came with', async () => {
  const w = await imported(NUMBERED, SCHEDULE);
  expect(numberOf(await imported(await w.side('source'), SCHEDULE))).toBe('R-092');
  w.act({ type: 'number', ...PAIR, number: 'R-097' });
  const exported = await w.side('source');
  expect(exported).not.toContain('R-092');
  const again = await imported(exported, SCHEDULE);
  expect(numberOf(again)).toBe('R-097');
  expect((await again.side('source')).match(/R-097/g)).toHaveLength(1);
});

test('a string is offered its number under the class of its first term, until it has one', async () => {
  const w = await imported(STRINGS, SCHEDULE);
  const offered = () => offersFor(w.view(), { source: PAIR.source });
  expect(offered()).toMatchObject([{ number: 'R-092', host: { iri: PAIR.target } }]);
  expect(w.view().cards.candidate('target', PAIR).possibleNumber).toBe('R-092');
  w.act({ type: 'relate', ...PAIR, relation: 'broadMatch', number: 'R-092' });
  expect(offered()).toEqual([]);
  expect(building(w.view(), PAIR, undefined, 'R-097').entries).toMatchObject([{ caption: '美洲' }]);
  expect(() => building(w.view(), PAIR, [`${C}G40`])).toThrow('no entry of an auxiliary table');
});

test('a first term does not lead to a class that would only take the entry in marks', async () => {
  const terms = `${STRINGS} t:pedagogy a skos:Concept ; skos:prefLabel "教育学"@zh ; skos:closeMatch c:G40 .`;
  const view = (await imported(terms, SCHEDULE)).view();
  expect(offersFor(view, { source: `${T}textbook` })).toEqual([]);
  expect(offersFor(view, ends('textbook', 'G40'))).toMatchObject([{ number: 'G40-43' }]);
});

test('search gives the class of a built number, with its parts', async () => {
  const w = await imported(STRINGS, SCHEDULE);
  const first = (query) => searchResults(w.view(), 'target', query, 10)[0];
  expect(first('T1123(313)')).toMatchObject({
    notation: 'T1123',
    number: { readings: [{ parts: [{ caption: '日本' }] }] }
  });
  expect(first('G642').number.readings[0].parts).toMatchObject([{ text: '2', caption: undefined }]);
  expect(first('G64').number).toBeUndefined();
  expect(searchResults(w.view(), 'target', '中国', 10, 'auxiliary')).toMatchObject([
    { notation: '2', table: '世界地区表' }
  ]);
});

test('the Reconciliation API matches a built number only if all of it is explained', async () => {
  const w = await withNumber();
  const first = (text) => lookUp(w.view(), [text])[0].found[0];
  const parts = 'R-092 = R-09 医学史 + 2 中国（世界地区表）';
  expect(first('R-092')).toMatchObject({ id: 'R-09', match: true, description: parts });
  expect(first('医学史-中国').description).toContain(parts);
  expect(first('G40-02').description).toContain('G40 教育学 + -02 哲学原理');
  expect(first('G642')).toMatchObject({ id: 'G64', match: false, score: 50 });
  expect(first('G642').description).toContain('2（无法解释）');
  // An empty list of terms keeps the matcher out of it.
  expect(lookUp(w.view(), ['G6499(313)'])[0].terms).toEqual([]);
});

// Made from the same two files by the release before numbers were built.
test('a workspace that was stored without combineFrom and facetIdentity builds by them', () => {
  const folder = scratchFolder();
  copyFileSync('test/fixtures/format-2-auxiliary.sqlite', folder.file('old.sqlite'));
  const workspace = new Workspace(folder.file('old.sqlite'));
  onTestFinished(() => {
    workspace.close();
    folder.remove();
  });
  const view = handle(workspace, folder).view();
  const built = (notation, entry) => building(view, ends('chinese', notation), [C + entry]);
  expect(built('T1123', 'world_313').numbers[0].number).toBe('T1123(313)');
  expect(built('U469.11', 'cars_2').numbers[0].number).toBe('U469.110.2');
});

const move = (w, from, side, to) =>
  w.act({ type: 'move', ...from, side, to, relation: 'broadMatch' });
const codes = (w, term) =>
  w.findings().flatMap(({ subject, code }) => (subject === T + term ? code : []));

test('a number that a new edition lists as a class is a finding, whose cure is that class', async () => {
  const w = await withNumber();
  expect(codes(w, 'chinese')).toEqual([]);
  await w.upgrade(
    'target',
    `${SCHEDULE} c:R-092 a skos:Concept ; skos:notation "R-092" ; skos:prefLabel "中国"@zh .`
  );
  expect(codes(w, 'chinese')).toEqual(['built-number']);
  w.act({ type: 'number', ...PAIR, number: 'R-097' });
  expect(codes(w, 'chinese')).toEqual([]);
  w.undo();
  expect(rebuilt(w.workspace)).toEqual(contents(w.workspace));
  w.bulk('findings', { code: 'built-number' });
  expect(w.pair('chinese', 'R-092').forward).toEqual(['broadMatch']);
});

test('a file’s number in a span is cured to the span, where it is no finding', async () => {
  const w = await imported(NUMBERED.replace('R-092', 'F131.3'), SCHEDULE);
  expect(codes(w, 'chinese')).toContain('built-number');
  w.bulk('findings', { code: 'built-number' });
  expect(numberOf(w, 'chinese', 'F13_17')).toBe('F131.3');
  expect(codes(w, 'chinese')).toEqual([]);
  w.act({ type: 'number', ...ends('chinese', 'F13_17'), number: '' });
  expect(codes(w, 'chinese')).toEqual(['indicative-target']);
});

test('a term’s class number is kept when a file states the same mapping without it', async () => {
  const w = await imported(NUMBERED, SCHEDULE);
  await w.add('主题词,分类号\n医学史-中国,R-09\n', 'more.csv');
  expect(numberOf(w)).toBe('R-092');
  expect(await w.mappingSet()).toContain('given_number=R-092');
});

test('a move to a broader class leaves the number, which would lead back', async () => {
  const w = await withNumber();
  expect(move(w, PAIR, 'target', `${C}R`).description.en).toContain('without R-092');
  expect(numberOf(w, 'chinese', 'R')).toBeUndefined();
});

test('a circled hint outlasts a move of its term, and a correction that has it', async () => {
  const w = await imported(NUMBERED.replace('R-092', 'R-09②'), SCHEDULE);
  move(w, PAIR, 'source', `${T}textbook`);
  expect(numberOf(w, 'textbook')).toBe('R-09②');
  for (const number of ['R-09②', 'R-092⑤']) {
    w.act({ type: 'number', ...ends('textbook', 'R-09'), number });
    expect(numberOf(w, 'textbook')).toBe(number);
  }
});

test('a number is saved with its dots in place', async () => {
  const w = await withNumber();
  expect(w.act({ type: 'number', ...PAIR, number: 'R-09313' }).description.en).toContain(
    'R-093.13'
  );
});

test.each([
  ['K82', 'K822', 'dynasties_42', 'K822.42'],
  ['K82', 'K823.134', 'general_-43', 'K823.134-43'],
  ['R-09', 'R-092=4', 'china_51', 'R-092=4(251)'],
  ['R-09', 'R-09(2)', 'general_-43', 'R-09(2)-43'],
  ['R-09', 'R-09②', 'world_2', 'R-092②']
])('on %s, the typed %s and the entry %s give %s', async (notation, typed, entry, number) => {
  const w = await imported(STRINGS, SCHEDULE);
  expect(extended(w.view(), ends('chinese', notation), typed, C + entry)).toBe(number);
});

test('a comparison lists a pair whose number alone has changed', async () => {
  const w = await withNumber();
  const path = w.folder.file('before.sssom.tsv', await w.mappingSet());
  w.act({ type: 'number', ...PAIR, number: 'R-097' });
  const { comparison } = await compareWith(w.workspace, { path }, { language: 'en' });
  const text = [...comparisonLines(comparison, 'en')].join('\n');
  expect(text).toContain('医学史-中国 ↔ R-09 医学史: R-092 → R-097');
  expect(text).toContain(
    'retyped 0, with another built number 1, unchanged 2. Of the pairs in both, 100%'
  );
});

test('the filter finds a mapping by the start of its built number', async () => {
  const w = await withNumber();
  const found = (text) => [...selectMappings(w.now(), { text }).items()];
  expect(found('r-092')).toMatchObject([PAIR]);
  expect(found('R-093')).toEqual([]);
  expect(w.findings({ text: 'R-092' })).toEqual([]);
});

test('a number that its term holds needs no axiom, except in plain SKOS', async () => {
  const w = await imported(NUMBERED, SCHEDULE);
  relate(w, 'chinese', 'R-09', 'broadMatch');
  expect(await w.side('source')).not.toContain('Axiom');
  for (const profile of ['cnkos', 'skos'])
    expect(numberOf(await imported(await w.side('source', { profile }), SCHEDULE))).toBe('R-092');
});

test('the report names a number’s class after the workspace is closed', async () => {
  const w = await imported(NUMBERED.replace('R-092', 'F131.3'), SCHEDULE);
  const report = workspaceReport(w.workspace);
  w.workspace.close();
  const text = [...(await writeReport(report, 'text', 'en'))].join('');
  expect(text).toMatch(/F131.3 falls under .F13\/17/);
});
