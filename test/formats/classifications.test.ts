import { describe, expect, test } from 'vitest';
import { Question } from '../../src/lib/formats/choices.js';
import { readVocabulary } from '../../src/lib/formats/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { claims, file, load, named, namesOf, parentsOf, refusal, said, turtle } from './files.js';

/** The parent of each code, in the order given. */
async function parents(codes, options?) {
  const rows = codes.split(' ').map((code, at) => `${code},name ${at}`);
  const { concepts } = (await load('a.csv', `code,name\n${rows.join('\n')}`, options)).vocabulary;
  return [...concepts.values()]
    .map(({ broader }) => (broader ? concepts.get(broader[0]).notation : '-'))
    .join(' ');
}

describe('parents', () => {
  test.each([
    ['letter sections by row order', 'K 64 641 L 68', '- K 64 - L'],
    ['Roman sections', 'I 01 II 02 III 03', '- I - II - III'],
    ['letters at the end', '64 641 68 K L', '- 64 - - -'],
    ['letters at the start', 'K L M 64 68', '- - - - -'],
    ['a range of numbers', '44-45 441 4411 452 48', '- 44-45 441 44-45 -'],
    [
      'ranges within ranges',
      'C00-D48 C00-C14 C01 C01.1 D10 E00',
      '- C00-D48 C00-C14 C01 C00-D48 -'
    ],
    ['a hyphen that subdivides', '21 21-01 21-30 25', '- 21 21 -'],
    ['wildcards', '05-XX 05-01 05Cxx 05C10 06-XX', '- 05-XX 05-XX 05Cxx -'],
    ['decimals after a dot', '47 47.1 47.11 47.19 47.2 47.21', '- 47 47.1 47.1 47 47.2'],
    ['sections that count on', '2 2.1 2.9 2.10 2.11', '- 2 2 2 2'],
    ['pairs of zeros', '330000 330100 330102 330110 330111', '- 330000 330100 330100 330100'],
    ["Dewey's hundreds and tens", '500 510 512 512.5 520 600', '- 500 510 512 500 -'],
    ['three digits that are not Dewey', '410 411 413 413.1 420', '- - - 413 -'],
    ['a dot that moves', '01 01.01 0101.21 01.02 0102.21', '- 01 01.01 01 01.02'],
    ['whole numbers after letters', 'QA QA9 QA76 QA76.5 QA761', '- QA QA QA76 QA'],
    ['row numbers under a header', '1 2 3 4 5 6 7 8 9 10 11', '- - - - - - - - - - -']
  ])('follow from %s', async (_, codes, expected) => {
    expect(await parents(codes)).toBe(expected);
  });

  test.each([
    ['none', '- - - -'],
    ['numbers', '- - 64 -'],
    ['order', '- K 64 64']
  ])('are found by the rule %s when that is chosen', async (rule, expected) => {
    expect(await parents('K 64 641 700', { parents: rule })).toBe(expected);
  });

  test('do not follow from depths in a table that is sorted by depth', async () => {
    const { vocabulary, summary } = await load(
      'a.csv',
      'level,code,name\n1,P,Pots\n1,W,Webs\n2,P1,Jugs\n2,P2,Urns\n2,W1,Silk'
    );
    expect(parentsOf(vocabulary)).toMatchObject({ P1: 'P', P2: 'P', W1: 'W' });
    expect(said(summary)).toContain('not in the order of a tree');
  });

  test('are told apart when their numbers differ only by a dot', async () => {
    const { vocabulary } = await load(
      'a.csv',
      'code,name,parent\n1.1,Sets,\n11,Maps,\n11.1,Atlases,11'
    );
    expect(parentsOf(vocabulary)['11.1']).toBe('11');
  });

  test('are not made of counts that happen to be row numbers', async () => {
    const { vocabulary } = await load(
      'a.csv',
      'id,term,uses\n1,陶艺,0\n2,纺织,1\n3,园艺,1\n4,印刷,2'
    );
    expect(Object.values(parentsOf(vocabulary)).join('')).toBe('');
  });

  test.each(['See also', 'Replaced by', 'X'])('are not what “%s” links to', async (header) => {
    const text = `code,name,${header}\nB7,Pottery,\nC4,Glass,B7\nD2,Lace,C4\nE9,Felt,B7`;
    expect(parentsOf((await load('a.csv', text)).vocabulary)).toMatchObject({ C4: '', E9: '' });
  });

  test('follow from the numbers when every row has the same depth', async () => {
    const { vocabulary } = await load('a.csv', 'level,code,name\n1,64,Banks\n1,641,Credit');
    expect(parentsOf(vocabulary)).toEqual({ 64: '', 641: '64' });
  });

  test('follow from unknown columns of words that nest, where "other" is another class under each', async () => {
    const { vocabulary } = await load(
      'a.tsv',
      '工\t陶\t瓷器\n工\t陶\t其他\n工\t织\t丝绸\n农\t渔\t养殖\n农\t渔\t网捕\n农\t渔\t垂钓\n农\t林\t伐木\n农\t林\t育苗\n农\t林\t采脂\n农\t林\t护林\n农\t林\t其他'
    );
    expect(parentsOf(vocabulary)).toMatchObject({ 陶: '工', 其他: '陶', '其他-林': '林' });
  });

  test('a class printed on the row of its only subclass shares its name', async () => {
    const { vocabulary } = await load('a.csv', '大类,中类,小类,名称\n16,,,烟草\n,161,1610,复烤');
    expect(namesOf(vocabulary)).toEqual(['16 烟草', '161 复烤', '1610 复烤']);
  });
});

