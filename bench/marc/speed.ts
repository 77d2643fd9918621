import assert from 'node:assert/strict';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ONT, SKOS } from '../../src/lib/core/namespaces.js';
import { dataField, type MarcRecord, type Subfield } from '../../src/lib/formats/marc/record.js';
import { iso2709Of, writeMarcXml } from '../../src/lib/formats/marc/write.js';
import { seeded } from '../../src/lib/matching/random.js';
import { catalogueOf } from '../../src/lib/server/workspace/catalogues.js';
import { withWorkspace } from '../../src/lib/server/workspace/workspace.js';
import { inScratchFolder, round, timeNode } from '../workspace/measure.js';

const CLASSES = 50_000;
const BOOKS_A_TERM = 1_000_000 / 180_000;
const CODED = dataField('100', [['a', '20200101achiy0120    ea']]);

const nameOf = (i: number, ending = '学'): string =>
  String.fromCharCode(0x4e00 + (i % 3000), 0x5e00 + Math.floor(i / 3000)) + ending;
const numberOf = (i: number): string => `F${10_000 + (i % CLASSES)}`;
const parentOf = (i: number): number => Math.floor(i / 8) - 1;
const pinyinOf = (i: number): string => `zhu ti ${i.toString(36)} xue`;

/** A made-up term with an entry term, pinyin, a broader term, a note and a class number. */
const termRecord = (i: number): MarcRecord => ({
  leader: '00000nx  j2200000   450 ',
  fields: [
    { tag: '001', data: `S${i}` },
    { tag: '005', data: '20200101120000.0' },
    CODED,
    dataField('250', [
      ['a', nameOf(i)],
      ['9', pinyinOf(i)]
    ]),
    dataField('330', [['a', `关于${nameOf(i)}的著作入此。`]]),
    dataField('450', [['a', nameOf(i, '论')]]),
    ...(i < 8
      ? []
      : [
          dataField('550', [
            ['5', 'g'],
            ['a', nameOf(parentOf(i))]
          ])
        ]),
    dataField('690', [
      ['a', numberOf(i)],
      ['v', '5']
    ]),
    dataField(
      '801',
      [
        ['a', 'CN'],
        ['b', 'LIB'],
        ['c', '20200101']
      ],
      ' 0'
    )
  ]
});

const termTurtle = (i: number): string =>
  `:S${i} a skos:Concept ; skos:prefLabel "${nameOf(i)}"@zh ; skos:altLabel "${nameOf(i, '论')}"@zh, "${pinyinOf(i)}"@zh-pinyin ;` +
  ` skos:scopeNote "关于${nameOf(i)}的著作入此。"@zh ; ont:CLC "${numberOf(i)}" ${i < 8 ? '' : `; skos:broader :S${parentOf(i)}`} .`;

/** A made-up book of about a kilobyte, with two subjects and a built number. */
function bookRecord(i: number, terms: number, random: () => number): MarcRecord {
  const [first, second, third] = [0, 1, 2].map(() => Math.floor(terms * random() ** 2));
  const year: Subfield = ['z', String(1900 + (i % 120))];
  return {
    leader: '00000nam0 2200000   450 ',
    fields: [
      { tag: '001', data: `B${i}` },
      dataField('010', [
        ['a', `978-7-${i}`],
        ['d', 'CNY68.00']
      ]),
      CODED,
      dataField(
        '200',
        [
          ['a', nameOf(first, '导论')],
          ['9', pinyinOf(i)],
          ['f', nameOf(i % 9000, '编')]
        ],
        '1 '
      ),
      dataField('330', [['a', nameOf(first, '的基本问题，').repeat(45)]]),
      dataField('606', [['a', nameOf(first)], ['x', nameOf(third)], ['y', '中国'], year], '0 '),
      dataField('606', [['a', nameOf(second)]], '0 '),
      dataField('690', [
        ['a', `${numberOf(random() < 0.7 ? first : i)}-${i % 100}`],
        ['v', '5']
      ])
    ]
  };
}

function writeRecords(path: string, count: number, recordOf: (i: number) => MarcRecord): void {
  for (let from = 0; from < count; from += 10_000) {
    const batch = Array.from({ length: Math.min(10_000, count - from) }, (_, i) =>
      iso2709Of(recordOf(from + i), 'gbk')
    );
    appendFileSync(path, batch.join(''), 'latin1');
  }
}

/** Imports one thesaurus as MARC and as Turtle, writes its records back, and counts a catalogue. */
export async function run(size = '180000'): Promise<void> {
  const terms = Number(size);
  const all = Array.from({ length: terms }, (_, i) => i);
  await inScratchFolder(async (folder) => {
    const file = (name: string) => join(folder, name);
    const prefixes = `@prefix skos: <${SKOS}> . @prefix ont: <${ONT}> . @prefix : <https://example.org/terms#> .\n`;
    writeFileSync(file('terms.ttl'), prefixes + all.map(termTurtle).join('\n'));
    writeRecords(file('terms.iso'), terms, termRecord);
    for (const chunk of writeMarcXml(all.map(termRecord)).chunks as Iterable<string>)
      appendFileSync(file('terms.xml'), chunk);
    const classes = all.slice(0, CLASSES).map((i) => `${numberOf(i)},${nameOf(i, '类')}`);
    writeFileSync(file('clc.csv'), `类号,类名\n${classes.join('\n')}`);

    const rows: Record<string, { seconds: number; megabytes: number; ratio?: number }> = {};
    const time = (name: string, ...words: string[]) => {
      const { seconds, megabytes } = timeNode('dist/cli.js', ...words);
      return (rows[name] = { seconds: round(seconds), megabytes: Math.round(megabytes) });
    };
    for (const name of ['terms.ttl', 'terms.iso', 'terms.xml']) {
      const { seconds } = time(
        `import ${name}`,
        'import',
        file(`${name}.sqlite`),
        file(name),
        file('clc.csv')
      );
      rows[`import ${name}`].ratio = round(seconds / rows['import terms.ttl'].seconds);
      const pairs = await withWorkspace(file(`${name}.sqlite`), (opened) =>
        opened.read(({ alignment }) => alignment.size)
      );
      assert.equal(pairs, terms, name);
    }
    const workspace = file('terms.iso.sqlite');
    time('export as ISO 2709', 'export', workspace, '-o', file('back.iso'));
    assert.equal(statSync(file('back.iso')).size, statSync(file('terms.iso')).size);

    const [books, random] = [Math.round(terms * BOOKS_A_TERM), seeded(1)];
    writeRecords(file('books.iso'), books, (i) => bookRecord(i, terms, random));
    time(
      `count ${books} books, ${Math.round(statSync(file('books.iso')).size / 2 ** 20)} MB`,
      'catalogue',
      workspace,
      file('books.iso')
    );
    const counts = await withWorkspace(workspace, (opened) => opened.read(catalogueOf));
    assert.ok([...(counts?.values() ?? [])].reduce((sum, { records }) => sum + records, 0) > books);
    console.table(rows);
  });
}
