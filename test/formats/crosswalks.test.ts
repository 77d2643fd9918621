import * as excel from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { withControls } from '../../src/lib/formats/choices.js';
import { readMappings, unusedSheets, writeSheets } from '../../src/lib/formats/index.js';
import { C, claims, file, load, namesOf, refusal, said, sides, T, turtle } from './files.js';

const both = await sides();
const read = (text, options?) => readMappings(file('walk.csv', text), { ...both, ...options });
const edition = async (name, rows) => (await load(name, `code,name\n${rows}`)).vocabulary;
const editions = {
  source: await edition('crafts-2011.csv', '1.1,Pottery\n21,Weaving\n22,Dyeing\n23,Felt'),
  target: await edition('crafts-2017.csv', '1.1,Ceramics\n21,Dyes\n22,Cloth\n24,Lace')
};

describe('the direction of a table', () => {
  test('is read aloud, and can be turned', async () => {
    const text = '分类号,主题词,映射关系\nR-09,医学史,直接对应\nR-09,张仲景,上位映射';
    expect(said((await read(text)).summary)).toContain(
      'line 3 says that “张仲景” is broader than “R-09 医学史”'
    );
    expect(claims((await read(text, { turn: true })).statements)[1]).toBe('zhang broadMatch R-09');
  });

  test('is asked for when both fit, unless the header names the vocabularies', async () => {
    const question = await refusal(read('Old,New\n21,22\n22,21\n1.1,21', editions));
    expect(question.message).toContain('--from-side target');
    for (const [text, choice] of [
      ['Old,New\n21,22', { fromSide: 'target' }],
      ['Edition 2017,Edition 2011\n21,22', {}]
    ]) {
      const [{ subject }] = (await read(text, { ...editions, ...choice })).statements;
      expect(editions.target.concepts.has(subject)).toBe(true);
    }
  });

  test('is not changed for a "no match" whose name only the other side has', async () => {
    const { statements, summary } = await read(
      '主题词,分类号\n张仲景,R-09\n医学史,R-09\n环境生物学,无对应'
    );
    expect([statements.length, summary.unused.length]).toEqual([2, 1]);
  });
});

describe('an end', () => {
  test.each(['R-09+X17', 'R-09 AND X17', `${C}R-09 + ${C}X17`])(
    '%s is one combination',
    async (cell) => {
      const { statements, combinations, summary } = await read(`source,target\n张仲景,${cell}`);
      expect(combinations).toMatchObject([
        { side: 'target', concept: { iri: statements[0].object, parts: [`${C}R-09`, `${C}X17`] } }
      ]);
      expect([statements.length, summary.unused]).toEqual([1, []]);
    }
  );

  test('is not cut down to the part that exists', async () => {
    const { statements, summary } = await read('source,target\n张仲景,R-09+Z99\n客车,U469.1+1');
    expect(claims(statements)).toEqual(['coach closeMatch U469.1']);
    expect(summary.unused).toMatchObject([{ line: 2 }]);
  });

  test.each(['R-09 NOT X17', 'R-09 AND NOT X17'])('%s is not read as a part', async (cell) => {
    const { statements, summary } = await read(
      `主题词,分类号,映射关系\n医学史,R-09,closeMatch\n张仲景,${cell},closeMatch`
    );
    expect([statements.length, summary.unused.length]).toEqual([1, 1]);
  });

  test('lists plain codes too, and 11 is not 1.1', async () => {
    const { statements, summary } = await read(
      'source,target\n21,21 22\n22,24\n23,24\n1.1,24\n11,22',
      editions
    );
    expect(claims(statements).slice(0, 2)).toEqual(['21 closeMatch 21', '21 closeMatch 22']);
    expect(summary.unused).toMatchObject([
      { line: 6, reason: { en: expect.stringContaining('dots') } }
    ]);
  });

  test('is found by its name when none of the IRIs is known', async () => {
    const { statements, summary } = await read(
      'subject IRI,subject label,object\nhttp://example.org/old/7,张仲景,R-09'
    );
    expect(claims(statements)).toEqual(['zhang closeMatch R-09']);
    expect(said(summary)).toContain('found by name');
  });

  test('in quotation marks is listed as unused', async () => {
    const cell = (from) =>
      `<map><Cell><entity1 rdf:resource="${from}"/><entity2 rdf:resource="${C}X17"/></Cell></map>`;
    const { statements, summary } = await read(
      `<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
       <Alignment>${[`${T}coach`, `['${T}zhang']`].map(cell).join('')}</Alignment></rdf:RDF>`
    );
    expect([statements.length, summary.unused.length]).toEqual([1, 1]);
  });
});

