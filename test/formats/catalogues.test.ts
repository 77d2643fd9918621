import { describe, expect, test } from 'vitest';
import { localName } from '../../src/lib/core/namespaces.js';
import { countCatalogue } from '../../src/lib/formats/catalogue/index.js';
import { writeSheets } from '../../src/lib/formats/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { book, CODED, collection, iso, joined, TERM_RECORDS, xml } from '../support/marc.js';
import { file, refusal, said } from './files.js';

const TERMS =
  '主题词,代\n医学史,医史\n中国,\n医学史-中国,\n客车,\n杜鹃(植物),杜鹃\n杜鹃(鸟),杜鹃\n"Buses, Electric",';
const CLASSES = '类号,类名\nR-09,医学史\nU469,各种汽车\nU469.1,客车\nQ94,植物学';

async function counted(name, content, options = {}, [source, target] = [TERMS, CLASSES]) {
  const { alignment } = await loadSides({
    source: { path: file('s.csv', source) },
    target: { path: file('t.csv', target) }
  });
  const { counts, summary } = await countCatalogue(
    { path: file(name, content), ...options },
    alignment
  );
  const lines = [...counts].map(
    ([iri, { records, together }]) =>
      `${decodeURI(localName(iri))} ${records}: ${[...together].map(([to, count]) => `${localName(to)} ${count}`).join(', ')}`
  );
  return { lines: lines.sort(), told: said(summary) };
}

describe('MARC records of books', () => {
  test('count for the main heading and its strings, once a record, and not for a subdivision', async () => {
    const { lines } = await counted(
      'a.iso',
      joined([
        book(
          '1',
          '606 0#$a医学史$Ayi xue shi$x概况$y中国',
          '606 0#$a医史',
          '690 ##$aR-092$v5',
          '690 ##$aR-09$v4'
        ),
        book('2', '606 ##$a医学史 中国 1997', '690 ##$aU469'),
        book('3', '610 0#$a客车$a中国', '690 ##$aU469.1/26')
      ])
    );
    expect(lines).toEqual([
      '中国 1: U469.1 1',
      '医学史 2: R-09 1, U469 1',
      '医学史-中国 2: R-09 1, U469 1',
      '客车 1: U469.1 1'
    ]);
  });

  test('say what was not counted', async () => {
    const sound = book('1', '606 0#$a客车', '690 ##$aU469.1');
    const { lines, told } = await counted(
      'a.iso',
      joined([
        sound,
        sound,
        sound.subarray(0, 90),
        iso('00000dam0 2200000   450 ', ['001 2', CODED, '606 0#$a客车', '690 ##$aQ94']),
        book('3', '606 0#$a杜鹃', '690 ##$aQ94'),
        book('4', '606 0#$a客车', '690 ##$aZ9')
      ])
    );
    expect(lines).toEqual(['客车 1: U469.1 1']);
    for (const words of [
      'damaged records 1',
      'repeated 1',
      'deleted 1',
      'record 3 cannot be read',
      'such as 杜鹃',
      'such as Z9'
    ])
      expect(told).toContain(words);
  });

  test('give the numbers of this classification, and not those of another that look alike', async () => {
    const record = xml('00000nam a2200000 a 4500', [
      '008 200101',
      '050 00$aQ94$b.B2',
      '084 ##$aU469.1$2clc',
      '084 ##$aR-09$2rvk',
      '650 #0$aBuses, Electric.'
    ]);
    const { lines } = await counted('a.xml', collection(record), {}, [TERMS, CLASSES]);
    expect(lines).toEqual(['Buses, Electric 1: U469.1 1']);
  });

  test('of authorities are refused', async () => {
    expect((await refusal(counted('a.iso', joined(TERM_RECORDS)))).message).toContain(
      'not those of books'
    );
  });
});

describe('a table', () => {
  const EXPECTED = ['医学史 2: R-09 2, U469 1', '医学史-中国 1: R-09 1', '客车 1: R-09 1, U469 1'];
  const ROWS = [
    ['客车', '医学史-中国', 'R-092'],
    ['中国', '医史；客车', 'R-09;U469']
  ];
  const csv = (...rows) => rows.map((row) => row.join(',')).join('\n');

  test.each([
    [
      'with Chinese headers under a title',
      csv(['馆藏'], ['题名', '关键词', '中图分类号'], ...ROWS)
    ],
    ['with English headers', csv(['Title', 'Author keywords', 'Class number'], ...ROWS)],
    ['with headers of its own', csv(['Title', 'Topics', 'Shelf'], ...ROWS)],
    [
      'with subfields in a cell',
      csv(['606', '690'], ['$a医学史$y中国', 'R-092'], ['医史、客车', 'R-09 U469'])
    ]
  ])('%s', async (_, content) => {
    expect((await counted('a.csv', content)).lines).toEqual(EXPECTED);
  });

  test('in a workbook, or with its columns given', async () => {
    const rows = [['题名', '主题词', '分类号'], ...ROWS];
    expect((await counted('a.xlsx', await writeSheets([{ name: '书目', rows }]))).lines).toEqual(
      EXPECTED
    );
    expect((await counted('a.csv', csv(...ROWS), { columns: ',label,classNumber' })).lines).toEqual(
      EXPECTED
    );
  });

  test('whose titles are terms as often as its keywords is not guessed at', async () => {
    expect((await refusal(counted('a.csv', csv(...ROWS)))).message).toContain('Head them');
  });

  test('counts by class when the classes are the source', async () => {
    const { lines } = await counted('a.csv', '主题词,分类号\n客车,U469\n医学史,U469', {}, [
      CLASSES,
      TERMS
    ]);
    expect(lines).toEqual(['U469 2: 客车 1, 医学史 1']);
  });

  test('of which nothing can be counted is refused, with examples', async () => {
    expect((await refusal(counted('a.csv', '主题词,分类号\n飞艇,U469'))).message).toMatch(
      /no record has both.*such as 飞艇/
    );
  });
});
