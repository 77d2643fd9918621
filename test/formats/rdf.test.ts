import { gzipSync } from 'node:zlib';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { isomorphic } from 'rdf-isomorphic';
import { describe, expect, test } from 'vitest';
import { Graph } from '../../src/lib/core/graph.js';
import { SKOS } from '../../src/lib/core/namespaces.js';
import { readGraph, writeGraph } from '../../src/lib/formats/index.js';
import {
  file,
  load,
  loadTurtle,
  namesOf,
  rdfXml,
  refusal,
  said,
  T,
  textOf,
  turtle
} from './files.js';
import { parsedBy, quadsOf } from './outside.js';

const concept = (label: string, about = `${T}a`): string =>
  `<skos:Concept rdf:about="${about}"><skos:prefLabel>${label}</skos:prefLabel></skos:Concept>`;
const doctype = (declarations: string): string => `<!DOCTYPE rdf:RDF [${declarations}]>`;

describe('Turtle', () => {
  test.each([
    ['t:a skos:prefLabel "客车" .\nx:b a skos:Concept .', 3, 'the prefix x: is not declared'],
    ['t:a skos:prefLabel "客车" ;\n skos:altLabel "旅行', 3, 'not valid Turtle'],
    ['t:a skos:prefLabel "客车" ;', 3, 'cut short'],
    ['<R-09 医学史> a skos:Concept .', 2, 'holds no space'],
    ['t:a skos:prefLabel “客车” .', 2, 'ASCII punctuation']
  ])('a fault in %j is reported with its line', async (body, line, cause) => {
    expect(await refusal(loadTurtle(body))).toMatchObject({
      line,
      message: expect.stringContaining(cause)
    });
  });

  test('blank nodes have the same names on every read, and others under another prefix', async () => {
    const path = file('a.ttl', turtle('[] skos:related _:x . _:x skos:prefLabel "客车" .'));
    const read = async (blankPrefix: string) =>
      [...(await readGraph(path, { blankPrefix })).graph].map(([subject]) => subject);
    expect([await read('s'), await read('s'), await read('t')]).toEqual([
      ['_:sb1', '_:sb2'],
      ['_:sb1', '_:sb2'],
      ['_:tb1', '_:tb2']
    ]);
  });

  test('relative IRIs of two files meet', async () => {
    const terms = await load(
      'terms.ttl',
      turtle('<客车> a skos:Concept ; skos:closeMatch <U469.1> .')
    );
    const classes = await load('classes.ttl', turtle('<U469.1> a skos:Concept .'));
    expect([...classes.vocabulary.concepts.keys()]).toEqual([terms.statements[0].object]);
  });
});

describe('RDF/XML', () => {
  test('text split by CDATA or a comment is kept whole', async () => {
    const { vocabulary } = await load(
      'a.rdf',
      rdfXml(concept('环境<![CDATA[<生物>]]><!-- x -->学'))
    );
    expect(namesOf(vocabulary)).toEqual(['环境<生物>学']);
  });

  test('nested entities are expanded', async () => {
    const prolog = doctype(`<!ENTITY host "http://example.org"><!ENTITY t '&host;/terms#'>`);
    const { vocabulary } = await load('a.rdf', rdfXml(concept('客车', '&t;a'), prolog));
    expect([...vocabulary.concepts.keys()]).toEqual([`${T}a`]);
  });

  test('rdf:ID takes the names that OntoThesaurus gives', async () => {
    const names = ['苹果(水果)', '123', 'D73/77', '锆\\化工 生产'];
    const { vocabulary } = await load(
      'a.rdf',
      rdfXml(names.map((name) => `<ont:Concept rdf:ID="${name}"/>`).join(''))
    );
    expect(namesOf(vocabulary)).toEqual(names);
  });

  test('an IRI with a space or a backslash is percent-encoded, and that is said', async () => {
    const { vocabulary, summary } = await load('a.rdf', rdfXml(concept('x', `${T}a b\\c`)));
    expect([...vocabulary.concepts.keys()]).toEqual([`${T}a%20b%5Cc`]);
    expect(said(summary)).toContain('percent-encoded');
  });

  test('lists, nested nodes, reified statements and XML literals give the graph that Turtle does', async () => {
    const xml =
      rdfXml(`<rdf:Description xml:base="${T}" rdf:ID="a" xml:lang="zh_CN" skos:prefLabel="甲">
      <skos:memberList rdf:parseType="Collection"><rdf:Description rdf:about="#b"/></skos:memberList>
      <skos:note rdf:parseType="Resource"><rdf:li rdf:ID="s" xml:lang="">注</rdf:li></skos:note>
      <skos:example rdf:parseType="Literal"><t:b x="1">&amp;</t:b></skos:example></rdf:Description>`);
    const expected = turtle(`t:a skos:prefLabel "甲"@zh-cn ; skos:memberList (t:b) ; skos:note _:n ;
        skos:example '<t:b xmlns:t="${T}" x="1">&amp;</t:b>'^^rdf:XMLLiteral .
      _:n rdf:_1 "注" . t:s a rdf:Statement ; rdf:subject _:n ; rdf:predicate rdf:_1 ; rdf:object "注" .`);
    const [a, b] = await Promise.all([
      readGraph(file('a.rdf', xml)),
      readGraph(file('b.ttl', expected))
    ]);
    expect(isomorphic(quadsOf(a.graph), quadsOf(b.graph))).toBe(true);
  });

  test.each([
    ['a truncated file', rdfXml(concept('客车')).slice(0, -11), 3, 'cut short'],
    ['a wrong closing tag', rdfXml('\n<skos:Concept></skos:concept>'), 3, 'not well-formed'],
    ['a bare ampersand', rdfXml(`${concept('R&D')}\n\n\n${concept('x')}`), 2, '&amp;'],
    ['an undeclared prefix', rdfXml('<x:Concept/>'), 2, 'no namespace is declared for x:Concept'],
    ['text where properties belong', rdfXml('<skos:Concept>客车</skos:Concept>'), 2, '客车']
  ])('%s is refused at its line', async (_, text, line, cause) => {
    expect(await refusal(load('a.rdf', text))).toMatchObject({
      line,
      message: expect.stringContaining(cause)
    });
  });

  test('what RDF/XML cannot hold is reported', async () => {
    const graph = Graph.of([
      [`${T}a`, 'http://example.org/123', '"x"'],
      [`${T}a`, `${SKOS}note`, '"a\x01b"']
    ]);
    const written = writeGraph(graph, 'rdfxml');
    expect(written.losses.map(({ en }) => en)).toEqual([
      expect.stringContaining('example.org/123'),
      expect.stringContaining('control characters')
    ]);
    expect(await textOf(written)).toContain('<skos:note>a\ufffdb</skos:note>');
  });
});

