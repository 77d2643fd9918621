import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { statementsOf } from '../../src/lib/core/pairing.js';
import { previewOutcome, readMappings } from '../../src/lib/formats/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import {
  AUTHORITY,
  book,
  CODED,
  collection,
  iso,
  joined,
  lacksYaz,
  term,
  TERM_RECORDS,
  xml,
  yaz
} from '../support/marc.js';
import { claims, file, load, named, namesOf, parentsOf, refusal, said } from './files.js';

const NAMES = ['医学史', '张仲景(150-219)', '客车', '卧铺客车', '图书馆学'];
const MARC21 = '00000nz  a2200000n  4500';
const CLASS21 = '00000nw  a2200000n  4500';
const FIXED = '008 200101|||anz|nbabn';
const CLASSES = '类号,类名\nR-09,医学史\nU469,各种汽车\nU469.1,客车';

const reasons = ({ unused }) => unused.map(({ text, reason }) => `${text}: ${reason.en}`);

async function mapped(source, target, options = {}) {
  const { alignment, summaries } = await loadSides({
    source: { path: source, ...options },
    target: { path: target }
  });
  const statements = [...alignment.pairs()].flatMap(statementsOf);
  return { statements, claims: claims(statements).sort(), told: summaries.map(said).join('\n') };
}

describe('CNMARC authority records', () => {
  test('give headings, entry terms, pinyin, links, notes and class numbers', async () => {
    const { vocabulary, summary } = await load('cct.iso', joined(TERM_RECORDS, '\r\n'));
    expect([namesOf(vocabulary), summary.encoding]).toEqual([NAMES, 'GB18030']);
    expect(named(vocabulary, '医学史')).toMatchObject({
      iri: 'http://example.org/vocab/cct#S1',
      labels: [
        { text: '医学史', language: 'zh' },
        { text: 'yi xue shi', language: 'pinyin' },
        { text: '医史', kind: 'alt' }
      ],
      related: ['http://example.org/vocab/cct#S2'],
      classNumbers: ['R-09']
    });
    expect(named(vocabulary, '张仲景(150-219)').kind).toBe('person');
    expect(named(vocabulary, '客车').notes).toEqual([{ kind: 'scopeNote', text: '总论入此。' }]);
    expect(parentsOf(vocabulary)).toMatchObject({ S4: 'S3', S3: '' });
    expect(said(summary)).toContain(
      'fields that gave nothing, and are kept for export as MARC: 100 (5), 801 (4)'
    );
  });

  test('a heading with subdivisions is a string of its terms', async () => {
    const records = [
      term('S1', '250 ##$a医学史'),
      term('S2', '215 ##$a中国'),
      term('S3', '250 ##$a医学史$y中国')
    ];
    const { vocabulary } = await load('a.iso', joined(records), { base: 'http://x.example/t/' });
    expect(named(vocabulary, '医学史-中国')).toMatchObject({
      kind: 'compound',
      parts: ['http://x.example/t/S1', 'http://x.example/t/S2']
    });
  });

  test('a reference record is an entry term, and a deleted one is discontinued', async () => {
    const { vocabulary, summary } = await load(
      'a.iso',
      joined([
        term('S1', '250 ##$a传声器'),
        iso('00000ny  j2200000   450 ', ['001 Y1', CODED, '250 ##$a话筒', '310 0#$a见$b传声器']),
        iso('00000ny  j2200000   450 ', ['001 Y2', CODED, '250 ##$a喇叭', '310 0#$a见$b扬声器']),
        iso('00000dx  j2200000   450 ', ['001 S2', CODED, '250 ##$a微音器'])
      ])
    );
    expect(named(vocabulary, '传声器').labels.map(({ text }) => text)).toEqual(['传声器', '话筒']);
    expect(named(vocabulary, '微音器').entryType).toBe('discontinued');
    expect(reasons(summary)).toEqual(['喇叭: record 3 is a reference to no heading that is here']);
  });

  test('a link to namesakes is not guessed, unless its control number settles it', async () => {
    const { vocabulary, summary } = await load(
      'a.iso',
      joined([
        term('S1', '250 ##$a杜鹃'),
        term('S2', '250 ##$a杜鹃'),
        term('S3', '250 ##$a映山红', '550 ##$5g$a杜鹃'),
        term('S4', '250 ##$a布谷鸟', '550 ##$5g$3S2$a杜鹃')
      ])
    );
    expect(parentsOf(vocabulary)).toMatchObject({ S3: '', S4: 'S2' });
    expect(said(summary)).toContain(
      'several records share were not made (1, such as 映山红 → 杜鹃)'
    );
  });

  test('two records with one control number stay two concepts, unless they are the same', async () => {
    const [first, second] = [term('S1', '250 ##$a客车'), term('S1', '250 ##$a货车')];
    const { vocabulary, summary } = await load('a.iso', joined([first, second, first]));
    expect(namesOf(vocabulary)).toEqual(['客车', '货车']);
    expect(reasons(summary)).toEqual(['客车: record 3 repeats record 1']);
  });

  test('links cross the files of a side', async () => {
    const parts = [{ path: file('b.iso', TERM_RECORDS[3]) }];
    expect(parentsOf((await load('a.iso', TERM_RECORDS[2], { parts })).vocabulary).S4).toBe('S3');
  });

  test('a user can say what a field or a part of one holds', async () => {
    const record = term('S1', '250 ##$a客车$ecoaches', '686 ##$aU469.1', '690 ##$aX1');
    const columns = '686=classNumber, 690=ignored, 250$a=label, 250$e=english';
    expect(named((await load('a.iso', record, { columns })).vocabulary, '客车')).toMatchObject({
      classNumbers: ['U469.1'],
      labels: [{ text: '客车' }, { text: 'coaches', language: 'en' }]
    });
    expect((await refusal(load('a.iso', record, { columns: '686=number' }))).message).toContain(
      '“686=number” does not say'
    );
  });

  test('a user can leave a subfield out', async () => {
    const record = term('S1', '250 ##$a医学史$z1997');
    const { vocabulary } = await load('cct.iso', record, { columns: '250$z=ignored' });
    expect(namesOf(vocabulary)).toEqual(['医学史']);
  });

  test('a subfield may list numbers and bar some, also beside a relation', async () => {
    const record = term('S1', '250 ##$a客车', '690 ##$aU469;U469.1;|R-09|$4BM');
    const { statements } = await mapped(file('cct.iso', record), file('t.csv', CLASSES));
    expect(statements.map((one) => `${one.object.split('#')[1]} ${one.relation}`).sort()).toEqual([
      'R-09 relatedMatch',
      'U469 broadMatch',
      'U469.1 broadMatch'
    ]);
  });

  test('numbers of several editions, and those of a reference record, are told of', async () => {
    const { summary } = await load(
      'cct.iso',
      joined([
        term('S1', '250 ##$a客车', '690 ##$aU469$v4', '690 ##$aU469.1$v5'),
        iso('00000ny  j2200000   450 ', [
          '001 S2',
          CODED,
          '250 ##$a巴士',
          '310 0#$b客车',
          '690 ##$aU46'
        ])
      ])
    );
    expect(said(summary)).toContain('one classification: 4 (1), 5 (1)');
    expect(said(summary)).toContain('were not used (1, such as 巴士 → U46)');
  });

  test('the preview shows a record beside what was made of it', async () => {
    const { records } = await previewOutcome(
      file('a.iso', joined(TERM_RECORDS)),
      { purpose: 'vocabulary' },
      {}
    );
    expect(
      records[0].fields.map(({ tag, text, gives }) => [tag, text, ...gives.map(({ en }) => en)])
    ).toContainEqual(['690', '## $aR-09 $v5', 'CLC number: R-09']);
    expect(records.map(({ number }) => number)).toEqual([1, 2, 3]);
  });

  test('books are no vocabulary, and records are no mapping file', async () => {
    expect((await refusal(load('a.iso', book('B1', '606 0#$a客车')))).message).toContain(
      'bibliographic records, not a vocabulary'
    );
    expect((await refusal(readMappings(file('a.iso', TERM_RECORDS[0])))).message).toContain(
      'read as a vocabulary'
    );
  });
});

