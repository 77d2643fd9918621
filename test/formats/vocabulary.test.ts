import { describe, expect, test } from 'vitest';
import { classNumberStatements } from '../../src/lib/formats/index.js';
import {
  C,
  claims,
  encoded,
  load,
  loadTurtle,
  named,
  namesOf,
  parentsOf,
  refusal,
  said,
  sides,
  T
} from './files.js';

describe('SKOS', () => {
  test('regional tags, pinyin tags and untagged labels are all read', async () => {
    const { vocabulary } =
      await loadTurtle(`t:a a skos:Concept ; skos:prefLabel " 客车 "@zh-Hans, "Coaches"@en-GB ;
      skos:altLabel "ke che"@zh-Latn-pinyin, "ke che"@pinyin, "大巴" .`);
    expect(named(vocabulary, '客车').labels).toEqual([
      { text: '客车', kind: 'pref', language: 'zh' },
      { text: 'Coaches', kind: 'pref', language: 'en' },
      { text: 'ke che', kind: 'alt', language: 'pinyin' },
      { text: '大巴', kind: 'alt', language: '' }
    ]);
  });

  test('a link stated one way holds both ways, once', async () => {
    const { vocabulary } = await loadTurtle(`t:a skos:narrower t:b, t:c ; skos:related t:d .
      t:b skos:prefLabel "乙" . t:c skos:broader t:a . t:d a skos:Concept .`);
    expect(parentsOf(vocabulary)).toEqual({ a: '', b: 'a', c: 'a', d: '' });
    expect(vocabulary.concepts.get(`${T}d`)?.related).toEqual([`${T}a`]);
  });

  test('SKOS-XL labels and notes on blank nodes give their text, and the labels are no concepts', async () => {
    const { vocabulary, graph } =
      await loadTurtle(`t:a xl:prefLabel t:l ; xl:altLabel [ xl:literalForm "话筒"@zh ] ;
        skos:scopeNote [ rdf:value "换能器件"@zh ] .
      t:l a xl:Label ; xl:literalForm "传声器"@zh ; xl:labelRelation t:m .`);
    expect([...vocabulary.concepts.values()]).toMatchObject([
      {
        labels: [
          { text: '传声器', kind: 'pref' },
          { text: '话筒', kind: 'alt' }
        ],
        notes: [{ kind: 'scopeNote', text: '换能器件' }]
      }
    ]);
    expect(graph.size).toBe(8);
  });

  test('a subclass of skos:Concept counts, and a labelled publisher or mapped concept does not', async () => {
    const { vocabulary } =
      await loadTurtle(`t:Topic rdfs:subClassOf skos:Concept . t:a a t:Topic ; rdfs:label "客车" .
      c:U469.1 skos:prefLabel "客车类" . t:press a t:Publisher ; skos:prefLabel "出版社" .`);
    expect(namesOf(vocabulary)).toEqual(['客车']);
  });

  test('a link to nothing, and a mapping to a text, are reported', async () => {
    const { summary, statements } = await loadTurtle(
      't:a skos:broader t:gone ; skos:closeMatch "U469" .'
    );
    expect(statements).toEqual([]);
    expect(said(summary)).toMatch(
      /no concept of this file.*#gone[^]*"U469": the mapping points to a text/
    );
  });

  test('a file without concepts is refused, and a mapping file is called one', async () => {
    expect((await refusal(loadTurtle('t:a t:b t:c .'))).message).toContain('no concepts');
    expect((await refusal(loadTurtle('t:a skos:closeMatch c:b .'))).message).toContain(
      'holds mappings'
    );
  });
});

