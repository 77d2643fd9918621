import type { Concept } from '../../core/concept.js';
import { Graph } from '../../core/graph.js';
import type { Term } from '../../core/term.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import { inheritedIdentities, type Edition } from '../../decisions/identities.js';
import type { Editions } from '../../decisions/statement-files.js';
import type { AboutRecords, KeptRecords, StoredRecord } from '../../formats/marc/stored.js';
import { checkVocabulary, type Finding } from '../../reconcile/index.js';
import { readList, readParts, writeList } from './packing.js';
import type { Sql } from './sql.js';

interface About extends Omit<Vocabulary, 'concepts' | 'find'> {
  size: number;
  prefixes: [string, string][];
  /** It is the edition before it under other IRIs. */
  rebased?: true;
  /** The base that someone gave for its IRIs. */
  base?: string;
  /** It came as MARC records, which are kept. */
  marc?: AboutRecords;
}

/** Three numbers a triple, each the step from the term index three places before. */
function* stepsOf(cells: Int32Array): Generator<number> {
  for (let i = 0; i < cells.length; i++) yield cells[i] - (i < 3 ? 0 : cells[i - 3]);
}

/** Every vocabulary that was ever loaded, and the identities of their concepts. */
export class EditionStore implements Editions {
  private readonly loaded = new Map<number, Edition>();

  constructor(private readonly sql: Sql) {}

  /** `previous` is the edition that this one replaces. With `identities`, only its IRIs have changed. */
  add(
    side: Side,
    {
      vocabulary,
      graph,
      base,
      marc
    }: { vocabulary: Vocabulary; graph: Graph; base?: string; marc?: KeptRecords },
    previous?: number,
    identities?: ReadonlyMap<string, number>
  ): Edition {
    const { concepts, ...rest } = vocabulary;
    const { records = [], ...aboutRecords } = marc ?? {};
    const about: About = {
      ...rest,
      size: concepts.size,
      prefixes: [...graph.prefixes],
      base,
      marc: marc && (aboutRecords as AboutRecords),
      ...(identities && { rebased: true })
    };
    const id = this.sql.run('INSERT INTO edition (about) VALUES (?)', JSON.stringify(about));
    const { terms, cells } = graph.pack();
    writeList(this.sql, ['edition', id, 'concepts'], concepts.values());
    writeList(this.sql, ['edition', id, 'findings'], checkVocabulary(graph, vocabulary, side));
    writeList(this.sql, ['edition', id, 'terms'], terms);
    writeList(this.sql, ['edition', id, 'triples'], stepsOf(cells));
    writeList(this.sql, ['edition', id, 'records'], records);
    return this.identifyConcepts(id, side, previous, vocabulary, identities);
  }

  /** Gives each concept of a stored edition its identity, for good. */
  identifyConcepts(
    id: number,
    side: Side,
    previous?: number,
    vocabulary = this.vocabulary(id),
    identities?: ReadonlyMap<string, number>
  ): Edition {
    const others = this.ofSide(side)
      .filter((one) => one !== previous)
      .reverse();
    const earlier = previous ? [previous, ...others].map((one) => this.load(one)) : [];
    const inherited =
      identities ?? inheritedIdentities(vocabulary, earlier, (iri) => this.named(side, iri));
    const ids = new Map<string, number>();
    let last = this.lastIdentity();
    for (const iri of vocabulary.concepts.keys()) ids.set(iri, inherited.get(iri) ?? ++last);
    const update = 'UPDATE edition SET side = ?, previous = ?, last_identity = ? WHERE id = ?';
    this.sql.run(update, side, previous, last, id);
    writeList(this.sql, ['edition', id, 'identities'], ids.values());
    this.loaded.set(id, { id, vocabulary, ids });
    return this.load(id);
  }

  load(id: number): Edition {
    let edition = this.loaded.get(id);
    if (edition) return edition;
    const vocabulary = this.vocabulary(id);
    const identities = readList<number>(this.sql, ['edition', id, 'identities']);
    const ids = new Map(Array.from(vocabulary.concepts.keys(), (iri, i) => [iri, identities[i]]));
    this.loaded.set(id, (edition = { id, vocabulary, ids }));
    return edition;
  }