describe('classification records', () => {
  const entry = (id, ...lines) => iso('00000nw  a2200000   450 ', [`001 ${id}`, CODED, ...lines]);
  const CLCMARC = joined([
    entry('C1', '250 ##$aU469$j各种汽车'),
    entry(
      'C2',
      '250 ##$aU469.1$j客车',
      '750 ##$a客车',
      '750 ##$a卧铺客车$4NM',
      '750 ##$a|医学史|',
      '750 ##$a飞艇'
    ),
    entry('C3', '250 ##$a[U469.2]$j货车'),
    entry('C4', '250 ##$aU469.3$j旧车$9t'),
    entry('C5', '250 ##$z2$a1$j世界')
  ]);

  test('get their parents from their numbers, and their types from brackets or a named subfield', async () => {
    const { vocabulary } = await load('clc.iso', CLCMARC, { columns: '250$9=entryType' });
    expect(namesOf(vocabulary)).toEqual([
      'U469 各种汽车',
      'U469.1 客车',
      '[U469.2] 货车',
      '{U469.3} 旧车',
      '1 世界'
    ]);
    expect(parentsOf(vocabulary)).toEqual({ C1: '', C2: 'C1', C3: 'C1', C4: 'C1', C5: '' });
    expect(named(vocabulary, '1 世界').scheme).toBeDefined();
  });

  test('state their own direction of the mappings, as the records of terms do theirs', async () => {
    const { claims, told } = await mapped(
      file('cct.iso', joined(TERM_RECORDS)),
      file('clc.iso', CLCMARC)
    );
    expect(claims).toEqual([
      'C2 closeMatch S3',
      'C2 narrowMatch S4',
      'C2 relatedMatch S1',
      'S3 closeMatch C2',
      'S4 closeMatch C1'
    ]);
    expect(told).toContain('U469.1 客车 | 飞艇: it names no single concept of cct');
  });

  test('in MARC 21 name their parent, and their index terms are entry terms', async () => {
    const { vocabulary, statements } = await load(
      'a.xml',
      collection(
        xml(CLASS21, ['001 1', FIXED, '040 ##$beng', '153 ##$a600$c699$jTechnology']),
        xml(CLASS21, [
          '001 2',
          FIXED,
          '040 ##$beng',
          '153 ##$a610$e0$e600$f699$jMedicine',
          '750 #7$aHeilkunde$0(DE-588)4-1$2gnd'
        ])
      )
    );
    expect(parentsOf(vocabulary)).toEqual({ 1: '', 2: '1' });
    expect(named(vocabulary, '610 Medicine').labels[1]).toEqual({
      text: 'Heilkunde',
      kind: 'alt',
      language: 'en'
    });
    expect(statements).toMatchObject([
      { relation: 'closeMatch', object: 'http://d-nb.info/gnd/4-1' }
    ]);
  });
});

