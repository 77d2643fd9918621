import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { spanEnds } from '../../src/lib/core/notation.js';
import { previewFile, summaryLines, writeSheets } from '../../src/lib/formats/index.js';
import { file, load, named, namesOf, parentsOf, refusal, said, turtle } from './files.js';

const TREE = { R: '', 'R-0': 'R', 'R-09': 'R-0', R1: 'R' };

describe('tables of classes', () => {
  test.each([
    [
      'a parent column',
      '类号,类名,上位类\nR,医药,\nR-0,理论,R\nR-09,医学史,R-0 理论\nR1,预防医学,医药'
    ],
    ['English headers', 'Caption;Class number\n医药;R\n理论;R-0\n医学史;R-09\n预防医学;R1'],
    [
      'titles, gaps and stray spaces',
      '分类表,,\n\n 分类号 ,　类名,\n,,\nＲ,医药\n r-0 , "理论"\nR－09②,医学史\nR1,预防医学\n'
    ],
    [
      'no header, and parents by id',
      '1\t医药\tR\t0\n2\t理论\tR-0\t1\n5\t医学史\tR-09\t2\n7\t预防医学\tR1\t1'
    ],
    ['no header, and two columns', 'R,医药\nR-0,理论\nR-09,医学史\nR1,预防医学'],
    [
      'a line that names the delimiter',
      'sep=|\n类号|类名\nR|医药\nR-0|理论\nR-09|医学史\nR1|预防医学'
    ],
    ['a level column', '层级,类名\n1,R 医药\n2,R-0 理论\n3,R-09 医学史\n2,R1 预防医学'],
    [
      'a column for each level',
      '一级类目,二级类目,三级类目\nR 医药,R-0 理论,R-09 医学史\nR 医药,R1 预防医学,'
    ],
    [
      'a bulleted outline',
      '# 分类表\n\n* R 医药\n  * R-0 理论\n    * R-09 医学史\n  * R1 预防医学'
    ],
    ['an outline indented by tabs', 'R\t医药\n\tR-0\t理论\n\t\tR-09\t医学史\n\tR1\t预防医学'],
    ['an outline indented by wide spaces', 'R医药\n　R-0理论\n　　R-09医学史\n　R1预防医学'],
    [
      'a Markdown table with a total',
      '| 类号 | 类名 |\n|---|---|\n| R | 医药 |\n| R-0 | 理论 |\n| R-09 | 医学史 |\n| R1 | 预防医学 |\n| 合计 | 4 |'
    ],
    ['a plain list', 'R 医药\nR-0 理论\nR-09 医学史\nR1 预防医学']
  ])('the same tree comes from %s', async (_, text) => {
    const { vocabulary } = await load('classes.txt', text);
    expect(parentsOf(vocabulary)).toEqual(TREE);
    expect(namesOf(vocabulary)).toEqual(['R 医药', 'R-0 理论', 'R-09 医学史', 'R1 预防医学']);
  });

  test.each([
    [
      ['B3', 'B31/39', 'B313', 'B313.1', 'B302'],
      ['', 'B3', 'B31-39', 'B313', 'B3']
    ],
    [
      ['TU11', 'TU112.2', 'TU112.2+6', 'T'],
      ['T', 'TU11', 'TU112.2', '']
    ],
    [
      ['500', '510', '516', '516.3', '020'],
      ['', '500', '510', '516', '']
    ],
    [
      ['1', '1.1', '1.10', '11'],
      ['', '1', '1', '']
    ]
  ])('the hierarchy of %j follows the numbers', async (numbers, parents) => {
    const { vocabulary } = await load(
      'classes.csv',
      `类号,类名\n${numbers.map((number) => `${number},类`).join('\n')}`
    );
    expect(Object.keys(parentsOf(vocabulary)).length).toBe(numbers.length);
    expect(
      [...vocabulary.concepts.values()].map(({ broader }) => broader?.[0].split('#')[1] ?? '')
    ).toEqual(parents);
  });

  test.each([
    ['U469.1/.79', 'U469.1', 'U469.79'],
    ['B302/305', 'B302', 'B305'],
    ['I3/7', 'I3', 'I7'],
    ['K833/7', 'K833', 'K837'],
    ['TS91/TS97', 'TS91', 'TS97']
  ])('the span %s runs from %s to %s', (span, begin, end) => {
    expect(spanEnds(span)).toEqual([begin, end]);
  });

  test('IRIs are minted from the class number under the base, whatever the order of the rows', async () => {
    const rows = ['[Q89],环境生物学', 'U469.1/.79,各种汽车'];
    for (const order of [rows, rows.toReversed()]) {
      const { vocabulary } = await load('a.csv', `类号,类名\n${order.join('\n')}`, {
        base: 'http://example.org/CLC_v5'
      });
      expect(named(vocabulary, '[Q89] 环境生物学').iri).toBe('http://example.org/CLC_v5#Q89');
      expect(named(vocabulary, 'U469.1/.79 各种汽车')).toMatchObject({
        iri: 'http://example.org/CLC_v5#U469.1-.79',
        span: true
      });
    }
  });

  test('a repeated row is merged, and a number with another caption is kept apart with a warning', async () => {
    const { vocabulary, summary } = await load(
      'a.csv',
      '类号,类名\nR1,卫生（总论）\nR1,卫生(总论)\nR1,预防医学'
    );
    expect(namesOf(vocabulary)).toEqual(['R1 卫生（总论）', 'R1 预防医学']);
    expect(said(summary)).toMatch(/merged.*on line 3[^]*another caption.*on line 4/);
  });

  test('bare numbers under a class are its auxiliary table', async () => {
    const { vocabulary } = await load(
      'a.md',
      '- I 文学\n  - I29 民族文学\n    - 2 诗歌\n  - I3 各国文学\n    - 2 诗歌\n- J 艺术'
    );
    expect(Object.keys(parentsOf(vocabulary))).toEqual([
      'I',
      'I29',
      'I29Auxi_2',
      'I3',
      'I3Auxi_2',
      'J'
    ]);
    expect(Object.values(vocabulary.subSchemes)).toEqual(['I29Auxi', 'I3Auxi']);
  });

  test('every row and column that is not used is listed with its reason', async () => {
    const { summary } = await load(
      'a.csv',
      '分类表\n类号,类名,注释,册次\n01,理论,,上\n,,孤注,\n1月2日,方法,,\n类号,类名,注释,册次\n'
    );
    expect(summary.unused.map(({ line, reason }) => [line, reason.en]).sort()).toEqual([
      [1, 'a title above the header'],
      [4, 'the row has no term, caption or class number'],
      [5, expect.stringContaining('into a date')],
      [6, 'the header, repeated']
    ]);
    expect(said(summary)).toContain('columns not read: 册次');
    expect(summaryLines(summary, 1).at(-1)?.en).toBe('  and 3 more not used');
  });
});

