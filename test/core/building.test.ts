import { beforeAll, expect, test } from 'vitest';
import {
  build,
  describeNumber,
  explain,
  looksLikeNumber,
  numberForString,
  partsOfString,
  Schedule,
  spelled
} from '../../src/lib/core/building/index.js';
import { readVocabulary } from '../../src/lib/formats/index.js';
import { SCHEDULE } from '../support/schedule.js';
import { C, scratchFolder } from '../support/schemes.js';

async function scheduleOf(name: string, text: string, part?: string): Promise<Schedule> {
  const folder = scratchFolder();
  const parts = part ? [{ path: folder.file('tables.tsv', part) }] : [];
  const { vocabulary } = await readVocabulary(folder.file(name, text), { parts });
  folder.remove();
  return new Schedule(vocabulary);
}

let stated: Schedule;
/** Numbers and captions alone, as most transcriptions are. */
let bare: Schedule;
beforeAll(async () => {
  stated = await scheduleOf('classes.ttl', SCHEDULE);
  const classes = `B 哲学,B3 亚洲哲学,B31/39 亚洲各国哲学,K 历史,K2 中国史,K291/297 各省史志,P 天文,P1 天文学,
    P1-09 天文学史,P1-092 中国,P1-093/-097 各国,R 医药,R-01 方针,R-09 医学史,R-3 医学研究方法,R5 内科学,
    K27 地方经济,K28 地方行政,R59 地方病学,P4 气候,P41/47 区域气候`;
  const tables = `总论复分表 -01 方针,总论复分表 -09 历史,总论复分表 -3 研究方法,总论复分表 -33 实验,
    世界地区表 2 中国,世界地区表 3 亚洲,世界地区表 313 日本,中国地区表 2 华北地区,中国地区表 51 上海市,
    中国民族表 14 藏族`;
  const rows = (header: string, text: string) =>
    [header, ...text.split(/,\s*/)].join('\n').replaceAll(' ', '\t');
  bare = await scheduleOf(
    'classes.tsv',
    rows('类号 类名', classes),
    rows('附表 类号 类名', tables)
  );
});

const said = (schedule: Schedule, number: string) =>
  describeNumber(explain(schedule, number), 'en');

function combined(notation: string, ...entries: string[]) {
  const named = entries.map((name) => stated.withTable(stated.vocabulary.concepts.get(C + name)));
  return build(stated, stated.listed(notation), named);
}

test.each([
  ['R-092', 'R-092 = R-09 医学史 + 2 中国 (世界地区表)'],
  ['ｒ－093．13', 'R-093.13 = R-09 医学史 + 313 日本 (世界地区表)'],
  ['G40-02', 'G40-02 = G40 教育学 + -02 哲学原理 (总论复分表)'],
  ['T1123（313）', 'T1123(313) = T1123 亚洲军事地理 + (313) 日本 (世界地区表)'],
  ['U469.110.2', 'U469.110.2 = U469.11 轿车 + 02 设计 (汽车复分表)'],
  ['F131.26', 'F131.26 = F13/17 各国经济 + 312.6 韩国 (世界地区表, inferred)'],
  ['K822.42', 'K822.42 = K82 人物 + 2 中国 (世界地区表) + 42 唐代 (中国时代表)'],
  [
    'G64(251)-43',
    'G64(251)-43 = G64 高等教育 + (251) 上海市 (中国地区表) + -43 教材、课本 (总论复分表)'
  ],
  [
    'G64:F131.3-43',
    'G64:F131.3-43 = G64 高等教育 + :F13/17 各国经济 + 313 日本 (世界地区表, inferred) + -43 教材、课本 (总论复分表)'
  ],
  ['G64:R-092', 'G64:R-092 = G64 高等教育 + :R-09 医学史 + 2 中国 (世界地区表)'],
  ['G64:R', 'G64:R = G64 高等教育 + :R 医药、卫生']
])('%s is explained as its class and its parts', (number, explanation) => {
  expect(said(stated, number)).toBe(explanation);
  expect(explain(stated, number).complete).toBe(true);
});

test('two tables with one mark give two readings', () => {
  expect(said(stated, 'G64=4')).toBe(
    'G64=4 = G64 高等教育 + =4 近代 (国际时代表); or G64 高等教育 + =4 隋唐至清前期 (中国时代表)'
  );
});

test.each([
  ['G642', 'G64 高等教育 + 2 (not explained)'],
  ['G64(999)', 'G64 高等教育 + (999) (not explained)'],
  ['G6499(313)', 'G649 世界各国高等教育 + 9 (not explained) + (313) 日本 (世界地区表)'],
  ['G40-33', 'G40-3 校园生活 + 3 (not explained)'],
  ['K823.134', 'K82 人物 + 313 日本 (世界地区表) + 4 (not explained)']
])('digits of %s that merely fit a table are not explained', (number, reading) => {
  expect(said(stated, number)).toBe(`${number} = ${reading}`);
  expect(explain(stated, number).complete).toBe(false);
});

test('a listed class is taken apart only if its caption bears that out', () => {
  expect(explain(stated, 'G40-3')).toMatchObject({ listed: true, readings: [] });
});

test('what follows the sixth part is not explained, however many ways it could be read', () => {
  const { complete, readings } = explain(stated, `G64${'=4'.repeat(28)}`);
  expect([complete, readings.length, readings[0].parts.length]).toEqual([false, 8, 7]);
});

test('a number of no class, and a word, are no built numbers', () => {
  expect(explain(stated, 'GB2312')).toBeUndefined();
  expect(['B2B', 'H1N1', 'R', '医学', 'r-092', 'TP312C'].filter(looksLikeNumber)).toEqual([
    'r-092',
    'TP312C'
  ]);
});