describe('MARC 21 authority records', () => {
  const heading = (id, ...lines) => xml(MARC21, [`001 ${id}`, FIXED, '040 ##$bger', ...lines]);

  test('take their IRI from 024, and their language from 040', async () => {
    const { vocabulary } = await load(
      'a.xml',
      collection(
        heading('1', '024 7#$ahttp://x.example/a$2uri', '150 ##$aGeschichte'),
        heading('2', '100 1#$aMuster, Erika,$d1900-1980$xBriefe', '550 ##$wg$0http://x.example/a')
      )
    );
    expect(named(vocabulary, 'Muster, Erika (1900-1980)--Briefe')).toMatchObject({
      broader: ['http://x.example/a'],
      labels: [{ language: 'de' }]
    });
  });

  test('map by the relation in $4, and only into the scheme that they name', async () => {
    const source = file(
      'a.xml',
      collection(
        heading('1', '150 ##$aBusse', '065 ##$aU469.1$2clc$4=EQ', '083 04$a629.2$223$4BM'),
        heading('2', '150 ##$aArztbiografie', '065 ##$aR-092$2clc$4BM', '065 ##$aU469$2rvk')
      )
    );
    const { claims, statements } = await mapped(
      source,
      file('中图法 clc.csv', `${CLASSES}\n629.2,同号`)
    );
    expect(claims).toEqual(['1 exactMatch U469.1', '2 broadMatch R-09']);
    expect(statements.find(({ relation }) => relation === 'broadMatch').givenNumber).toBe('R-092');
  });

  test('a heading of another thesaurus is not taken for its namesake on the other side', async () => {
    const source = file(
      'a.xml',
      collection(heading('1', '150 ##$aBus', '750 #7$a客车$0(DE-588)4-1$2gnd'))
    );
    expect((await mapped(source, file('b.csv', '主题词\n客车'))).claims).toEqual([]);
  });

  test.each(['\x1b(NmOSKWA\x1b(B', 'H\x1bb2\x1bsO'])(
    'in MARC-8 with the escape of %j are refused',
    async (text) => {
      const record = iso(MARC21, ['001 1', FIXED, `150 ##$a${text}`]);
      expect((await refusal(load('a.mrc', record))).message).toContain('MARC-8');
    }
  );

  test('in MARC-8 are refused, and not read as nonsense', async () => {
    const record = iso('00000nz   2200000n  4500', ['001 1', FIXED, '150 ##$aCaf\xe2es'], 'latin1');
    expect((await refusal(load('a.mrc', record))).message).toMatch(/record 1 .*MARC-8/);
  });
});