describe('columns', () => {
  test('codes and long notes are found beside a known name, and keep their header', async () => {
    const note =
      'This class leaves out, among other things, the firing of bricks, tiles and pipes; '
        .repeat(2)
        .trim();
    const { vocabulary, summary } = await load(
      'a.csv',
      `Rev. 3,Name,Leaves out\n23.4,Pottery,"${note}\n- jugs, urns, bowls, cups"\n23.5,Cement,`
    );
    expect(named(vocabulary, '23.4 Pottery').notes[0].text).toMatch(/^Leaves out: This class/);
    expect(summary.warnings).toEqual([]);
  });

  test('a footnote is no class', async () => {
    const text = 'code,name\n64,Banks\n641,Credit\n65,Insurance\n,\nNote: see the annex.,';
    const { vocabulary, summary } = await load('a.csv', text);
    expect(namesOf(vocabulary)).toEqual(['64 Banks', '641 Credit', '65 Insurance']);
    expect(summary.unused).toMatchObject([{ line: 6 }]);
  });

  test('a description is the name where there is no other', async () => {
    expect(namesOf((await load('a.csv', 'Code,Description\nP1,Pottery')).vocabulary)).toEqual([
      'P1 Pottery'
    ]);
  });

  test.each(['prefLabel@de,prefLabel@en', 'name_de,name_en', 'Title (DE),Title (EN)'])(
    '%s are two preferred labels',
    async (header) => {
      const { vocabulary } = await load('a.csv', `code,${header}\nP1,Töpferei,Pottery`);
      expect(named(vocabulary, 'P1 Pottery').labels).toEqual([
        { text: 'Töpferei', kind: 'pref', language: 'de' },
        { text: 'Pottery', kind: 'pref', language: 'en' }
      ]);
    }
  );

  test('two columns that could each be the names are a question, which its option settles', async () => {
    const text = 'P1,陶艺,制陶\nP2,纺织,织造';
    const question = await refusal(load('a.csv', text, { flagsFor: 'target' }));
    expect(question).toBeInstanceOf(Question);
    expect(question.message).toContain('--target-columns noheader:notation,,label');
    expect(namesOf((await load('a.csv', text, question.readings[1].choice)).vocabulary)).toEqual([
      'P1 制陶',
      'P2 织造'
    ]);
  });

  test.each(['source', 'target'])(
    "the other side's numbers show the class numbers of a %s of terms",
    async (side) => {
      const terms = { path: file('terms.csv', '范畴,词名称\nTS93,陶艺\nTS1,纺织') };
      const classes = { path: file('classes.csv', '类号,类名\nTS93,工艺美术\nTS1,纺织工业') };
      const { alignment } = await loadSides(
        side === 'source' ? { source: terms, target: classes } : { source: classes, target: terms }
      );
      expect(alignment.size).toBe(2);
    }
  );

  test('a space that most numbers have is kept, and a stray one is not', async () => {
    const spaced = await load('a.csv', 'code,name\nZM 3200,Pottery\nZM 3300,Glass');
    expect(namesOf(spaced.vocabulary)).toEqual(['ZM 3200 Pottery', 'ZM 3300 Glass']);
    const stray = await load('a.csv', 'code,name\nTS 93,工艺\nTS1,纺织\nTS2,食品');
    expect(namesOf(stray.vocabulary)[0]).toBe('TS93 工艺');
  });

  test('a comma in a name is mended where it can only belong to the name', async () => {
    const rows = ['P1,Jugs', 'P2,Urns', 'P3,Tiles', 'P4,Cups', 'P5,Bowls, plates'];
    const { vocabulary, summary } = await load('a.txt', rows.join('\n'));
    expect(namesOf(vocabulary).at(-1)).toBe('P5 Bowls, plates');
    expect(said(summary)).toContain('on line 5');
    const unclear = await load(
      'a.csv',
      'code,name,note\nP1,Jugs,tall\nP2,Urns,old\nP5,Bowls, plates,flat'
    );
    expect(unclear.summary.unused).toMatchObject([{ line: 4 }]);
  });

  test('a SKOS Play sheet keeps its scheme, prefixes, separators and properties', async () => {
    const { vocabulary, statements } = await load(
      'a.csv',
      `ConceptScheme URI,http://example.org/crafts
       dct:title,Crafts
       PREFIX,k,http://example.org/crafts/
       URI,skos:prefLabel@fr,"skos:altLabel@fr(separator=""/"")",skos:broader,skos:exactMatch
       k:1,Poterie,Céramique/Terre cuite,,<http://example.org/other/9>
       k:2,Verre,,,
       k:3,Émail,,"k:1, k:2",`
    );
    expect(vocabulary).toMatchObject({ iri: 'http://example.org/crafts', title: 'Crafts' });
    expect(parentsOf(vocabulary)).toEqual({ 1: '', 2: '', 3: '1,2' });
    expect(named(vocabulary, 'Poterie').labels.map(({ text }) => text)).toEqual([
      'Poterie',
      'Céramique',
      'Terre cuite'
    ]);
    expect(claims(statements)).toEqual(['1 exactMatch 9']);
  });

  test("Annif's list keeps its IRIs, even before a label that starts like Turtle", async () => {
    const { vocabulary } = await load(
      'a.tsv',
      '<http://example.org/k/1>\tA cappella\n<http://example.org/k/2>\tChoirs'
    );
    expect(named(vocabulary, 'A cappella').iri).toBe('http://example.org/k/1');
  });
});

