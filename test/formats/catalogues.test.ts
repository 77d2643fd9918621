import { describe, expect, test } from 'vitest';
import { localName } from '../../src/lib/core/namespaces.js';
import { countCatalogue, countCatalogues } from '../../src/lib/formats/catalogue/index.js';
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

  test('may list keywords in one subfield, and subdivide a heading with a second $a', async () => {
    const { lines } = await counted(
      'a.iso',
      joined([
        book('1', '610 0#$a客车 医史；Buses, Electric', '690 ##$aU469'),
        book('2', '606 0#$a医学史$a中国', '690 ##$aR-09')
      ])
    );
    expect(lines).toEqual([
      'Buses, Electric 1: U469 1',
      '医学史 2: U469 1, R-09 1',
      '医学史-中国 1: R-09 1',
      '客车 1: U469 1'
    ]);
  });

  test('may spell the scheme in several ways, and are told of if they name none', async () => {
    const records = ['$2clc', '$2CLC', '$2clc/5', '$2rvk'].map((code) =>
      xml('00000nam a2200000 a 4500', ['008 200101', `084 ##$aU469${code}`, '650 #7$a客车'])
    );
    const { lines, told } = await counted('a.xml', collection(...records));
    expect(lines).toEqual(['客车 3: U469 3']);
    expect(told).toContain('were not counted (1, such as 084 U469)');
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

  test.each([
    [
      'keywords parted by spaces',
      '关键词,分类号\n客车 医史　中国,U469',
      ['中国', '医学史', '客车']
    ],
    ['a string with spaces', '主题词,分类号\n医学史 中国,U469', ['医学史', '医学史-中国']],
    ['a string with years', '主题词,分类号\n医学史-中国-1949-2009,U469', ['医学史', '医学史-中国']],
    ['full-width dashes', '主题词,分类号\n医学史－中国,U469', ['医学史', '医学史-中国']],
    [
      'a column for each subfield',
      '606$a,606$y,690$a,690$v\n医学史,中国,U469,5',
      ['医学史', '医学史-中国']
    ],
    ['a title headed 標題', '標題,關鍵詞,分類號\n医学史,客车,U469', ['客车']]
  ])('with %s', async (_, content, terms) => {
    const { lines, told } = await counted('a.csv', content);
    expect(lines).toEqual(terms.map((term) => `${term} 1: U469 1`));
    expect(told).not.toContain('not counted');
  });

  test('counts a number for the span that it lies in, and says so', async () => {
    const { lines, told } = await counted(
      'a.csv',
      '主题词,分类号\n客车,K835.6=41\n客车,K833/12',
      {},
      [TERMS, '类号,类名\nK,历史\nK833/837,各国人物传记']
    );
    expect(lines).toEqual(['客车 2: K833-837 2']);
    expect(told).toContain('K835.6=41 → K833/837');
  });

  test('and its copy count once', async () => {
    const { alignment } = await loadSides({
      source: { path: file('s.csv', TERMS) },
      target: { path: file('t.csv', CLASSES) }
    });
    const files = ['a.csv', 'b.csv'].map((name) => ({
      path: file(name, '主题词,分类号\n客车,U469')
    }));
    const { counts, summaries } = await countCatalogues(files, alignment);
    expect([...counts.values()].map(({ records }) => records)).toEqual([1]);
    expect(said(summaries[1])).toContain('were not added again');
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
