import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { isomorphic } from 'rdf-isomorphic';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/lib/core/errors.js';
import { Graph } from '../../src/lib/core/graph.js';
import { RDF, SKOS, XSD } from '../../src/lib/core/namespaces.js';
import { RELATIONS } from '../../src/lib/core/relations.js';
import { NO_MATCH, type Statement } from '../../src/lib/core/statement.js';
import { literal } from '../../src/lib/core/term.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import {
  GRAPH_FORMATS,
  MAPPING_FORMATS,
  previewFile,
  readGraph,
  readMappings,
  readVocabulary,
  writeGraph,
  writeMappings,
  type MappingSet
} from '../../src/lib/formats/index.js';
import { bytesOf, C, file, loadTurtle, sides, T, textOf } from './files.js';
import { jskosFaults, parsedBy, quadsOf } from './outside.js';

const SEED = Number(process.env.SEED ?? 23);
const runs = (numRuns: number) => ({
  seed: SEED,
  numRuns: numRuns * Number(process.env.RUNS ?? 1)
});

const joined = (pieces: string[], minLength = 1) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 5 }).map((parts) => parts.join(''));

const PIECES = [
  '张仲景',
  '𠮷',
  '（上）',
  '《伤寒论》',
  '②',
  '\\',
  '"',
  "'",
  '<',
  '&amp;',
  ']]>',
  '|',
  ';',
  ',',
  '=',
  '-',
  '@',
  '#',
  '%20',
  '_x000D_',
  '007',
  'é',
  ' ',
  '\u3000',
  '\t',
  '\n'
];
const anyText = joined([...PIECES, '\r'], 0);
const trimmedText = joined(PIECES).filter((text) => text === text.trim());
const name = joined([
  '环境工程',
  '𠮷',
  'R-09',
  '(1)',
  '.',
  '/',
  ':',
  '+',
  '&',
  "'",
  '%5C',
  '%20',
  '=',
  ',',
  ';',
  '9',
  'é'
]).filter((text) => !/(?:^|\/)\.+(?:\/|$)/.test(text));
const iriIn = (namespace: string) => name.map((end) => namespace + end);

describe('a graph written and read again is the same', () => {
  const node = fc.oneof(
    iriIn(T),
    iriIn('urn:x:'),
    fc.constantFrom('_:a', '_:b-1', '_:2', `${SKOS}Concept`)
  );
  const value = fc.oneof(
    node,
    fc
      .tuple(anyText, fc.constantFrom('', 'zh', 'zh-latn-pinyin'))
      .map(([text, tag]) => literal(text, tag)),
    anyText.map((text) => literal(text, '', `${XSD}token`))
  );
  const predicate = fc.constantFrom(
    `${RDF}type`,
    `${SKOS}prefLabel`,
    `${RDF}_1`,
    `${T}属`,
    'http://example.org/2/p.1',
    'urn:x:p'
  );
  const triples = fc.uniqueArray(fc.tuple(node, predicate, value), {
    minLength: 1,
    maxLength: 8,
    selector: (triple) => triple.join(' ')
  });
  const others = {
    rdfxml: () => new RdfXmlParser({ validateUri: false }),
    jsonld: () => new JsonLdParser()
  };

  test.each(GRAPH_FORMATS)(
    'in $id, whatever the order of its triples',
    async ({ id, extension }) => {
      await fc.assert(
        fc.asyncProperty(triples, async (given) => {
          const text = await textOf(writeGraph(Graph.of(given), id));
          expect(await textOf(writeGraph(Graph.of(given.toReversed()), id))).toBe(text);
          const { graph } = await readGraph(file(`a${extension}`, text));
          expect(isomorphic(quadsOf(graph), quadsOf(given))).toBe(true);
          if (id === 'rdfxml' || id === 'jsonld')
            expect(isomorphic(await parsedBy(others[id](), text), quadsOf(given))).toBe(true);
        }),
        runs(40)
      );
    }
  );
});