describe('tables of terms', () => {
  const TERMS = `主题词,拼音,英译名,代（D）,用,属,分,参,族,分类号,注释
    传声器,chuan sheng qi,Microphones; Mikes,话筒、微音器,,电声器件,"电容传声器
    无线传声器",振膜,换能器,TN641⑦ TU112.2+6,"含""送话器"""
    麦克风,,,,传声器,,,,,,
    振膜\\传声器,,,,,,,,,,`;

  test('a thesaurus table gives labels, links, class numbers and notes', async () => {
    const { vocabulary } = await load('terms.csv', TERMS, { base: 'urn:x:' });
    const term = named(vocabulary, '传声器');
    expect(term.labels.map(({ text }) => text)).toEqual([
      '传声器',
      '话筒',
      '微音器',
      'chuan sheng qi',
      'Microphones',
      'Mikes',
      '麦克风'
    ]);
    expect(term).toMatchObject({
      broader: ['urn:x:#电声器件'],
      narrower: ['urn:x:#电容传声器', 'urn:x:#无线传声器'],
      related: ['urn:x:#振膜'],
      top: ['urn:x:#换能器'],
      classNumbers: ['TN641⑦', 'TU112.2+6'],
      notes: [{ text: '含"送话器"' }]
    });
    expect(term.notation).toBeUndefined();
    expect(named(vocabulary, '振膜\\传声器')).toMatchObject({
      kind: 'compound',
      parts: ['urn:x:#振膜', term.iri]
    });
  });

  test('quotation marks that are part of a name stay', async () => {
    const { vocabulary } = await load(
      'terms.tsv',
      '主题词\t注释\n"三个代表"重要思想\t\n5" 软盘\t"甲\t乙"\n'
    );
    expect(namesOf(vocabulary)).toEqual(['"三个代表"重要思想', '5" 软盘']);
  });

  test('entries as a thesaurus prints them are no hierarchy of classes', async () => {
    const text = '传声器\n　TN641⑦\n　D 话筒\n　　微音器\n　S 电声器件\n麦克风\n　Y 传声器\n';
    const { vocabulary } = await load('terms.txt', text);
    expect(parentsOf(vocabulary)).toEqual({ 传声器: '电声器件', 电声器件: '' });
    const { labels, classNumbers } = named(vocabulary, '传声器');
    expect(labels.map((label) => label.text)).toEqual(['传声器', '话筒', '微音器', '麦克风']);
    expect(classNumbers).toEqual(['TN641⑦']);
  });

  test('a term that is also a heading stays a term', async () => {
    const { vocabulary } = await load('terms.txt', '主题词\n标引\n分类号\n主题词\n');
    expect(namesOf(vocabulary)).toEqual(['标引', '分类号', '主题词']);
  });

  test.each([
    'header:,label,broader',
    '名目=label,所属=broader',
    'header:label=2,broader=3',
    'label=名目,所属=属'
  ])('columns that are not recognised can be given as %s', async (columns) => {
    const text = '出处,名目,所属\n甲书,汽车,\n乙书,客车,汽车\n';
    expect((await refusal(load('a.csv', text))).message).toContain('--columns');
    expect(parentsOf((await load('a.csv', text, { columns })).vocabulary)).toEqual({
      汽车: '',
      客车: '汽车'
    });
  });

  test('an unknown kind of column or an open quote is refused', async () => {
    expect((await refusal(load('a.csv', TERMS, { columns: 'lable' }))).message).toContain(
      '“lable” is no kind of column'
    );
    expect(await refusal(load('a.csv', '主题词,注释\n客车,\n"汽车,\n货车,\n'))).toMatchObject({
      line: 3,
      message: expect.stringContaining('never closed')
    });
  });
});