describe('a damaged record is named by its number and costs no other', () => {
  const [third] = TERM_RECORDS.slice(2);
  const changed = (from, to) => Buffer.from(third.toString('latin1').replace(from, to), 'latin1');

  test.each([
    ['cut short', third.subarray(0, -30)],
    ['cut in its directory', third.subarray(0, 40)],
    ['a byte lost', changed('U469.1', 'U4691')],
    ['a byte too many', changed('U469.1', 'U469.11')],
    ['a spoilt directory', changed(/330\d/, '330x')],
    ['half a character', changed(/.(?=\x1e {2}\x1faU)/s, ' ')] // eslint-disable-line no-control-regex
  ])('%s', async (_, damaged) => {
    const { vocabulary, summary } = await load('a.iso', joined(TERM_RECORDS.with(2, damaged)));
    expect(namesOf(vocabulary)).toEqual(NAMES.toSpliced(2, 1));
    expect(reasons(summary)).toEqual([expect.stringContaining('record 3 cannot be read')]);
  });

  test('wherever a record is cut', async () => {
    const cuts = fc.record({
      at: fc.nat(4),
      kept: fc.integer({ min: 1, max: 100 }),
      between: fc.constantFrom('', '\n', '\r\n')
    });
    const property = fc.asyncProperty(cuts, async ({ at, kept, between }) => {
      const bytes = joined(TERM_RECORDS.with(at, TERM_RECORDS[at].subarray(0, kept)), between);
      const { vocabulary, summary } = await load('a.iso', bytes);
      expect(namesOf(vocabulary)).toEqual(NAMES.toSpliced(at, 1));
      expect(reasons(summary)).toEqual([expect.stringContaining(`record ${at + 1} `)]);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each([
    ['a bare &', (record) => record.replace('货车', '货 & 车')],
    ['no closing tag', (record) => record.replace('</record>', '')],
    ['no opening tag', (record) => record.replace('<record>', '')]
  ])('in XML, %s', async (_, spoil) => {
    const [a, b, c] = ['客车', '货车', '轿车'].map((name, i) =>
      xml(AUTHORITY, [`001 S${i}`, `250 ##$a${name}`])
    );
    const { vocabulary, summary } = await load(
      'a.xml',
      collection(a, spoil(b), `<!-- ${b} -->`, c)
    );
    expect(namesOf(vocabulary)).toEqual(['客车', '轿车']);
    expect(reasons(summary)).toEqual([expect.stringMatching(/^S1: record 2 cannot be read/)]);
  });
});

describe('the same records read alike', () => {
  const inUtf8 = (id, name) => iso(AUTHORITY, [`001 ${id}`, CODED, `250 ##$a${name}`], 'utf8');
  const record = xml(AUTHORITY, ['001 S1', '250 ##$a客车']);
  const reply = (data) =>
    `<searchRetrieveResponse><records><record><recordData>${data}</recordData></record></records></searchRetrieveResponse>`;

  test.each([
    [
      'without record ends',
      joined(
        TERM_RECORDS.map((one) => one.subarray(0, -1)),
        '\r\n'
      )
    ],
    [
      'saved as UTF-8 by a text editor',
      Buffer.from(`\ufeff${iconv.decode(joined(TERM_RECORDS, '\n'), 'gbk')}`)
    ],
    ['in a file of mixed encodings', joined(TERM_RECORDS.with(4, inUtf8('S5', '图书馆学')))]
  ])('%s', async (_, bytes) => {
    const { vocabulary, summary } = await load('a.txt', bytes);
    expect([namesOf(vocabulary), summary.unused]).toEqual([NAMES, []]);
  });

  test.each([
    ['with a prefix', collection(record).replace(/<(\/?)(?=\w)/g, '<$1marc:')],
    ['in an SRU reply', reply(record.replace('<record>', '<record xmlns="http://www.nlc.cn/">'))],
    ['escaped in an SRU reply', reply(record.replaceAll('<', '&lt;'))],
    ['as XML in GBK', iconv.encode(`<?xml version="1.0" encoding="GBK"?>${record}`, 'gbk')]
  ])('%s', async (_, content) => {
    expect(namesOf((await load('a.xml', content)).vocabulary)).toEqual(['客车']);
  });

  test('in GBK that happens to be valid UTF-8', async () => {
    expect(namesOf((await load('a.iso', term('S1', '250 ##$a医学史'))).vocabulary)).toEqual([
      '医学史'
    ]);
  });

  test('across the chunks of a large file', async () => {
    const names = Array.from({ length: 4000 }, (_, i) => `主题${i}`);
    const records = names.map((name, i) => xml(AUTHORITY, [`001 S${i}`, `250 ##$a${name}`]));
    expect(namesOf((await load('a.xml', collection(...records))).vocabulary)).toEqual(names);
    const bytes = joined(
      names.map((name, i) => term(`S${i}`, `250 ##$a${name}`)),
      '\r\n'
    );
    expect(namesOf((await load('a.iso', bytes)).vocabulary)).toEqual(names);
  });

  test.skipIf(lacksYaz).each(['marc', 'marcxml', 'marcxchange'])(
    'as yaz-marcdump writes them in %s',
    async (format) => {
      const { stdout } = yaz(
        '-f',
        'gbk',
        '-t',
        'utf-8',
        '-o',
        format,
        file('a.iso', joined(TERM_RECORDS))
      );
      expect(namesOf((await load('b.dat', stdout)).vocabulary)).toEqual(NAMES);
    }
  );
});
