import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { displayName, type Concept } from '../../src/lib/core/concept.js';
import { InputError } from '../../src/lib/core/errors.js';
import { CKOS, localName, ONT, SKOS, SKOSXL } from '../../src/lib/core/namespaces.js';
import type { Statement } from '../../src/lib/core/statement.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import {
  readVocabulary,
  summaryLines,
  type LoadSummary,
  type ReadOptions,
  type Written
} from '../../src/lib/formats/index.js';

const root = mkdtempSync(join(tmpdir(), 'duizhao-formats-'));
afterAll(() => rmSync(root, { recursive: true }));
let made = 0;

export function folder(): string {
  const path = join(root, String(made++));
  mkdirSync(path);
  return path;
}

export function file(name: string, content: string | Uint8Array): string {
  const path = join(folder(), name);
  writeFileSync(path, content);
  return path;
}

export const T = 'http://example.org/terms#';
export const C = 'http://example.org/classes#';

const NAMESPACES = Object.entries({
  skos: SKOS,
  xl: SKOSXL,
  ckos: CKOS,
  ont: ONT,
  t: T,
  c: C,
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#'
});

/** The body starts on line 2. */
export const turtle = (body: string): string =>
  `${NAMESPACES.map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`).join(' ')}\n${body}\n`;

/** The body starts on line 2. */
export const rdfXml = (body: string, prolog = ''): string =>
  `${prolog}<rdf:RDF ${NAMESPACES.map(([prefix, iri]) => `xmlns:${prefix}="${iri}"`).join(' ')}>\n${body}\n</rdf:RDF>\n`;

export const load = (name: string, content: string | Uint8Array, options?: ReadOptions) =>
  readVocabulary(file(name, content), options);

export const loadTurtle = (body: string) => load('terms.ttl', turtle(body));

export async function bytesOf({ chunks }: Pick<Written, 'chunks'>): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts);
}

export const textOf = async (written: Written | Promise<Written>): Promise<string> =>
  (await bytesOf(await written)).toString();

/** The InputError that a read must end in. */
export async function refusal(reading: Promise<unknown>): Promise<InputError> {
  const outcome = await reading.catch((error: unknown) => error);
  if (outcome instanceof InputError) return outcome;
  throw outcome instanceof Error ? outcome : new Error('The file was accepted.');
}

export const namesOf = ({ concepts }: Vocabulary): string[] =>
  [...concepts.values()].map((concept) => displayName(concept));

export function named(vocabulary: Vocabulary, name: string): Concept {
  const found = [...vocabulary.concepts.values()].find((concept) => displayName(concept) === name);
  if (!found) throw new Error(`No ${name} among ${namesOf(vocabulary).join(', ')}`);
  return found;
}

/** Each concept's parents, by the ends of their IRIs. */
export const parentsOf = ({ concepts }: Vocabulary): Record<string, string> =>
  Object.fromEntries(
    [...concepts.values()].map(({ iri, broader = [] }) => [
      localName(iri),
      broader.map(localName).join()
    ])
  );

export const claims = (statements: Statement[]): string[] =>
  statements.map(
    ({ subject, relation, object }) =>
      `${localName(subject)} ${relation} ${localName(object) || object}`
  );

export const said = (summary: LoadSummary): string =>
  summaryLines(summary, Infinity)
    .map(({ en }) => en)
    .join('\n');

/** Text in a code page of one or two bytes a character, by turning Node's decoder round. */
export function encoded(text: string, encoding: string): Buffer {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  const learn = (...bytes: number[]) =>
    codes.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  for (let lead = 0xfe; lead > 0x80; lead--)
    for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  for (let byte = 0; byte < 0x100; byte++) learn(byte);
  return Buffer.from([...text].flatMap((character) => codes.get(character) ?? []));
}

export async function sides(): Promise<{ source: Vocabulary; target: Vocabulary }> {
  const source = await loadTurtle(`
    t:zhang skos:prefLabel "张仲景"@zh ; skos:altLabel "张机"@zh .
    t:history skos:prefLabel "医学史"@zh .
    t:coach skos:prefLabel "客车"@zh .
    t:string skos:prefLabel "环境工程-生物工程"@zh .`);
  const target = await loadTurtle(`
    c:R-09 skos:notation "R-09" ; skos:prefLabel "医学史"@zh .
    c:K826.2 skos:notation "K826.2" ; skos:prefLabel "医学、卫生"@zh .
    c:U469.1 skos:notation "U469.1" ; skos:prefLabel "客车"@zh .
    c:U271 skos:notation "U271" ; skos:prefLabel "客车"@zh .
    c:X17 skos:notation "X17" ; skos:prefLabel "环境生物学"@zh .`);
  return { source: source.vocabulary, target: target.vocabulary };
}
