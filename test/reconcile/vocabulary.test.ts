import { Parser, termToId, type Term } from 'n3';
import { expect, test } from 'vitest';
import { Graph } from '../../src/lib/core/graph.js';
import { PREFIXES } from '../../src/lib/core/namespaces.js';
import type { Statement } from '../../src/lib/core/statement.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { checkAlone, describe, parseFindingId, findingId } from '../../src/lib/reconcile/index.js';
import { classes, klass, term, terms } from './schemes.js';

/** Each finding as its code and its English message. */
function told(
  turtle: string,
  vocabulary: Vocabulary = terms(''),
  statements: Statement[] = []
): string[] {
  const quads = new Parser().parse(
    Object.entries({ ...PREFIXES, '': 'urn:' })
      .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`)
      .join('\n') + turtle
  );
  const id = (node: unknown) => termToId(node as Term);
  const graph = Graph.of(
    quads.map((quad) => [id(quad.subject), id(quad.predicate), id(quad.object)])
  );
  const findings = checkAlone(graph, vocabulary, statements);
  return [...findings.all()].map((finding) => {
    expect(findingId(parseFindingId(findingId(finding)))).toBe(findingId(finding));
    return `${finding.code}: ${describe(findings.alignment, finding).en}`;
  });
}

const label = (name: string, ...forms: string[]) =>
  `:${name} a skosxl:Label ; skosxl:literalForm ${forms.join(', ')} .`;

test.each([
  [75, label('A', '"love"@en')],
  [80, ':A skosxl:literalForm "love"@en . :B skosxl:literalForm "love"@en .'],
  [81, `${label('A', '"love"@en')} :A skos:inScheme :MyScheme .`],
  [
    82,
    `:Love skosxl:prefLabel :A ; skosxl:altLabel :B ; skosxl:hiddenLabel :C . ${label('A', '"love"@en')} ${label('B', '"adoration"@en')} ${label('C', '"luv"@en')}`
  ]
])('SKOS-XL example %i is consistent', (_, turtle) => {
  expect(told(turtle)).toEqual([]);
});

test.each([
  [76, '"love"', '"adoration"'],
  [77, '"love"@en', '"love"@fr'],
  [78, '"love"@en-GB', '"love"@en-US'],
  [79, '"東"@ja-Hani', '"ひがし"@ja-Hira']
])('SKOS-XL example %i is not consistent', (_, ...forms) => {
  expect(told(label('B', ...forms))).toEqual([
    expect.stringMatching(/^xl-literal-form: .*more than one literal form/)
  ]);
});

test.each([
  [':a skosxl:prefLabel :L .', 'xl-literal-form: The label urn:L has no literal form.'],
  [
    ':a skos:prefLabel "客车"@zh, "巴士"@zh .',
    'label-clash: “a” has more than one preferred label in one language: “客车”@zh, “巴士”@zh.'
  ],
  [
    ':a skos:prefLabel "客车" ; skos:hiddenLabel "客车"^^xsd:string .',
    'label-clash: “a” has “客车” as a preferred label and a hidden label.'
  ],
  [
    `:a skosxl:prefLabel :L ; skosxl:altLabel :L . ${label('L', '"客车"')}`,
    'label-clash: “a” has “客车” as a preferred label and an alternative label.'
  ],
  [
    `:a skosxl:prefLabel :L ; skos:prefLabel "巴士" . ${label('L', '"客车"')}`,
    'label-clash: “a” has more than one preferred label in one language: “巴士”, “客车”.'
  ],
  [
    ':a a ckos:PersonConcept, ckos:Auxiliary .',
    'class-clash: “a” is declared or used as a concept and a concept scheme (S9).'
  ],
  [
    ':a a skos:Collection . :b skos:broader :a .',
    'class-clash: “a” is declared or used as a concept and a collection (S37).'
  ],
  [
    `:a a skos:Concept . ${label('a', '"x"')}`,
    'class-clash: “a” is declared or used as a concept and a label (S48).'
  ],
  [
    ':a a ont:Concept, ont:NTerm .',
    'class-clash: “a” is declared or used as a descriptor and an entry term (O1).'
  ],
  [
    ':a ont:pinYin "a" ; ont:related :a .',
    'ont-constraint: “a” is linked to itself by ont:related.'
  ],
  [
    ':a ont:pinYin "a" ; ont:broader :b ; ont:related :b .',
    'ont-constraint: “a” is linked to “b” by ont:related and ont:broader, which exclude each other (O36).'
  ],
  [
    ':a ont:pinYin "a" ; ont:cause_Effect :b . :b ont:pinYin "b" ; ont:cause_Effect :a .',
    'ont-constraint: “a” is linked to “b” by ont:cause_Effect and ont:effect_Cause, so a one-way relation runs both ways.'
  ],
  [
    ':a a ont:Concept ; ont:pinYin "chang" ; ont:pinyin "zhang" .',
    'ont-constraint: “a” has more than one pinyin: “chang”, “zhang”.'
  ],
  [':a a ont:Concept ; ont:CLC "TN641" .', 'ont-constraint: “a” has no pinyin.']
])('%s is found', (turtle, message) => {
  expect(told(turtle)).toEqual([message]);
});

test.each([
  ':a skos:prefLabel "colour"@en-GB, "color"@en-US ; skos:altLabel "colour"@fr .',
  ':a skos:prefLabel "客车"@zh, "客车"@zh .',
  `:a skos:prefLabel "客车"@zh ; skosxl:prefLabel :L . ${label('L', '"客车"@zh', '"客车"@zh')}`,
  ':a a skos:Concept, ckos:PersonConcept, ont:Concept ; skos:inScheme :s . :s a skos:ConceptScheme, ckos:Auxiliary . :c skos:member :a .',
  ':a ont:pinYin "a" ; ont:broader :b ; ont:broaderPart :b ; ont:topConcept :b ; ont:related :c ; ont:hasNTerm :n . :b ont:pinYin "b" ; ont:narrower :a . :c ont:pinYin "c" ; ont:related :a .'
])('%s raises no alarm', (turtle) => {
  expect(told(turtle)).toEqual([]);
});

test('a notation may recur in an auxiliary table but not within one scheme', () => {
  const outline = 'A 哲学\nB 宗教';
  expect(told('', classes(outline, { B: { notation: 'A', scheme: klass('regions') } }))).toEqual(
    []
  );
  expect(told('', classes(outline, { B: { notation: 'A' } }))).toEqual([
    'duplicate-notation: “A 宗教” has the same notation as “A 哲学”.'
  ]);
});

test('a cycle inside a scheme is reported once, with the way round', () => {
  expect(told('', terms('甲\n 乙\n  丙\n   丁', { 甲: { broader: [term('丙')] } }))).toEqual([
    'cycle: Going up the hierarchy leads in a circle: “甲”, “丙”, “乙”, “甲”.'
  ]);
});

test('two ways up to one ancestor are no cycle, and related siblings are no clash', () => {
  const details = {
    乙: { related: [term('丙')] },
    丙: { related: [term('乙')] },
    丁: { broader: [term('乙')] }
  };
  expect(told('', terms('甲\n 乙\n 丙\n  丁', details))).toEqual([]);
});

test('a term related to its grandparent is reported once', () => {
  expect(
    told(
      '',
      terms('甲\n 乙\n  丙', { 甲: { related: [term('丙')] }, 丙: { related: [term('甲')] } })
    )
  ).toEqual(['related-clash: “丙” is related to “甲” and also lies under it: “丙”, “乙”, “甲”.']);
});

test('one file is checked for clashes among its own mappings, and not for reciprocity', () => {
  const mapping = (relation: Statement['relation']) => ({
    subject: term('客车'),
    relation,
    object: klass('U469')
  });
  expect(told('', terms('客车'), [mapping('exactMatch')])).toEqual([]);
  expect(told('', terms('客车'), [mapping('exactMatch'), mapping('broadMatch')])).toEqual([
    expect.stringMatching(/^exact-clash: /)
  ]);
});

test('OntoThesaurus IRIs that differ only by a port are one concept', () => {
  const [a, b] = ['a', 'b'].map((name) => `<http://example.org:8080/T#${name}>`);
  expect(
    told(`${a} a ont:Concept ; ont:pinYin "a" ; ont:broader <http://example.org/T#b> .
      ${b} a ont:Concept ; ont:pinYin "b" ; ont:related <http://example.org/T#a> .`)
  ).toContainEqual(expect.stringContaining('(O36)'));
});