describe('workbooks', () => {
  const rows = [
    ['类号', '类名'],
    ['01', '=理论'],
    [469.10000000000008, '客车']
  ];
  const edited = async (change: (xml: string) => string): Promise<Uint8Array> => {
    const parts = unzipSync(await writeSheets([{ name: 'a', rows }]));
    const name = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) });
  };

  test('every sheet with a known header is read, class numbers as text', async () => {
    const sheets = [
      { name: '封面', rows: [['内部资料']] },
      { name: 'a', rows },
      { name: 'a', rows: [rows[0], ['02', '方法']] }
    ];
    const { vocabulary, summary } = await load('a.xlsx', await writeSheets(sheets));
    expect(namesOf(vocabulary)).toEqual(['01 =理论', '469.1 客车', '02 方法']);
    expect(summary.unused.map(({ text }) => text)).toEqual(['封面']);
  });

  test('a cell far out on the grid, or a part that unpacks hugely, is refused', async () => {
    const far = await edited((xml) =>
      xml.replace('r="3"', 'r="1000000"').replace('r="B3"', 'r="XFD1000000"')
    );
    expect((await refusal(load('a.xlsx', far))).message).toContain('cells');
    const padded = await edited((xml) => xml + ' '.repeat(40_000_000));
    expect((await refusal(load('a.xlsx', padded))).message).toContain('times its size');
  });
});

describe('a preview', () => {
  test('shows the header, the first rows and their roles', async () => {
    expect(await previewFile(file('a.csv', '分类表\n类号,类名,册次\nR,医药\n'))).toEqual({
      format: 'CSV',
      encoding: 'UTF-8',
      labels: ['医药'],
      table: {
        header: ['类号', '类名', '册次'],
        rows: [['R', '医药', '']],
        roles: ['notation', 'label', undefined]
      }
    });
  });

  test('shows a table whose columns cannot be recognised', async () => {
    const { table } = await previewFile(file('a.csv', '甲,乙,丙\n丁,戊,己\n'));
    expect(table).toEqual({
      header: undefined,
      rows: [
        ['甲', '乙', '丙'],
        ['丁', '戊', '己']
      ],
      roles: [undefined, undefined, undefined]
    });
  });

  test('reads only the start of a big file', async () => {
    const text = turtle(`${'t:a skos:prefLabel "客车" .\n'.repeat(100_000)}this is never reached`);
    expect((await previewFile(file('a.ttl', text))).labels).toEqual(['客车']);
  });
});
