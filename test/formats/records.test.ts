import { Parser, Store } from 'n3';
import { describe, expect, test } from 'vitest';
import { OWL, RDF } from '../../src/lib/core/namespaces.js';
import { readMappings, writeMappings } from '../../src/lib/formats/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { C, claims, file, said, sides, T, textOf, turtle } from './files.js';

const both = await sides();
const SSSOM = 'https://w3id.org/sssom/';
const read = (name, text, options?) => readMappings(file(name, text), { ...both, ...options });
const HEAD = `#curie_map:\n#  t: ${T}\n#  c: ${C}\n#  who: https://example.org/staff/\n`;

describe('SSSOM in RDF', () => {
  const axiom = (term, predicate, number, rest = '') =>
    `[ a owl:Axiom ; owl:annotatedSource t:${term} ; owl:annotatedProperty ${predicate} ; owl:annotatedTarget c:${number} ${rest} ]`;

  test('is read without plain triples, and a negated predicate is a denial', async () => {
    const { statements, about } = await read(
      'set.ttl',
      turtle(`@prefix owl: <${OWL}> . @prefix sssom: <${SSSOM}> .
        <urn:x:set> a sssom:MappingSet ; sssom:mappings
          ${axiom('zhang', 'rdfs:subClassOf', 'R-09')},
          ${axiom('coach', 'skos:exactMatch', 'X17', '; sssom:predicate_modifier sssom:NegatedPredicate')} .`)
    );
    const of = (negated) => claims(statements.filter((one) => !!one.negated === negated));
    expect([of(false), of(true)]).toEqual([['zhang broadMatch R-09'], ['coach exactMatch X17']]);
    expect(about.mapping_set_id).toEqual(['urn:x:set']);
  });

  test('is written as a set of axioms, and a denial asserts no triple', async () => {
    const statements = [
      { subject: `${T}zhang`, relation: 'broadMatch', object: `${C}R-09` },
      { subject: `${T}coach`, relation: 'exactMatch', object: `${C}X17`, negated: true }
    ];
    const text = await textOf(writeMappings({ ...both, statements }, 'turtle'));
    const store = new Store(new Parser().parse(text));
    const [set] = store.getSubjects(`${RDF}type`, `${SSSOM}MappingSet`, null);
    const axioms = store.getObjects(set, `${SSSOM}mappings`, null);
    expect(
      axioms.map((one) => store.countQuads(one, `${SSSOM}mapping_justification`, null, null))
    ).toEqual([1, 1]);
    expect(store.countQuads(set, 'http://purl.org/dc/terms/license', null, null)).toBe(1);
    expect(store.countQuads(`${T}zhang`, null, `${C}R-09`, null)).toBe(1);
    expect(store.countQuads(`${T}coach`, null, `${C}X17`, null)).toBe(0);
  });
});

test('a JSKOS concordance on one line is read with its details, and so is an empty one', async () => {
  const end = (uri) => ({ memberSet: [{ uri }] });
  const concordance = { uri: 'urn:x:set', license: [{ uri: 'https://example.org/terms-of-use' }] };
  for (const mappings of [[{ from: end(`${T}coach`), to: end(`${C}U271`) }], []]) {
    const { statements, about } = await read(
      'a.json',
      JSON.stringify({ ...concordance, mappings })
    );
    expect(statements).toHaveLength(mappings.length);
    expect(about).toMatchObject({
      mapping_set_id: ['urn:x:set'],
      license: ['https://example.org/terms-of-use']
    });
  }
  expect((await read('a.ndjson', '')).statements).toEqual([]);
});

test.each([
  ['Close', 'closeMatch'],
  ['Related', 'relatedMatch'],
  ['skos:narrowMatch', 'narrowMatch'],
  ['fr.inrialpes.exmo.align.impl.rel.SubsumedRelation', 'broadMatch']
])('an alignment cell with the relation %s is a %s', async (given, relation) => {
  const { statements } = await read(
    'a.rdf',
    `<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment" xmlns:rdf="${RDF}"><Alignment><map><Cell>
     <entity1 rdf:resource="${T}coach"/><entity2 rdf:resource="${C}X17"/><relation>${given}</relation></Cell></map></Alignment></rdf:RDF>`
  );
  expect(claims(statements)).toEqual([`coach ${relation} X17`]);
});

test('a term between bars is related to its class', async () => {
  const { statements } = await read('a.csv', '分类号,主题词\nR-09,医学史；|张仲景|');
  expect(claims(statements)).toEqual(['R-09 closeMatch history', 'R-09 relatedMatch zhang']);
});

test("a term's numbers map only to the classification that they are of", async () => {
  const terms = turtle(`@prefix dct: <http://purl.org/dc/terms/> .
    t:silk skos:prefLabel "丝" ; dct:DDC "677" ; dct:UDC "638" .`);
  const classes = (title) =>
    turtle(`<http://example.org/classes> a skos:ConceptScheme ; skos:prefLabel "${title}" .
      c:677 skos:notation "677" ; skos:prefLabel "a" . c:638 skos:notation "638" ; skos:prefLabel "b" .`);
  for (const [title, number] of [
    ['Dewey Decimal Classification', '677'],
    ['UDC Summary', '638']
  ]) {
    const { alignment } = await loadSides({
      source: { path: file('t.ttl', terms) },
      target: { path: file('c.ttl', classes(title)) }
    });
    expect([...alignment.pairs()].map(({ target }) => target)).toEqual([C + number]);
  }
});

test('what a format cannot hold of the set is named', async () => {
  const set = await read(
    'a.sssom.tsv',
    `${HEAD}#license: https://example.org/terms-of-use\nsubject_id\tpredicate_id\tobject_id\nt:coach\tskos:closeMatch\tc:U271\n`
  );
  expect(said(set.summary)).toContain('mappings 1');
  for (const format of ['csv', 'jskos']) {
    const { losses } = await writeMappings({ ...both, ...set }, format);
    expect(losses.map(({ en }) => en).join()).toMatch(/details of the set: license/);
  }
});

test('JSKOS pairs no names with identifiers by their order, and gives back versions', async () => {
  const slots = { author_id: ['urn:x:1', 'urn:x:2'], author_label: ['Li', 'Zhang'] };
  const statements = ['2010', '2020'].map((version) => ({
    subject: `${T}coach`,
    relation: 'closeMatch',
    object: `${C}U271`,
    slots: { ...slots, subject_source_version: [version] }
  }));
  const text = await textOf(writeMappings({ ...both, statements }, 'concordance'));
  expect(JSON.parse(text).mappings[0].creator).toHaveLength(4);
  expect((await read('a.json', text)).statements).toMatchObject(statements);
});