describe('CNKOS', () => {
  test('entry types, spans and the links of notes are read', async () => {
    const { vocabulary } = await loadTurtle(`
      c:Q89 skos:notation "[Q89]" ; skos:prefLabel "环境生物学" ; ckos:altClassEntryOf c:X17 ; ckos:altClassNote "宜入 X17。" .
      c:E14 skos:notation "E14" ; ckos:classEntryType "t" ; ckos:useClassEntry c:X17 ; ckos:previousMatch c:old .
      c:X17 skos:notation "Ｘ１７" .
      c:U ckos:notationSpan "U469.1/.79" ; ckos:classEntryType "指示性类目" .`);
    expect([...vocabulary.concepts.values()]).toMatchObject([
      {
        notation: 'Q89',
        entryType: 'alternative',
        regular: [`${C}X17`],
        notes: [{ kind: 'altClassNote' }]
      },
      { entryType: 'discontinued', successors: [`${C}X17`], previous: [`${C}old`] },
      { notation: 'X17' },
      { notation: 'U469.1/.79', span: true, entryType: 'indicative' }
    ]);
    expect(vocabulary.cnkos).toBe(true);
  });

  test('the other namespace and the misspellings are understood, each with one warning', async () => {
    const { vocabulary, statements, summary } =
      await loadTurtle(`@prefix old: <http://www.nlc.gov.cn/2010/06/ckos#> .
      t:a a old:PersonConcept ; old:nonCloseMatch c:A ; skos:previousMatch t:z .
      t:b rdfs:type skos:CompoundConcept ; skos:nonCloseMatch c:A, c:B .`);
    expect([...vocabulary.concepts.values()].map(({ kind }) => kind)).toEqual([
      'person',
      'compound'
    ]);
    expect(claims(statements)).toEqual([
      'a nonCloseMatch A',
      'b nonCloseMatch A',
      'b nonCloseMatch B'
    ]);
    expect(said(summary).match(/skos:nonCloseMatch was read as ckos:nonCloseMatch/g)).toHaveLength(
      1
    );
  });

  test('a blank compound is named after its parts and keeps its mapping', async () => {
    const { vocabulary, statements } =
      await loadTurtle(`t:a skos:prefLabel "军事地理" . t:b skos:prefLabel "亚洲" .
      [] ckos:coordinationOf t:a, t:b ; skos:closeMatch c:T1123 .`);
    const compound = named(vocabulary, '军事地理-亚洲');
    expect(compound).toMatchObject({ kind: 'compound', parts: [`${T}a`, `${T}b`] });
    expect(statements).toEqual([
      { subject: compound.iri, relation: 'closeMatch', object: `${C}T1123`, file: 'terms.ttl' }
    ]);
  });

  test('auxiliary tables of all three kinds are sub-schemes, however large beside the main table', async () => {
    const { vocabulary } = await loadTurtle(`c:CLC a skos:ConceptScheme ; skos:prefLabel "分类法" .
      c:R skos:notation "R" ; ckos:combineFrom c:general .
      c:world a skos:ConceptScheme ; skos:prefLabel "二、世界地区表" ; skos:hasTopConcept c:w3 .
      c:w3 skos:notation "3" . c:w31 skos:notation "31" ; skos:broader c:w3 .
      c:own a ckos:Auxiliary . c:o1 skos:notation "1" ; skos:inScheme c:own .
      c:general a skos:OrderedCollection ; skos:memberList (c:g0) . c:g0 skos:notation "-0" .`);
    expect(vocabulary).toMatchObject({
      iri: `${C}CLC`,
      title: '分类法',
      subSchemes: { [`${C}world`]: '二、世界地区表' }
    });
    expect([...vocabulary.concepts.values()].map(({ scheme }) => scheme?.slice(C.length))).toEqual([
      undefined,
      'world',
      'world',
      'own',
      'general'
    ]);
  });

  test('of several schemes the largest is the main one', async () => {
    const { vocabulary } = await loadTurtle(
      't:p skos:inScheme t:names . t:a skos:inScheme t:all . t:b skos:inScheme t:all, t:names . t:c skos:inScheme t:all .'
    );
    expect(vocabulary.iri).toBe(`${T}all`);
    expect(
      [...vocabulary.concepts.values()].filter(({ scheme }) => scheme).map(({ iri }) => iri)
    ).toEqual([`${T}p`]);
  });
});

describe('OntoThesaurus', () => {
  const text = `<?xml version="1.0" encoding="GBK"?>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
      xmlns:ont="http://nkos.lib.szu.edu.cn:8080/2010/10/ont#" xml:base="http://example.org:8080/CT#">
      <ont:Concept rdf:ID="客车">
        <ont:CLC>U469.1⑦</ont:CLC><ont:CLC>ｕ271.2(313)</ont:CLC><ont:CLC>Z9</ont:CLC>
        <ont:pinyin>keche</ont:pinyin><ont:engCounterpart>Coaches</ont:engCounterpart>
        <ont:hasNTerm rdf:resource="http://example.org/CT#大巴"/>
        <ont:broaderGeneric rdf:resource="http://example.org/CT#汽车"/>
        <ont:action_Target rdf:resource="http://example.org/CT#客运"/>
      </ont:Concept>
      <ont:Concept rdf:ID="汽车"/><ont:NTerm rdf:ID="大巴"/>
    </rdf:RDF>`;

  test('names come from the IRIs, and a port does not split a concept in two', async () => {
    const { vocabulary } = await load('ont.rdf', encoded(text, 'gb18030'));
    expect(parentsOf(vocabulary)).toEqual({ 客车: '汽车', 汽车: '', 客运: '' });
    const coach = named(vocabulary, '客车');
    expect(coach.labels.map(({ text, language }) => `${text}@${language}`)).toEqual([
      '客车@zh',
      'keche@pinyin',
      'Coaches@en',
      '大巴@zh'
    ]);
    expect(coach.related).toEqual(['http://example.org/CT#客运']);
  });

  test('class numbers become mappings to the longest class that exists, and the rest are listed', async () => {
    const { vocabulary, summary } = await load('ont.rdf', text);
    const statements = classNumberStatements(vocabulary, (await sides()).target, summary);
    expect(statements).toMatchObject([
      { relation: 'closeMatch', object: `${C}U469.1`, givenNumber: 'U469.1⑦' },
      { relation: 'closeMatch', object: `${C}U271`, givenNumber: 'ｕ271.2(313)' }
    ]);
    expect(summary.unused.map((row) => row.text)).toEqual(['客车 | Z9']);
  });

  test('a class number adds nothing to a mapping that the term already states', async () => {
    const { vocabulary, summary, statements } = await loadTurtle(
      't:a ont:CLC "R-09" ; skos:broadMatch c:R-09 .'
    );
    expect(classNumberStatements(vocabulary, (await sides()).target, summary, statements)).toEqual(
      []
    );
  });
});