describe('the tables of other tools', () => {
  test("Cocoda's further notations combine, and its rows of a third scheme stay out", async () => {
    const { statements, combinations, summary } = await read(
      'fromScheme;fromNotation;toScheme;toNotation;toNotation2;type\nOLD;21;NEW;22;24;close\nOLD;23;NEW;;;\nOLD;22;NEW;21;;\nOLD;22;DDC;746;;exact',
      editions
    );
    expect(claims(statements)).toEqual([
      expect.stringMatching(/^21 closeMatch compound/),
      '23 mappingRelation NoTermFound',
      '22 mappingRelation 21'
    ]);
    expect([combinations.length, summary.unused[0].line]).toEqual([1, 5]);
  });

  test('rows of two schemes that both fit are not told apart by a guess', async () => {
    const text = 'fromScheme;fromNotation;toScheme;toNotation\nOLD;23;NEW;24\nOLD;23;DDC;22';
    expect((await refusal(read(text, editions))).message).toContain('both fit');
  });

  test("Usagi's unchecked rows are automatic, and concept 0 is no match", async () => {
    const { statements } = await read(
      'sourceCode,sourceName,mappingStatus,equivalence,conceptId,conceptName,mappingType\n7,张仲景,UNCHECKED,WIDER,R-09,医学史,MAPS_TO\n8,客车,APPROVED,UNMATCHED,0,Unmapped,MAPS_TO'
    );
    expect(claims(statements)).toEqual([
      'zhang broadMatch R-09',
      'coach mappingRelation NoTermFound'
    ]);
    expect(statements.map(({ automatic }) => automatic)).toEqual([true, undefined]);
  });

  test('a rejected row is no mapping, whatever its column is called', async () => {
    const { statements } = await read(
      'source,target,verdict\n张仲景,R-09,ACCEPTED\n客车,X17,REJECTED'
    );
    expect(claims(statements)).toEqual(['zhang closeMatch R-09']);
  });

  test('a column for each relation gives each its own', async () => {
    const { statements } = await read('主题词,近似映射,上位映射\n医学史,R-09,\n张仲景,,K826.2');
    expect(claims(statements)).toEqual(['history closeMatch R-09', 'zhang broadMatch K826.2']);
  });
});

describe('a mapping file is refused', () => {
  test('when nothing in it joins the two sides', async () => {
    const other = 't:zhang skos:exactMatch <http://example.com/w/1> .';
    expect((await refusal(read(turtle(other)))).message).toContain('none of its mappings joins');
    expect(
      said((await read(turtle(`${other} t:coach skos:closeMatch c:U271 .`))).summary)
    ).toContain('make no pairs (1');
  });

  test('when its codes mostly belong to other names', async () => {
    const text = 'source code,source name,target\n21,Dyeing,24\n22,Felt,24\n23,Weaving,24';
    expect((await refusal(read(text, editions))).message).toContain('another edition');
  });
});

test('unused rows come back as a workbook that, once mended, reads as the table did', async () => {
  const choices = { ...editions, fromSide: 'target', turn: true, bareRelation: 'broadMatch' };
  const { summary } = await read('Annex\nOld,New\n22,21\n21,021', choices);
  const sheets = unusedSheets([summary], 'en');
  expect(sheets[0].rows[1]).toEqual([
    '21',
    '021',
    'broadMatch',
    '“021” is not in crafts-2011',
    'walk.csv',
    4
  ]);
  sheets[0].rows[1][1] = '22';
  const mended = await readMappings(file('unused.xlsx', await writeSheets(sheets)), editions);
  const whole = await read('Old,New\n21,22', choices);
  expect(mended.statements).toMatchObject(
    whole.statements.map(({ subject, relation, object }) => ({ subject, relation, object }))
  );
  expect([mended.summary.unused, mended.summary.warnings]).toEqual([[], []]);
});

test('the browser is told of controls, not options', async () => {
  const { summary } = await read('主题词,分类号,映射关系\n张仲景,R-09,上位映射\n客车,U271,');
  for (const language of ['en', 'zh'] as const) {
    const text = summary.inferred.map((line) => withControls(line[language], language)).join();
    expect(text).not.toContain('--');
    expect(text).toMatch(/Turn the direction|调转方向/);
  }
});

describe.each(['xlsx', 'xls'])('a workbook in %s', (bookType) => {
  function saved(rows, merges = []) {
    const sheet = {
      ...excel.utils.aoa_to_sheet(rows),
      '!merges': merges.map(excel.utils.decode_range)
    };
    return excel.write(excel.utils.book_new(sheet, 'a'), { type: 'buffer', bookType });
  }

  test('shows its zeros, and hides no digits', async () => {
    const numbers = [
      [7, '000'],
      [2.1, '0.00'],
      [2.25, '0.0'],
      [330102001001, 'General']
    ];
    const rows = numbers.map(([v, z]) => [{ t: 'n', v, z }, 'x']);
    const { vocabulary } = await load('a', saved([['code', 'name'], ...rows]));
    expect(namesOf(vocabulary)).toEqual(['007 x', '2.10 x', '2.25 x', '330102001001 x']);
  });

  test('gives each row under a merged cell its value, and keeps a merged title one cell', async () => {
    const rows = [['对应表'], ['分类号', '主题词'], ['R-09', '医学史'], ['', '张仲景']];
    const { statements } = await read(saved(rows, ['A1:B1', 'A3:A4']));
    expect(claims(statements)).toEqual(['R-09 closeMatch history', 'R-09 closeMatch zhang']);
  });
});
