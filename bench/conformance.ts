// Checks the readers and writers against other people's files and validators.
//   npx tsx bench/conformance.ts [DATA]      DATA defaults to ../shared/data; rapper must be installed
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Ajv2019 } from 'ajv/dist/2019.js';
import addFormats from 'ajv-formats';
import { parse as parseRows } from 'csv-parse/sync';
import { Parser, Store } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { parse as parseYaml } from 'yaml';
import { InputError } from '../src/lib/core/errors.js';
import type { Graph } from '../src/lib/core/graph.js';
import { align, statementsOf } from '../src/lib/core/pairing.js';
import { NO_MATCH } from '../src/lib/core/statement.js';
import {
  GRAPH_FORMATS,
  MAPPING_FORMATS,
  readGraph,
  readMappings,
  readVocabulary,
  writeAtomically,
  writeGraph,
  writeMappings,
  type MappingSet
} from '../src/lib/formats/index.js';
import { jskosFaults, quadsOf } from '../test/formats/outside.js';

const DATA = process.argv[2] ?? '../shared/data';
const scratch = mkdtempSync(join(tmpdir(), 'duizhao-conformance-'));
const files = readdirSync(DATA, { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll('\\', '/'))
  .sort();

const ANY_NAME =
  'rdf:ID and rdf:nodeID take any name, because OntoThesaurus files name concepts so';
/** Malformed files of the W3C suite that are read all the same, and why. */
const TOLERATED: [RegExp, string][] = [
  [/^rdfms-rdf-id-error00[1-5]$|^rdfms-syntax-incomplete-error00[1-3]$/, ANY_NAME],
  [/^rdfms-difference-between-ID-and-about-error1$/, 'a repeated rdf:ID is merged, with a warning']
];

async function check<T>(
  title: string,
  cases: T[],
  test: (item: T) => unknown,
  name: (item: T) => string = String
): Promise<void> {
  let passed = 0;
  for (const item of cases) {
    try {
      await test(item);
      passed++;
    } catch (error) {
      console.log(`  FAILED ${name(item)}: ${(error as Error).message.slice(0, 400)}`);
    }
  }
  console.log(`${title}: ${passed} of ${cases.length}`);
  if (passed === 0 || passed < cases.length) process.exitCode = 1;
}

const distinctTriples = (graph: Graph): number =>
  new Set([...graph].map((triple) => triple.join(' '))).size;

/** How many triples rapper reads from a file, without error or warning. */
function rapperCount(path: string, syntax: string): number {
  const { status, stderr, error } = spawnSync('rapper', ['-c', '-i', syntax, path], {
    encoding: 'utf8'
  });
  assert.equal(status, 0, error?.message ?? stderr);
  return Number(/returned (\d+) triple/.exec(stderr)?.[1]);
}

async function realFiles(): Promise<void> {
  // Two crosswalks hold only codes, which mean nothing without their vocabularies.
  const real = files.filter(
    (name) => /\.\w+$/.test(name) && !/^formats\/|README|2017_NAICS|fos-mappings/.test(name)
  );
  const isMappings = (name: string): boolean =>
    /\.sssom\.tsv$|reference\.rdf$|crosswalk/.test(name);
  await check('Mapping files that load', real.filter(isMappings), async (name) => {
    assert.ok((await readMappings(join(DATA, name))).statements.length > 0);
  });
  await check(
    'Vocabularies that load, and are written with every triple',
    real.filter((name) => !isMappings(name)),
    async (name) => {
      const { graph } = await readVocabulary(join(DATA, name));
      const expected = distinctTriples(graph);
      for (const { id, extension } of GRAPH_FORMATS) {
        const path = join(scratch, `vocabulary${extension}`);
        await writeAtomically(path, writeGraph(graph, id).chunks);
        assert.equal(
          id === 'jsonld' ? (await readGraph(path)).graph.size : rapperCount(path, id),
          expected,
          id
        );
      }
    }
  );
}

async function w3cSuite(): Promise<void> {
  const folder = join(DATA, 'formats/w3c-rdf-xml');
  const base = 'https://w3c.github.io/rdf-tests/rdf/rdf11/rdf-xml/';
  const manifest = new Store(
    new Parser({ baseIRI: base }).parse(readFileSync(join(folder, 'manifest.ttl'), 'utf8'))
  );
  const testsOf = (type: string) =>
    manifest.getSubjects(null, `http://www.w3.org/ns/rdftest#${type}`, null).map((test) => {
      const [action, result] = ['action', 'result'].map((field) =>
        manifest
          .getObjects(
            test,
            `http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#${field}`,
            null
          )[0]
          ?.value.slice(base.length)
      );
      const read = () => readGraph(join(folder, action), { base: base + action });
      return { name: test.value.replace(/.*#/, ''), read, result };
    });
  await check(
    'W3C RDF/XML evaluation tests',
    testsOf('TestXMLEval'),
    async ({ read, result }) => {
      const expected = new Parser().parse(readFileSync(join(folder, result), 'utf8'));
      assert.ok(isomorphic(quadsOf((await read()).graph), expected), 'another graph');
    },
    ({ name }) => name
  );

  const negative = testsOf('TestXMLNegativeSyntax');
  const strict = negative.filter(({ name }) => !TOLERATED.some(([names]) => names.test(name)));
  await check(
    'W3C malformed files refused',
    strict,
    ({ read }) => assert.rejects(read, InputError),
    ({ name }) => name
  );
  for (const [names, reason] of TOLERATED) {
    console.log(
      `  besides ${negative.filter(({ name }) => names.test(name)).length} that are read: ${reason}`
    );
  }
}

async function sssomExamples(): Promise<void> {
  await check(
    'SSSOM examples with every row accounted for',
    files.filter((name) => /^formats\/sssom\/.*\.tsv$/.test(name)),
    async (name) => {
      const { statements, summary } = await readMappings(join(DATA, name));
      const rows = readFileSync(join(DATA, name), 'utf8')
        .split('\n')
        .filter((line) => line && !line.startsWith('#'));
      assert.equal(statements.length + summary.unused.length, rows.length - 1);
      if (summary.unused.length > 0)
        console.log(
          `  ${name}: ${summary.unused.length} rows unused, as ${summary.unused[0].reason.en}`
        );
    }
  );
}

function validateSssom(text: string): void {
  const schema = JSON.parse(
    readFileSync(join(DATA, 'formats/sssom/project/jsonschema/sssom_schema.schema.json'), 'utf8')
  );
  const ajv = new Ajv2019({ strict: false });
  addFormats.default(ajv);
  const head = /^(?:#.*\n)*/.exec(text)?.[0] ?? '';
  const { curie_map: prefixes, ...metadata } = parseYaml(head.replace(/^#/gm, ''));
  const rows: Record<string, string>[] = parseRows(text.slice(head.length), {
    delimiter: '\t',
    columns: true
  });
  const valueOf = (slot: string, cell: string): unknown =>
    slot === 'confidence'
      ? Number(cell)
      : /^(?:author|reviewer|creator)_(?:id|label)/.test(slot)
        ? cell.split('|')
        : cell;
  const mappings = rows.map((row) =>
    Object.fromEntries(
      Object.entries(row)
        .filter(([, cell]) => cell)
        .map(([slot, cell]) => [slot, valueOf(slot, cell)])
    )
  );
  const valid = ajv.validate(
    { ...schema, $ref: '#/$defs/MappingSet' },
    { ...metadata, curie_map: prefixes, mappings }
  );
  assert.ok(valid, ajv.errorsText());
}

async function exportsOf(
  sourceName: string,
  targetName: string,
  ...mappingNames: string[]
): Promise<void> {
  const [source, target] = await Promise.all(
    [sourceName, targetName].map((name) => readVocabulary(join(DATA, name)))
  );
  const known = await Promise.all(mappingNames.map((name) => readMappings(join(DATA, name))));
  const pairs = align(
    source.vocabulary,
    target.vocabulary,
    [source, target, ...known].flatMap((file) => file.statements)
  ).pairs();
  const details = {
    author: '编目组',
    reviewer: '审校组',
    date: '2026-01-05T08:30:00Z',
    confidence: 0.875,
    comment: '见"注"\n第二行',
    main: true
  } as const;
  const statements = [...pairs]
    .flatMap(statementsOf)
    .map((statement, at) => (at % 7 ? statement : { ...statement, ...details }));
  const set: MappingSet = { statements, source: source.vocabulary, target: target.vocabulary };
  const claims = (list: MappingSet['statements']): string[] =>
    list.map((s) => `${s.subject} ${s.relation} ${s.object}`).sort();

  await check(
    `Exports of ${dirname(sourceName)} that validate and import again`,
    MAPPING_FORMATS,
    async ({ id, extension }) => {
      const path = join(scratch, `mappings${extension}`);
      await writeAtomically(path, (await writeMappings(set, id)).chunks);
      if (id === 'jskos') assert.deepEqual(jskosFaults(readFileSync(path, 'utf8')), []);
      if (id === 'sssom') validateSssom(readFileSync(path, 'utf8'));
      if (['turtle', 'rdfxml', 'alignment'].includes(id))
        rapperCount(path, id === 'turtle' ? id : 'rdfxml');
      const held = statements.filter(({ object }) => id !== 'alignment' || object !== NO_MATCH);
      assert.deepEqual(claims((await readMappings(path, set)).statements), claims(held));
    },
    ({ id }) => id
  );
}

try {
  await w3cSuite();
  await sssomExamples();
  await exportsOf('italy/erc-panel-h2020-fp.ttl', 'italy/academic-disciplines.ttl');
  await exportsOf('iau-uat/source.ttl', 'iau-uat/target.rdf', 'iau-uat/answers.sssom.tsv');
  await exportsOf('cct-two-files/CCT_CT.rdf', 'cct-two-files/CCT_CLC.rdf');
  await realFiles();
} finally {
  rmSync(scratch, { recursive: true });
}
