import type { Database } from 'better-sqlite3';
import type { Concept } from '../../core/concept.js';
import { Graph } from '../../core/graph.js';
import type { Direction } from '../../core/pairing.js';
import { relationOf } from '../../core/relations.js';
import type { Term } from '../../core/term.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import type { Finding } from '../../reconcile/index.js';
import { pack, unpack } from './packing.js';

export interface Edition {
  vocabulary: Vocabulary;
  graph: Graph;
  /** What is wrong inside this vocabulary alone. */
  findings: Finding[];
}

export interface AboutEdition extends Omit<Vocabulary, 'concepts'> {
  size: number;
  prefixes: [string, string][];
}

interface Parts {
  concepts: Concept;
  findings: Finding;
  terms: Term;
  /** Three numbers a triple, each the step from the term index three places before. */
  triples: number;
}

const ITEMS_IN_A_PART = 30_000;

function partWriter<Kind extends keyof Parts>(database: Database, edition: number, kind: Kind) {
  const insert = database.prepare('INSERT INTO edition_part VALUES (?, ?, ?)');
  let items: Parts[Kind][] = [];
  const end = (): void => {
    if (items.length > 0) insert.run(edition, kind, pack(items));
    items = [];
  };
  return { end, add: (item: Parts[Kind]) => items.push(item) === ITEMS_IN_A_PART && end() };
}

function* readParts<Kind extends keyof Parts>(database: Database, edition: number, kind: Kind) {
  const select = database.prepare<[number, string], Buffer>(
    'SELECT data FROM edition_part WHERE edition = ? AND kind = ? ORDER BY rowid'
  );
  for (const data of select.pluck().all(edition, kind)) yield unpack<Parts[Kind][]>(data);
}

/** Stores every triple but the mappings between the two sides, which the history holds as pairs. */
export function writeEdition(
  database: Database,
  { vocabulary, graph, findings }: Edition,
  directionOf: (subject: string, object: string) => Direction | undefined
): number {
  const { concepts, ...rest } = vocabulary;
  const about: AboutEdition = { ...rest, size: concepts.size, prefixes: [...graph.prefixes] };
  const insert = database.prepare('INSERT INTO edition (about) VALUES (?)');
  const id = Number(insert.run(JSON.stringify(about)).lastInsertRowid);
  const write = <Kind extends keyof Parts>(kind: Kind, items: Iterable<Parts[Kind]>): void => {
    const writer = partWriter(database, id, kind);
    for (const item of items) writer.add(item);
    writer.end();
  };
  const { terms, cells } = graph.pack();
  write('concepts', concepts.values());
  write('findings', findings);
  write('terms', terms);

  const triples = partWriter(database, id, 'triples');
  const isMapping = new Map<number, boolean>();
  const last = [0, 0, 0];
  for (let i = 0; i < cells.length; i += 3) {
    const predicate = cells[i + 1];
    if (!isMapping.has(predicate)) isMapping.set(predicate, !!relationOf(terms[predicate]));
    if (isMapping.get(predicate) && directionOf(terms[cells[i]], terms[cells[i + 2]])) continue;
    for (let place = 0; place < 3; place++) {
      triples.add(cells[i + place] - last[place]);
      last[place] = cells[i + place];
    }
  }
  triples.end();
  return id;
}

export function readAbout(database: Database, edition: number): AboutEdition {
  const select = database.prepare<[number], string>('SELECT about FROM edition WHERE id = ?');
  return JSON.parse(select.pluck().get(edition) ?? '') as AboutEdition;
}

export function readEditionVocabulary(database: Database, edition: number): Vocabulary {
  const { size, prefixes, ...about } = readAbout(database, edition);
  const concepts = new Map<string, Concept>();
  for (const part of readParts(database, edition, 'concepts')) {
    for (const concept of part) concepts.set(concept.iri, concept);
  }
  return { ...about, concepts };
}

export const readEditionFindings = (database: Database, edition: number): Finding[] =>
  [...readParts(database, edition, 'findings')].flat();

export function readEditionGraph(database: Database, edition: number): Graph {
  const graph = new Graph();
  for (const [prefix, iri] of readAbout(database, edition).prefixes)
    graph.prefixes.set(prefix, iri);
  const terms = [...readParts(database, edition, 'terms')].flat();
  let [subject, predicate, object] = [0, 0, 0];
  for (const steps of readParts(database, edition, 'triples')) {
    for (let i = 0; i < steps.length; i += 3) {
      subject += steps[i];
      predicate += steps[i + 1];
      object += steps[i + 2];
      graph.add(terms[subject], terms[predicate], terms[object]);
    }
  }
  return graph;
}
