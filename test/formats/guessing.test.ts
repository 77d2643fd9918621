import { describe, expect, test } from 'vitest';
import { readMappings } from '../../src/lib/formats/index.js';
import { claims, file, load, loadTurtle, named, namesOf, parentsOf, said, T } from './files.js';

describe('a crosswalk between two lists of codes', () => {
  async function read(text) {
    const source = await load(
      'old.csv',
      'code,name\n2,Crafts\n21,Pottery\n22,Weaving\n5,Trade\nK1,Fairs'
    );
    const target = await load(
      'new.csv',
      'code,name\n2,Commerce\n7,Making\n71,Ceramics\n72,Textiles\nM1,Markets'
    );
    return readMappings(file('walk.csv', text), {
      source: source.vocabulary,
      target: target.vocabulary
    });
  }

  test.each([
    ['an unknown code', '219,exact,71', /“219” is not in/],
    ['an unknown lettered code', 'K19,exact,M1', /none is shortened/],
    ['a row that would fit the other way round', '7,exact,2', /“7” is not in/]
  ])('leaves %s unused', async (_, row, reason) => {
    const { statements, summary } = await read(
      `source,relation,target\n21,exact,71\n22,exact,72\n${row}`
    );
    expect(claims(statements)).toEqual(['21 exactMatch 71', '22 exactMatch 72']);
    expect(summary.unused).toMatchObject([
      { line: 4, reason: { en: expect.stringMatching(reason) } }
    ]);
  });

  test('names the likely class of a code that has changed, and does not take it', async () => {
    const { statements, summary } = await read(
      'from code,from name,to code,to name\n21,Pottery,71,Ceramics\n29,Weaving,72,Textiles'
    );
    expect(statements).toHaveLength(1);
    expect(said(summary)).toContain('by its name it may be 22 Weaving');
  });

  test('has its relations found under a header that is not known', async () => {
    const { statements, summary } = await read('from,to,kind of link\n21,71,close\n22,7,broad');
    expect(claims(statements)).toEqual(['21 closeMatch 71', '22 broadMatch 7']);
    expect(said(summary)).toContain('by the header and the cells');
  });
});

test('a list inside a quoted cell does not make a table an outline', async () => {
  const { vocabulary } = await load(
    'a.csv',
    'code,name,notes\nP1,Pottery,"Includes:\n- jugs\n- ""art"" tiles\n- bowls\n- urns"\n'
  );
  expect(namesOf(vocabulary)).toEqual(['P1 Pottery']);
});

test('row numbers with gaps give no hierarchy, and sorted codes still do', async () => {
  const list = async (numbers) =>
    parentsOf(
      (
        await load(
          'a.tsv',
          numbers.map((n, i) => `${n}\t${String.fromCharCode(0x4e00 + i)}词`).join('\n')
        )
      ).vocabulary
    );
  expect(Object.values(await list([1, 2, 3, 5, 6, 7, 8, 9, 10, 12, 14])).join('')).toBe('');
  expect(await list([1, 2, 11, 12, 21])).toMatchObject({ 11: '1', 21: '2' });
});

test('the one column of words beside the codes holds the names', async () => {
  const { vocabulary } = await load('a.csv', 'code,craft\nP1,陶艺\nP2,纺织');
  expect(namesOf(vocabulary)).toEqual(['P1 陶艺', 'P2 纺织']);
});

test('a deprecated concept is a discontinued one, and what replaces it is its successor', async () => {
  const { vocabulary } = await loadTurtle(`
    t:old skos:prefLabel "窑业" ; <http://www.w3.org/2002/07/owl#deprecated> true ; <http://purl.org/dc/terms/isReplacedBy> t:new .
    t:new skos:prefLabel "陶瓷业" ; <http://www.w3.org/2002/07/owl#deprecated> false .`);
  expect(named(vocabulary, '窑业')).toMatchObject({
    entryType: 'discontinued',
    successors: [`${T}new`]
  });
  expect(named(vocabulary, '陶瓷业').entryType).toBeUndefined();
});
