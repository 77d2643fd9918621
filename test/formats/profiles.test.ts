import { describe, expect, test } from 'vitest';
import type { Graph } from '../../src/lib/core/graph.js';
import { localName } from '../../src/lib/core/namespaces.js';
import { isLiteral } from '../../src/lib/core/term.js';
import {
  applyProfile,
  convertFile,
  writeGraph,
  type Profile
} from '../../src/lib/formats/index.js';
import { file, loadTurtle, refusal, sides, textOf, turtle } from './files.js';

const triplesOf = (graph: Graph): string[] =>
  [
    ...new Set(
      [...graph].map((triple) =>
        triple.map((term) => (isLiteral(term) ? term : localName(term))).join(' ')
      )
    )
  ].sort();

const profiled = async (body: string, profile: Profile): Promise<string[]> =>
  triplesOf(applyProfile((await loadTurtle(body)).graph, profile));

/** What the CNKOS profile adds to a graph. */
async function added(body: string): Promise<string[]> {
  const before = triplesOf((await loadTurtle(body)).graph);
  return (await profiled(body, 'cnkos')).filter((triple) => !before.includes(triple));
}

const ONTOTHESAURUS = `t:张仲景 a ont:PersonConcept ; ont:hasNTerm t:张机 ; ont:pinYin "zhang" ; ont:CLC "R-09②" ;
  ont:broaderInstance t:医家 ; ont:topConcept t:医家 . t:张机 a ont:NTerm .`;

describe('the SKOS profile', () => {
  test('replaces CNKOS terms by table 3, and tells what it leaves out', async () => {
    const body = `c:a a ckos:LocationConcept ; ckos:notationSpan "I3/7" ; ckos:stopNote "停" ; ckos:combineNote "分" ;
      ckos:classEntryType "t" ; ckos:useClassEntry c:b ; skos:nonCloseMatch t:x ; t:own "留" . c:aux a ckos:Auxiliary .`;
    expect(await profiled(body, 'skos')).toEqual([
      'a historyNote "停"',
      'a mappingRelation x',
      'a notation "I3/7"',
      'a note "分"',
      'a own "留"',
      'a related b',
      'a type Concept',
      'aux type ConceptScheme'
    ]);
    const { losses } = writeGraph((await loadTurtle(body)).graph, 'turtle', { profile: 'skos' });
    expect(losses.map(({ en }) => en).join()).toMatch(/left out.*ckos:classEntryType/);
  });

  test('makes no class related to its own parent', async () => {
    expect(
      await profiled(
        'c:a skos:broader c:b ; ckos:referenceClassEntry c:b . c:b a skos:Concept .',
        'skos'
      )
    ).toEqual(['a broader b', 'b type Concept']);
  });

  test('adds the plain label of each SKOS-XL label, and keeps the relations between labels', async () => {
    expect(
      await profiled(
        't:a xl:altLabel t:l . t:l xl:literalForm "话筒"@zh ; xl:labelRelation t:m .',
        'skos'
      )
    ).toEqual([
      'a altLabel "话筒"@zh',
      'a altLabel l',
      'l labelRelation m',
      'l literalForm "话筒"@zh'
    ]);
  });

  test('leaves no OntoThesaurus or CNKOS term, and keeps a class number as a note or a mapping', async () => {
    const path = file('a.ttl', turtle(ONTOTHESAURUS));
    const alone = await textOf(convertFile(path, 'ntriples', { profile: 'skos' }));
    expect(alone).not.toContain('nkos');
    expect(alone).toContain('中图法分类号：R-09②');
    const mapped = await textOf(
      convertFile(path, 'ntriples', { profile: 'skos', target: (await sides()).target })
    );
    expect(mapped).toContain('core#closeMatch> <http://example.org/classes#R-09>');
  });
});

describe('the CNKOS profile', () => {
  test('converts OntoThesaurus by its table 3', async () => {
    expect(await profiled(ONTOTHESAURUS, 'cnkos')).toEqual([
      '医家 prefLabel "医家"@zh',
      '医家 type Concept',
      '张仲景 CLC "R-09②"',
      '张仲景 altLabel "zhang"@zh-pinyin',
      '张仲景 altLabel "张机"@zh',
      '张仲景 broader 医家',
      '张仲景 prefLabel "张仲景"@zh',
      '张仲景 topConcept 医家',
      '张仲景 type PersonConcept'
    ]);
  });

  test.each([
    ['宜入 X17。', ['altClassEntryOf X17']],
    ['参见 G420 教学理论，X17 环境生物学。', ['related G420', 'related X17']],
    ['学习心理学入Ｇ420；环境生物工程入此。', ['related G420']],
    ['见 X17 注。', ['referenceClassEntry X17']],
    [
      '依世界地区表分，再仿 G420 分。例：设计为 X17。',
      ['combineFrom world', 'imitateClassEntry G420']
    ],
    ['<停用；4 版改入 X17>', ['useClassEntry X17']],
    ['与“G420 教学理论”交叉。', ['crossClassEntry G420']],
    ['总论入 Q；DNA 入 Z9。', []]
  ])('the note %s gives its links', async (note, links) => {
    const body = `c:a skos:notation "Q89" ; skos:broader c:Q ; skos:scopeNote "${note}" .
      c:Q skos:notation "Q" . c:X17 skos:notation "X17" . c:G420 skos:notation "G420" .
      c:world skos:prefLabel "二、世界地区表" . c:w1 skos:notation "1" ; skos:inScheme c:world .`;
    expect(await added(body)).toEqual(links.map((link) => `a ${link}`));
  });

  test('a span gets its ends, and the classes under an indicative one refer to it', async () => {
    const classes = ['U469', 'U469.1', 'U469.11', 'U469.79', 'U469.8'].map(
      (number) => `c:${number} skos:notation "${number}" .`
    );
    const body = `c:z ckos:notationSpan "U469.1/.79" ; ckos:classEntryType "z" . c:i ckos:notationSpan "I3/7" . ${classes.join(' ')}`;
    expect(await added(body)).toEqual([
      'U469.1 referenceClassEntry z',
      'U469.11 referenceClassEntry z',
      'U469.79 referenceClassEntry z',
      'i notationBegin "I3"',
      'i notationCommon "I"',
      'i notationEnd "I7"',
      'z notationBegin "U469.1"',
      'z notationEnd "U469.79"'
    ]);
  });
});

describe('converting', () => {
  test('without a profile keeps even the misspelt terms', async () => {
    expect(
      await textOf(convertFile(file('a.ttl', turtle('t:a skos:nonCloseMatch c:b .')), 'rdfxml'))
    ).toContain('<skos:nonCloseMatch ');
  });

  test('a mapping set keeps its labels without the vocabularies', async () => {
    const path = file(
      'a.csv',
      'subject,subject label,relation,object\nhttp://a.example/1,客车,broad,http://b.example/2\n'
    );
    expect(await textOf(convertFile(path, 'sssom'))).toContain(':1\t客车\tskos:broadMatch\t');
  });

  test('a vocabulary without mappings cannot become a mapping set', async () => {
    expect(
      (await refusal(convertFile(file('a.csv', '类号,类名\nR,医药\n'), 'sssom'))).message
    ).toContain('no mappings');
  });
});