test.each([
  ['R-092', 'R-09 医学史 + 2 中国 (世界地区表, inferred)'],
  ['R5-093.13', 'R5 内科学 + -09 历史 (总论复分表) + 313 日本 (世界地区表, inferred)'],
  ['R-012', 'R-01 方针 + 2 (not explained)'],
  ['R-33', 'R 医药 + -33 实验 (总论复分表)'],
  ['B313', 'B31/39 亚洲各国哲学 + 313 日本 (世界地区表, inferred)'],
  ['K295.1', 'K291/297 各省史志 + 51 上海市 (中国地区表, inferred)'],
  ['K275.1', 'K27 地方经济 + 51 上海市 (中国地区表, inferred)'],
  ['K285.1', 'K28 地方行政 + 5.1 (not explained)'],
  ['R595.1', 'R59 地方病学 + 5.1 (not explained)'],
  ['P431.3', 'P41/47 区域气候 + 313 日本 (世界地区表, inferred)'],
  ['R5“214”', 'R5 内科学 + “214” 藏族 (中国民族表)']
])('without notes, %s is read by the marks and by the listed classes', (number, reading) => {
  expect(said(bare, number)).toBe(`${number} = ${reading}`);
});

test.each([
  ['R-09', ['world_2'], ['R-092', 'R-09(2)'], 'R-09'],
  ['R-09', ['world_313'], ['R-093.13', 'R-09(313)'], 'R-09'],
  ['T1123', ['world_313'], ['T1123(313)'], 'T1123'],
  ['U469.11', ['cars_2'], ['U469.110.2'], 'U469.11'],
  ['R', ['general_-09', 'world_2'], ['R-092', 'R-09(2)'], 'R-09'],
  ['G40', ['general_-02'], ['G40-02'], 'G40-02'],
  ['G649', ['world_712'], ['G649.712'], 'G649.3/.7'],
  ['F13/17', ['world_313', 'general_-43'], ['F131.3-43'], 'F13/17'],
  ['G40', ['china_51', 'dynasties_42'], ['G40(251)=42'], 'G40']
])('%s with %j gives %j, which goes to %s', (notation, entries, numbers, host) => {
  const found = combined(notation, ...entries).numbers;
  expect(found.map(({ number }) => number)).toEqual(numbers);
  expect(found[0].host.notation).toBe(host);
});

test('no number is given where no rule gives one, or where the schedule uses it otherwise', () => {
  expect(combined('G40', 'cars_2').numbers).toEqual([]);
  expect(combined('F13/17', 'world_2').numbers).toEqual([]);
  expect(combined('G40', 'general_-33')).toMatchObject({
    numbers: [],
    taken: [{ number: 'G40-33', by: { notation: 'G40-3' } }]
  });
});

test('a class that the schedule has for an entry is named beside the number in marks', () => {
  expect(combined('G64', 'world_2').provided).toMatchObject([{ notation: 'G649.2' }]);
  expect(combined('G64', 'world_313').provided).toMatchObject([{ notation: 'G649.3/.7' }]);
});

test.each([
  ['医学史-中国', 'R-09', 'R-092'],
  ['医学\\中国\\历史', 'R', 'R-092'],
  ['教育学—课本', 'G40', 'G40-43'],
  ['教育学-历史-教材', 'G40', 'G40-43'],
  ['教育学-实验', 'G40', undefined],
  ['经济-中国', 'F12', undefined],
  ['高等教育-中国', 'G64', undefined],
  ['教育学-世界', 'G40', undefined],
  ['教育学-中国-上海', 'G40', 'G40(251)'],
  ['教育学-亚洲-日本', 'G40', 'G40(313)'],
  ['教育学-美国-日本', 'G40', 'G40(712)(313)'],
  ['中国-教育学', 'G40', undefined],
  ['张仲景(150-219)', 'R-09', undefined]
])('the string %s under %s is offered %s', (text, notation, number) => {
  const term = { iri: '', kind: 'compound', labels: [{ text, kind: 'pref', language: 'zh' }] };
  const parts = partsOfString(term, stated.vocabulary);
  expect(numberForString(stated, parts, stated.listed(notation))?.number).toBe(number);
});

test.each(['F12=4', 'G64(2)=4', 'G64(251)=4'])(
  'China’s era is the first reading of %s',
  (number) => {
    const tables = explain(stated, number).readings.map(({ parts }) => parts.at(-1).table.title);
    expect(tables).toEqual(['中国时代表', '国际时代表']);
  }
);

test('a class of 近现代 is not offered the era 近代', async () => {
  const schedule = await scheduleOf('classes.ttl', SCHEDULE.replace('"教育学"', '"近现代教育"'));
  expect(numberForString(schedule, ['教育', '近代'], schedule.listed('G40'))).toBeUndefined();
});

test.each([
  ['R-09313', 'R-093.13'],
  ['R-09.2', 'R-092'],
  ['R-0931.3(2.51)', 'R-093.13(251)'],
  ['F1313-43', 'F131.3-43'],
  ['G6.4:F13126', 'G64:F131.26'],
  ['U469.1102', 'U469.110.2'],
  ['G64.99', 'G64.99']
])('the CLC writes %s as %s', async (typed, number) => {
  const clc = await scheduleOf('classes.ttl', SCHEDULE.replace('"分类表"', '"中图法"'));
  expect(spelled(clc, typed)).toBe(number);
});

test('the dots of another schedule stay where they were typed', () => {
  expect(spelled(stated, 'F13.13')).toBe('F13.13');
});