describe('a result that cannot be meant is refused', () => {
  test.each([
    ['classes without names', 'code,year\nP1,1990\nP2,1991', /no names; columns not read: year/],
    ['a control character', 'code,name\nP1,Pot\x1ftery', /line 2: .*U\+001F/],
    [
      'concepts that are only numbered IRIs',
      turtle('t:17 a skos:Concept .'),
      /none of its concepts has a label/
    ],
    ['MARC as text', '=LDR  00714cam a2200205 a 4500\n', /export it as ISO 2709/],
    [
      'MARCXML without records',
      '<?xml version="1.0"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim"/>',
      /no records in it/
    ],
    ['a PDF', '%PDF-1.7\n', /a PDF document/]
  ])('%s', async (_, text, cause) => {
    expect((await refusal(load('a.txt', text))).message).toMatch(cause);
  });
});

describe('JSON and ontologies', () => {
  test('a code written as a number keeps its zeros, and an unused record has its line', async () => {
    const { vocabulary, summary } = await load(
      'a.json',
      '[\n{"code": 1.1, "name": "Sets"},\n{"code": 1.10, "name": "Rings"},\n{"note": "none"}]'
    );
    expect(namesOf(vocabulary)).toEqual(['1.1 Sets', '1.10 Rings']);
    expect(summary.unused).toMatchObject([{ line: 4 }]);
  });

  test.each(
    [
      { 64: 'Banks', 65: 'Insurance' },
      { 64: { name: 'Banks' }, 65: { name: 'Insurance' } },
      {
        total: 2,
        data: [
          { code: '64', name: 'Banks' },
          { code: '65', name: 'Insurance' }
        ]
      },
      [
        ['code', 'name'],
        ['64', 'Banks'],
        ['65', 'Insurance']
      ]
    ].map((value) => JSON.stringify(value))
  )('%s has two classes', async (text) => {
    expect(namesOf((await load('a.json', text)).vocabulary)).toEqual(['64 Banks', '65 Insurance']);
  });

  test('a tree of names alone is read', async () => {
    const { vocabulary } = await load('a.json', '{"工艺": {"陶艺": ["瓷器", "陶器"], "织造": []}}');
    expect(parentsOf(vocabulary)).toEqual({
      工艺: '',
      陶艺: '工艺',
      瓷器: '陶艺',
      陶器: '陶艺',
      织造: '工艺'
    });
  });

  test('a JSKOS scheme gives its title and its nested concepts', async () => {
    const concept = (id, en, narrower?) => ({
      uri: `http://example.org/k/${id}`,
      prefLabel: { en },
      narrower
    });
    const scheme = {
      ...concept('', 'Crafts'),
      topConcepts: [concept(1, 'Pottery', [concept(2, 'Jugs'), null])]
    };
    const { vocabulary } = await load('a.json', JSON.stringify(scheme, null, 1));
    expect([vocabulary.title, parentsOf(vocabulary)]).toEqual(['Crafts', { 1: '', 2: '1' }]);
  });

  test('named classes are concepts, and restrictions are not', async () => {
    const { vocabulary } = await load(
      'a.ttl',
      turtle(`@prefix owl: <http://www.w3.org/2002/07/owl#> .
        t:Craft a owl:Class ; rdfs:subClassOf owl:Thing .
        t:c2 a rdfs:Class ; rdfs:label "Pottery" ; rdfs:comment "Fired clay" ; rdfs:subClassOf t:Craft, [ a owl:Restriction ] .
        t:makes a owl:ObjectProperty ; rdfs:label "makes" .`)
    );
    expect(parentsOf(vocabulary)).toEqual({ Craft: '', c2: 'Craft' });
    expect(named(vocabulary, 'Pottery').notes).toEqual([{ kind: 'note', text: 'Fired clay' }]);
  });

  test("what a file only maps to is not among its concepts, unless it is in the file's own namespace", async () => {
    const { vocabulary, statements } = await load(
      'a.ttl',
      turtle(`t:a a skos:Concept ; skos:prefLabel "陶艺" ; skos:closeMatch c:J5, t:b .
        t:b a skos:Concept ; skos:prefLabel "制陶" . c:J5 a skos:Concept ; skos:prefLabel "工艺美术" .`)
    );
    expect([namesOf(vocabulary), statements.length]).toEqual([['陶艺', '制陶'], 2]);
  });
});