  lineOf(id: number): number[] {
    const previous = this.sql.value<number | null>('SELECT previous FROM edition WHERE id = ?', id);
    return previous ? [...this.lineOf(previous), id] : [id];
  }

  /** Oldest first, the editions up to this one that differ from it only by their IRIs. */
  sameAs(id: number): number[] {
    const line = this.lineOf(id);
    return line.slice(line.findLastIndex((one) => !this.about(one).rebased));
  }

  baseOf(id: number): string | undefined {
    return this.about(id).base;
  }

  /** What is known of the MARC records that an edition came as, before any change of its base. */
  aboutRecords(id: number): AboutRecords | undefined {
    return this.about(this.sameAs(id)[0]).marc;
  }

  /** Those records, and the edition by whose IRIs they name their concepts. */
  records(id: number): (KeptRecords & { edition: number }) | undefined {
    const [edition, about] = [this.sameAs(id)[0], this.aboutRecords(id)];
    return (
      about && {
        ...about,
        edition,
        records: readList<StoredRecord>(this.sql, ['edition', edition, 'records'])
      }
    );
  }

  iriOf(id: number): string {
    return this.about(id).iri;
  }

  versionOf(id: number): string | undefined {
    return this.about(id).version;
  }

  /** Oldest first, those whose upgrade was undone too. */
  ofSide(side: Side): number[] {
    return this.sql.values('SELECT id FROM edition WHERE side = ? ORDER BY id', side);
  }

  /** Those that did not lead to the one in use, newest first. */
  undone(side: Side, inUse: number): number[] {
    const line = this.lineOf(inUse);
    return this.ofSide(side)
      .filter((id) => !line.includes(id))
      .reverse();
  }

  /** The identity of an IRI that a mapping or a combination named while no edition described it. */
  named(side: Side, iri: string): number | undefined {
    return this.sql.value('SELECT id FROM named_iri WHERE side = ? AND iri = ?', side, iri);
  }

  identify(side: Side, iri: string): number {
    const insert = 'INSERT INTO named_iri VALUES (?, ?, ?)';
    return this.named(side, iri) ?? this.sql.run(insert, this.lastIdentity() + 1, side, iri);
  }

  namedIris(side: Side): { id: number; iri: string }[] {
    return this.sql.rows('SELECT id, iri FROM named_iri WHERE side = ? ORDER BY id', side);
  }

  /** What is wrong inside this vocabulary alone. */
  findings(id: number): Finding[] {
    return readList(this.sql, ['edition', id, 'findings']);
  }

  graph(id: number): Graph {
    const graph = new Graph();
    for (const [prefix, iri] of this.about(id).prefixes) graph.prefixes.set(prefix, iri);
    const terms = readList<Term>(this.sql, ['edition', id, 'terms']);
    let [subject, predicate, object] = [0, 0, 0];
    for (const steps of readParts<number>(this.sql, ['edition', id, 'triples'])) {
      for (let i = 0; i < steps.length; i += 3) {
        subject += steps[i];
        predicate += steps[i + 1];
        object += steps[i + 2];
        graph.add(terms[subject], terms[predicate], terms[object]);
      }
    }
    return graph;
  }

  private about(id: number): About {
    return JSON.parse(this.sql.value('SELECT about FROM edition WHERE id = ?', id) ?? '') as About;
  }

  private vocabulary(id: number): Vocabulary {
    const { size, prefixes, rebased, base, marc, ...about } = this.about(id);
    const concepts = readList<Concept>(this.sql, ['edition', id, 'concepts']);
    return { ...about, concepts: new Map(concepts.map((concept) => [concept.iri, concept])) };
  }

  private lastIdentity(): number {
    const select = 'SELECT max((SELECT max(id) FROM named_iri), max(last_identity)) FROM edition';
    return this.sql.value(select) ?? 0;
  }
}
