import { writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { NO_MATCH, type Statement } from '../../src/lib/core/statement.js';
import {
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  readMappings,
  writeMappings,
  type GraphFormatId,
  type ReadOptions
} from '../../src/lib/formats/index.js';
import { bytesOf, C, claims, file, refusal, said, sides, T, textOf } from './files.js';
import { jskosFaults } from './outside.js';

const both = await sides();
const read = (name: string, text: string, options?: ReadOptions) =>
  readMappings(file(name, text), { ...both, ...options });
const write = (statements: Statement[], format: string) =>
  writeMappings({ ...both, statements }, format);

const BROAD: Statement = { subject: `${T}zhang`, relation: 'broadMatch', object: `${C}R-09` };
const NARROW: Statement = { subject: `${C}R-09`, relation: 'narrowMatch', object: `${T}zhang` };
const NONE: Statement = { subject: `${T}coach`, relation: 'mappingRelation', object: NO_MATCH };

describe('SSSOM', () => {
  const METADATA = `curie_map:\n  t: ${T}\n  c: "${C}"\nmapping_date: 2026-01-05\n`;
  const HEAD = METADATA.replace(/^(?=.)/gm, '#');
  const COLUMNS = 'subject_id\tpredicate_id\tobject_id\tmapping_justification';
  const ROW = 't:zhang\tskos:broadMatch\tc:R-09\tsemapv:MappingInversion';

  test('is written in canonical form', async () => {
    const set = {
      ...both,
      about: { mapping_set_id: ['https://example.org/set'] },
      statements: [{ ...BROAD, confidence: 0.12345, comment: '见"注"' }, NONE]
    };
    expect((await textOf(writeMappings(set, 'sssom'))).split('\n')).toEqual([
      '#curie_map:',
      `#  classes: ${C}`,
      '#  example: http://example.org/',
      '#  skos: http://www.w3.org/2004/02/skos/core#',
      `#  terms: ${T}`,
      '#mapping_set_id: https://example.org/set',
      '#license: https://w3id.org/sssom/license/unspecified',
      'subject_id\tsubject_label\tpredicate_id\tobject_id\tobject_label\tmapping_justification\tobject_source\tconfidence\tcomment',
      'terms:coach\t客车\tskos:mappingRelation\tsssom:NoTermFound\t\tsemapv:UnspecifiedMatching\texample:classes\t\t',
      'terms:zhang\t张仲景\tskos:broadMatch\tclasses:R-09\tR-09 医学史\tsemapv:UnspecifiedMatching\t\t0.123\t"见""注"""',
      ''
    ]);
  });

  test('proposals keep their rank within a subject', async () => {
    const statements = [
      { ...BROAD, object: `${C}X17` },
      NONE,
      BROAD,
      { ...BROAD, object: `${C}A` }
    ];
    const text = await textOf(writeMappings({ ...both, statements, keepOrder: true }, 'sssom'));
    expect((await read('a.tsv', text)).statements.map(({ object }) => object)).toEqual([
      NO_MATCH,
      `${C}X17`,
      `${C}R-09`,
      `${C}A`
    ]);
  });

  test('a slot that records share is said once, unless one of them lacks it', async () => {
    const tooled = { ...BROAD, slots: { mapping_tool: ['Duizhao'] } };
    const all = [tooled, { ...tooled, object: `${C}X17` }];
    expect(await textOf(write(all, 'sssom'))).toContain('#mapping_tool: "Duizhao"');
    expect(await textOf(write([...all, NONE], 'sssom'))).toContain('\tmapping_tool');
  });

  test('a justification of version 1.1 is read but not written', async () => {
    const { statements } = await read('a.tsv', `${HEAD}${COLUMNS}\n${ROW}\n`);
    expect(statements).toEqual([
      { ...BROAD, justification: 'MappingInversion', date: '2026-01-05', file: 'a.tsv' }
    ]);
    const written = await write(statements, 'sssom');
    expect(await textOf(written)).toContain('semapv:LogicalReasoning');
    expect(written.losses[0].en).toContain('MappingInversion');
  });

  test('the metadata may lie beside the file', async () => {
    const path = file('a.sssom.tsv', `${COLUMNS}\n${ROW}\n`);
    writeFileSync(path.replace('.tsv', '.yml'), METADATA);
    expect((await readMappings(path)).statements).toMatchObject([BROAD]);
  });

  test('a file that went through a spreadsheet still loads', async () => {
    const text =
      `#curie_map:,,,\r\n#  t: ${T},,,\r\n"#  c: ""${C}""",,,\r\n${COLUMNS}\r\n,,,\r\n${ROW}`.replaceAll(
        '\t',
        ','
      );
    expect((await read('a.csv', text)).statements).toMatchObject([BROAD]);
  });

  test('columns given for other files leave it alone', async () => {
    const { statements } = await read('a.tsv', `${HEAD}${COLUMNS}\n${ROW}\n`, {
      columns: 'object,subject'
    });
    expect(statements).toMatchObject([BROAD]);
  });

  test('a predicate that is no mapping is listed as unused', async () => {
    const { summary } = await read(
      'a.tsv',
      `${HEAD}${COLUMNS}\n${ROW}\n${ROW.replace('skos:broadMatch', 'rdfs:seeAlso')}\n`
    );
    expect(summary.unused).toMatchObject([
      { line: 7, reason: { en: '“rdfs:seeAlso” is no mapping relation' } }
    ]);
  });

  test.each([
    ['an undeclared prefix', `${HEAD}${COLUMNS}\nx${ROW}\n`, 6, 'not in the curie_map'],
    ['a row cut short', `${HEAD}${COLUMNS}\n${ROW.slice(0, 26)}`, 6, 'cut short'],
    ['a missing column', `${HEAD}subject_id\tobject_id\n`, 5, 'no column predicate_id'],
    ['metadata alone', HEAD, 5, 'no header row'],
    ['broken YAML', `#curie_map:\n#  t: "open\n${COLUMNS}\n`, 3, 'YAML']
  ])('%s is refused at its line', async (_, text, line, cause) => {
    expect(await refusal(read('a.tsv', text))).toMatchObject({
      line,
      message: expect.stringContaining(cause)
    });
  });
});

describe('tables of mappings', () => {
  test('concepts may be named by label, entry term or class number, and a cell may list several', async () => {
    const { statements } = await read(
      'a.csv',
      '主题词,分类号\n张机,R-09②；k826.2\n环境工程\\生物工程,X17(313)\n'
    );
    expect(claims(statements)).toEqual([
      'zhang closeMatch R-09',
      'zhang closeMatch K826.2',
      'string closeMatch X17'
    ]);
    expect(statements.map(({ givenNumber }) => givenNumber)).toEqual([
      'R-09②',
      undefined,
      'X17(313)'
    ]);
  });

  test('a table that starts with the class runs from class to term, even where the caption is a term', async () => {
    const { statements } = await read(
      'a.csv',
      '类号,类名,映射关系,主题词\nR-09,医学史,下位映射,张仲景\nR-09,医学史,直接对应,医学史\n'
    );
    expect(claims(statements)).toEqual(['R-09 narrowMatch zhang', 'R-09 closeMatch history']);
  });

  test('unknown headers are understood from the column of relations', async () => {
    const { statements } = await read(
      'a.csv',
      'Crosswalk,,\nOurs,How,Theirs\n张仲景,broaderMatch,R-09 医学史\n客车,(no match),\n'
    );
    expect(statements).toMatchObject([BROAD, NONE]);
  });

  test('details are read in the forms that spreadsheets give them', async () => {
    const text =
      'source;relation;target;confidence;date\n张仲景;BM;R-09;0,85;2026/1/5\n医学史;EQ;R-09;90%;01/02/2026\n';
    const { statements, summary } = await read('a.csv', text);
    expect(statements.map(({ confidence, date }) => [confidence, date])).toEqual([
      [0.85, '2026-01-05'],
      [0.9, undefined]
    ]);
    expect(said(summary)).toContain('“01/02/2026” on line 3');
  });

  test.each([
    '15.02.2026',
    '2/15/2026',
    '15 Feb 2026',
    'February 15, 2026',
    '2026年2月15日',
    '46068'
  ])('%s is a clear date', async (date) => {
    const { statements } = await read('a.tsv', `subject\tobject\tdate\nt:zhang\tR-09\t${date}\n`);
    expect(statements).toMatchObject([{ subject: `${T}zhang`, date: '2026-02-15' }]);
  });

  test('a failed lookup is never taken for "no match"', async () => {
    const text =
      'subject,relation,object\n张仲景,close,R-09\n客车,close,客车\n华佗,close,R-09\n张仲景,<,R-09\n张仲景,close,\n';
    const { statements, summary } = await read('a.csv', text);
    expect(statements).toHaveLength(1);
    expect(summary.unused.map(({ line, reason }) => `${line} ${reason.en}`)).toEqual([
      expect.stringMatching(/^3 “客车” names 2 concepts/),
      expect.stringMatching(/^4 “华佗” is not in/),
      expect.stringMatching(/^5 .*opposite ways/),
      expect.stringMatching(/^6 .*only one concept/)
    ]);
  });

  test('a table of which no row resolves is refused', async () => {
    expect(
      (await refusal(readMappings(file('a.csv', '主题词,分类号\n客车,U271\n')))).message
    ).toContain('no vocabulary to look it up in');
  });

  test('no exported cell can run as a formula', async () => {
    const statements = ['=1+1', '+1', '-1', '@SUM(A1)', '＝1'].map((comment) => ({
      ...BROAD,
      comment
    }));
    const csv = await textOf(write(statements, 'csv'));
    expect(csv.startsWith('\ufeffSubject label,')).toBe(true);
    for (const { comment } of statements) expect(csv).toContain(`,'${comment},`);
    const parts = unzipSync(await bytesOf(await write(statements, 'xlsx')));
    expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
    expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>=1+1<');
  });

  test.each(['csv', 'xlsx'])('%s with Chinese headers imports again', async (format) => {
    const statements: Statement[] = [
      { ...BROAD, author: '编目组', main: true, givenNumber: 'R-09②' }
    ];
    const bytes = await bytesOf(
      await writeMappings({ ...both, statements }, format, { language: 'zh' })
    );
    const again = await readMappings(file('a', bytes));
    expect([again.statements, again.summary.warnings]).toMatchObject([statements, []]);
  });
});

describe('JSKOS', () => {
  const bundle = (...iris: string[]) => ({ memberSet: iris.map((uri) => ({ uri })) });

  test('is valid, with both schemes, and nonCloseMatch as mappingRelation', async () => {
    const detailed: Statement = {
      ...BROAD,
      relation: 'nonCloseMatch',
      author: '编目组',
      date: '2026-01-05',
      confidence: 0.5
    };
    const text = await textOf(write([detailed, NONE], 'jskos'));
    expect(jskosFaults(text)).toEqual([]);
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    ).toMatchObject([
      { to: { memberSet: [] }, toScheme: { uri: both.target.iri } },
      {
        fromScheme: { uri: both.source.iri },
        type: [expect.stringMatching(/core#mappingRelation$/), expect.any(String)]
      }
    ]);
  });

  test('a combined mapping is not split into pairs', async () => {
    const records = [
      { from: bundle(`${T}coach`), to: bundle() },
      { from: bundle(`${C}X17`), to: bundle(`${T}a`, `${T}b`) }
    ];
    const { statements, summary } = await read('a.json', JSON.stringify(records, undefined, 2));
    expect(statements).toMatchObject([NONE]);
    expect(summary.unused[0].reason.en).toContain('combination');
  });
});

describe('the Alignment format', () => {
  test.each(['', '#'])('in the namespace ending %j, A < B means that B is broader', async (end) => {
    const cell = (relation: string): string =>
      `<map><Cell><entity1 rdf:resource="${T}zhang"/><entity2 rdf:resource="${C}R-09"/><relation>${relation}</relation></Cell></map>`;
    const text = `<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment${end}"
      xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Alignment>${['&lt;', '&gt;', '=', '%'].map(cell).join('')}</Alignment></rdf:RDF>`;
    const { statements, summary } = await read('a.rdf', text);
    expect(claims(statements)).toEqual([
      'zhang broadMatch R-09',
      'zhang narrowMatch R-09',
      'zhang exactMatch R-09'
    ]);
    expect(summary.unused).toHaveLength(1);
  });

  test('a reciprocal pair is one cell from source to target, and what is left out is said', async () => {
    const written = await write(
      [NARROW, BROAD, NONE, { ...BROAD, object: `${C}X17`, negated: true }],
      'alignment'
    );
    const cells = (await textOf(written)).match(/<Cell>[^]*?<\/Cell>/g);
    expect(cells).toEqual([expect.stringMatching(/entity1 [^>]*#zhang"[^]*<relation>&lt;</)]);
    expect(written.losses.map(({ en }) => en).join()).toMatch(/no match.*rejections were left out/);
  });
});

describe.each(['en', 'zh'] as const)('a mapping that awaits review, written in %s', (language) => {
  const plain: Statement = { ...BROAD, subject: `${T}history` };

  test.each(MAPPING_FORMATS)(
    'comes back from $id as an ordinary one, with a warning',
    async ({ id, extension }) => {
      const set = { ...both, statements: [plain, { ...BROAD, main: true, queued: true } as const] };
      const path = file(`a${extension}`, await bytesOf(await writeMappings(set, id, { language })));
      const { statements, summary } = await readMappings(path, both);
      expect(statements).toEqual(
        [plain, { ...BROAD, main: true }].map((one) => ({ ...one, file: summary.file }))
      );
      expect(summary.warnings.map(({ en }) => en)).toEqual([
        expect.stringMatching(
          /awaiting review were taken as ordinary mappings \(1, such as .?zhang/
        )
      ]);
      expect(summary.unused).toEqual([]);
    }
  );

  test('is marked in the `other` of SSSOM and in a column of a table', async () => {
    const set = { ...both, statements: [{ ...BROAD, queued: true } as const] };
    expect(await textOf(writeMappings(set, 'sssom', { language }))).toContain('\tqueued=true\n');
    expect(await textOf(writeMappings(set, 'csv', { language }))).toContain(
      { en: ',Awaiting review,', zh: ',待复核,' }[language]
    );
  });
});

test('in RDF, a rejection or "no match" asserts no mapping', async () => {
  const text = await textOf(write([NONE, { ...BROAD, negated: true }], 'turtle'));
  expect(text).not.toMatch(/^ {2}skos:/m);
});

test('the pure SKOS profile writes nonCloseMatch as mappingRelation, and says so', async () => {
  const written = await writeMappings(
    { ...both, statements: [{ ...BROAD, relation: 'nonCloseMatch' }] },
    'turtle',
    { profile: 'skos' }
  );
  expect(claims((await read('a.ttl', await textOf(written))).statements)).toEqual([
    'zhang mappingRelation R-09'
  ]);
  expect(written.losses).toHaveLength(1);
});

test('the extension picks the format', () => {
  const names = ['a.sssom.tsv', 'a.TSV', 'a.rdf', 'a.alignment.rdf', 'a.ndjson', 'a.doc'];
  expect(names.map(mappingFormatOf)).toEqual([
    'sssom',
    'sssom',
    'rdfxml',
    'alignment',
    'jskos',
    undefined
  ]);
});

test('the longest of the other extensions picks the format too', () => {
  const names = ['a.xml', 'a.edoal.xml', 'a.align', 'a.json', 'a.jsonl'];
  expect(names.map(mappingFormatOf)).toEqual([
    'rdfxml',
    'alignment',
    'alignment',
    'jsonld',
    'jskos'
  ]);
  expect(names.map(graphFormatOf)).toEqual(['rdfxml', 'rdfxml', 'rdfxml', 'jsonld', undefined]);
});

test('the formats are offered in a fixed order, the default first', () => {
  expect(
    [GRAPH_FORMATS, MAPPING_FORMATS].map((list) => list.map(({ id }) => id).join(' '))
  ).toEqual([
    'turtle ntriples rdfxml jsonld',
    'sssom turtle rdfxml jsonld jskos concordance alignment csv xlsx'
  ]);
  expectTypeOf<GraphFormatId>().toEqualTypeOf<'turtle' | 'ntriples' | 'rdfxml' | 'jsonld'>();
});