describe('JSON-LD', () => {
  const context = {
    skos: SKOS,
    t: T,
    uri: '@id',
    type: '@type',
    graph: '@graph',
    '@language': 'zh',
    label: { '@id': 'skos:prefLabel', '@container': '@language' },
    broader: { '@id': 'skos:broader', '@type': '@id' },
    notation: { '@id': 'skos:notation', '@language': null }
  };
  const plain = {
    uri: 't:a',
    type: 'skos:Concept',
    label: { zh: '客车', en: ['Coaches'] },
    broader: 't:b',
    notation: 'U469.1',
    'skos:note': ['注', { 'skos:note': { '@value': '内' } }]
  };
  const involved = {
    uri: 't:c',
    'skos:memberList': { '@list': [{ uri: 't:a' }] },
    't:count': 3,
    '@reverse': { 'skos:related': { uri: '_:x' } }
  };

  test('plain and involved nodes give the graph that the full parser does', async () => {
    const text = JSON.stringify({
      '@context': context,
      graph: [plain, involved, { uri: '_:x', notation: '1' }]
    });
    const { graph } = await readGraph(file('a.jsonld', text));
    expect(isomorphic(quadsOf(graph), await parsedBy(new JsonLdParser(), text))).toBe(true);
  });

  test('unlabelled nodes stay apart in a long document', async () => {
    const nodes = Array.from({ length: 450 }, (_, n) => ({ 't:count': n }));
    const { graph } = await readGraph(
      file('a.jsonld', JSON.stringify({ '@context': context, graph: nodes }))
    );
    expect(new Set([...graph].map(([subject]) => subject)).size).toBe(450);
  });

  test.each([
    [
      'a remote context',
      '{\n"@context": "https://example.invalid/context.json",\n"@id": "a"}',
      2,
      'never fetched'
    ],
    ['a key that means nothing', `{"@id": "${T}a",\n"label": "客车"}`, 2, 'label'],
    ['a missing comma', '{"@id": "a"\n\n"b": 1}', 3, 'not valid JSON'],
    ['a truncated file', '{"@graph": [\n{"@id": "a"},', 2, 'cut short']
  ])('%s is refused at its line', async (_, text, line, cause) => {
    expect(await refusal(load('a.jsonld', text))).toMatchObject({
      line,
      message: expect.stringContaining(cause)
    });
  });
});

describe('limits', () => {
  const laughs = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`
  ).join('');

  test.each([
    [
      'entities that multiply',
      'a.rdf',
      rdfXml(concept('&e12;'), doctype(`<!ENTITY e0 "哈">${laughs}`)),
      'entities expand'
    ],
    [
      'a large entity used often',
      'a.rdf',
      rdfXml(concept('&e;').repeat(2000), doctype(`<!ENTITY e "${'x'.repeat(60_000)}">`)),
      'entities expand'
    ],
    [
      'an entity that holds itself',
      'a.rdf',
      rdfXml(concept('&e;'), doctype('<!ENTITY e "&e;">')),
      'entities expand'
    ],
    ['deep XML', 'a.rdf', rdfXml('<skos:Concept><skos:related>'.repeat(500)), 'levels deep'],
    ['deep Turtle', 'a.ttl', turtle(`t:a t:b ${'('.repeat(500)}`), 'levels deep'],
    ['deep JSON', 'a.jsonld', `{"@graph":${'['.repeat(100_000)}`, 'levels deep'],
    [
      'an endless literal',
      'a.ttl',
      turtle(`t:a t:b """${'x'.repeat(18_000_000)}`),
      'one value is longer'
    ],
    [
      'a gzip bomb',
      'a.ttl.gz',
      gzipSync(turtle(`t:a t:b t:c .${' '.repeat(1000)}`.repeat(40_000))),
      'times its size'
    ]
  ])('%s is refused', async (_, name, content, cause) => {
    expect((await refusal(load(name, content))).message).toContain(cause);
  });

  test('an external entity is never read', async () => {
    const other = file('other.txt', 'private words');
    const { message } = await refusal(
      load('a.rdf', rdfXml(concept('&e;'), doctype(`<!ENTITY e SYSTEM "${other}">`)))
    );
    expect(message).toContain('&e; is external');
  });
});