describe('a mapping set written and read again is the same', () => {
  const details = fc.record(
    {
      author: trimmedText,
      reviewer: trimmedText,
      comment: trimmedText,
      givenNumber: trimmedText,
      date: fc.constant('2026-01-05'),
      justification: fc.constantFrom('ManualMappingCuration', 'LexicalMatching'),
      confidence: fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000),
      automatic: fc.constant(true as const),
      main: fc.constant(true as const),
      negated: fc.constant(true as const)
    },
    { requiredKeys: [], noNullPrototype: true }
  );
  const term = fc.oneof({ weight: 5, arbitrary: iriIn(T) }, fc.constant('_:sb1'));
  const statement = fc
    .tuple(
      term,
      fc.constantFrom(...RELATIONS),
      fc.oneof({ weight: 5, arbitrary: iriIn(C) }, fc.constant(NO_MATCH)),
      fc.boolean(),
      details
    )
    .map(([from, relation, to, backward, rest]): Statement => ({
      subject: backward ? to : from,
      relation,
      object: backward ? from : to,
      ...rest
    }));
  const key = ({ subject, relation, object }: Statement): string =>
    `${subject} ${relation} ${object}`;
  const sorted = (list: Statement[]): Statement[] =>
    list.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));

  function setOf(statements: Statement[], text: string): MappingSet {
    const iris = statements
      .flatMap(({ subject, object }) => [subject, object])
      .filter((iri) => iri !== NO_MATCH);
    const side = (namespace: string, own: string[]): Vocabulary => ({
      iri: namespace.slice(0, -1),
      title: '',
      cnkos: false,
      subSchemes: {},
      concepts: new Map(
        own.map((iri) => [
          iri,
          { iri, kind: 'concept', labels: [{ text, kind: 'pref', language: 'zh' }] }
        ])
      )
    });
    return {
      statements,
      source: side(
        T,
        iris.filter((iri) => !iri.startsWith(C))
      ),
      target: side(
        C,
        iris.filter((iri) => iri.startsWith(C))
      )
    };
  }

  test.each(MAPPING_FORMATS)(
    'in $id, but for what it says that it cannot hold',
    async ({ id, extension }) => {
      const holds = ({ negated, subject, object }: Statement): boolean =>
        id === 'alignment'
          ? !negated && subject !== NO_MATCH && object !== NO_MATCH
          : !['jskos', 'concordance'].includes(id) || !negated;
      await fc.assert(
        fc.asyncProperty(
          fc.uniqueArray(statement, { maxLength: 6, selector: key }),
          trimmedText,
          async (statements, label) => {
            const set = setOf(statements, label);
            const written = await writeMappings(set, id);
            const bytes = await bytesOf(written);
            const again = await readMappings(file(`a${extension}`, bytes), set);
            const held = statements
              .filter(holds)
              .map((kept) => ({ ...kept, file: `a${extension}` }));
            expect(sorted(again.statements)).toEqual(sorted(held));
            expect(written.losses.some(({ en }) => en.includes('left out'))).toBe(
              held.length < statements.length
            );
            if (id === 'jskos') expect(jskosFaults(bytes.toString())).toEqual([]);
          }
        ),
        runs(40)
      );
    }
  );
});

describe('a damaged file is read or refused with a message, and nothing else', async () => {
  const both = await sides();
  const { graph, statements } =
    await loadTurtle(`t:zhang a ckos:PersonConcept ; skos:prefLabel "张仲景"@zh ;
    skos:related [ xl:prefLabel [ xl:literalForm "伤寒论" ] ] ; skos:broadMatch c:R-09 ; skos:relatedMatch c:K826.2 .`);
  const set = {
    ...both,
    statements: statements.map((plain) => ({ ...plain, date: '2026-01-05', confidence: 0.5 }))
  };
  const table = '类号,类名,上位类,注释\nR,医药,,"总论\n入此"\nR-09,医学史,R,\n';
  const samples: [string, Buffer][] = [
    ['classes.csv', Buffer.from(table)],
    ['classes.csv.gz', gzipSync(table)],
    ['classes.txt', Buffer.from(`\ufeff${table}`, 'utf16le')],
    ['outline.md', Buffer.from('# 分类表\n* R 医药\n  * R-09 医学史\n  * R1/8 各科\n')]
  ];
  for (const { id, extension } of GRAPH_FORMATS)
    samples.push([`terms${extension}`, await bytesOf(writeGraph(graph, id))]);
  for (const { id, extension } of MAPPING_FORMATS)
    samples.push([`set${extension}`, await bytesOf(await writeMappings(set, id))]);

  const inserted = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...'"<>&{}[]\n\t,:#@\\').map((mark) => Buffer.from(mark))
  );
  const damage = fc.array(
    fc.tuple(fc.noBias(fc.nat(1000)), fc.constantFrom(0, 1, 9, Infinity), inserted),
    { minLength: 1, maxLength: 3 }
  );

  test.each(samples)('%s', async (fileName, sound) => {
    await fc.assert(
      fc.asyncProperty(damage, async (edits) => {
        const bytes = edits.reduce((before, [place, removed, added]) => {
          const at = Math.floor((before.length * place) / 1000);
          return Buffer.concat([before.subarray(0, at), added, before.subarray(at + removed)]);
        }, sound);
        const path = file(fileName, bytes);
        for (const read of [readVocabulary, readMappings, previewFile]) {
          await read(path, { name: fileName, ...both }).catch((error: unknown) => {
            if (!(error instanceof InputError)) throw error;
            expect(error.text.zh).toMatch(new RegExp(`^${fileName}.*\\p{Script=Han}`, 'u'));
          });
        }
      }),
      runs(30)
    );
  });
});