describe('a side of several files', () => {
  const part = (name, text) => ({ path: file(name, text) });

  test('has one namespace, parents across files, and its auxiliary tables apart', async () => {
    const { vocabulary, summary } = await readVocabulary(
      file('clc.csv', '类号,类名\nT,工业技术\nTS1,纺织'),
      {
        parts: [
          part('TS9.tsv', 'TS93\t工艺美术\nTS94\t服装'),
          part('places.csv', '类号,类名,注释\n1,世界,\n2,中国,\n,,孤注')
        ]
      }
    );
    expect(parentsOf(vocabulary)).toEqual({
      T: '',
      TS1: 'T',
      TS93: 'T',
      TS94: 'T',
      places_1: '',
      places_2: ''
    });
    expect(Object.values(vocabulary.subSchemes)).toEqual(['places']);
    expect(summary.unused).toMatchObject([{ file: 'places.csv', line: 4 }]);
  });

  test('keeps the blank nodes of each file apart, and names the file that is broken', async () => {
    const described = (name) =>
      turtle(`t:${name} skos:prefLabel "${name}" ; skos:scopeNote [ rdf:value "of ${name}" ] .`);
    const path = file('a.ttl', described('a'));
    const { vocabulary } = await readVocabulary(path, { parts: [part('b.ttl', described('b'))] });
    expect(named(vocabulary, 'b').notes).toEqual([{ kind: 'scopeNote', text: 'of b' }]);
    expect(
      (await refusal(readVocabulary(path, { parts: [part('c.ttl', turtle('t:c t:d'))] }))).file
    ).toMatch(/c\.ttl$/);
  });
});
