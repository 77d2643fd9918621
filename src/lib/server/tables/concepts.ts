import type { Concept } from '../../core/concept.js';
import { hostOf, SIDES, type Side, type Vocabulary } from '../../core/vocabulary.js';
import type { Sql } from '../store/sql.js';
import type { AboutSide } from './schema.js';

/** An identity as the edition in use has it. */
export interface ConceptRow {
  id: number;
  side: Side;
  iri: string;
  /** Classes in schedule order, terms by pinyin and alphabet. */
  rank: number;
  /** Left out when the edition does not describe it. */
  concept?: Concept;
  /** Then, what the last edition that did said of it. */
  former?: Concept;
}

export const RANKS = 2 ** 26;

/** Concepts that are not the edition's own go last. */
export const lateRank = (id: number): number => RANKS / 2 + id;

/** One number that sorts by class and then by term, and that no other two concepts have. */
export const placeOf = (source?: { rank: number }, target?: { rank: number }): number =>
  (target?.rank ?? RANKS - 1) * RANKS + (source?.rank ?? RANKS - 1);

/** The first and last place of a class. */
export const placesOf = ({ rank }: ConceptRow): [number, number] => [
  rank * RANKS,
  (rank + 1) * RANKS - 1
];

/** Stands for the parent of a side's top concepts. */
export const TOP: Record<Side, number> = { source: -1, target: -2 };

type StoredRow = [
  id: number,
  side: Side,
  iri: string,
  rank: number,
  data: string | null,
  former: string | null
];

const toRow = ([id, side, iri, rank, data, former]: StoredRow): ConceptRow => ({
  id,
  side,
  iri,
  rank,
  concept: data ? (JSON.parse(data) as Concept) : undefined,
  former: former ? (JSON.parse(former) as Concept) : undefined
});

/** The concepts of both sides. It remembers the rows that it has read. */
export class ConceptTable {
  private readonly byIri: Record<Side, Map<string, ConceptRow>> = {
    source: new Map(),
    target: new Map()
  };
  private readonly lacking: Record<Side, Set<string>> = { source: new Set(), target: new Set() };
  private readonly byId = new Map<number, ConceptRow>();

  constructor(private readonly sql: Sql) {}

  row(side: Side, iri: string): ConceptRow | undefined {
    const known = this.byIri[side].get(iri);
    if (known || this.lacking[side].has(iri)) return known;
    // The checks ask both sides for every IRI.
    const select = "SELECT * FROM concept WHERE side IN ('source', 'target') AND iri = ?";
    for (const stored of this.sql.tuples<StoredRow>(select, iri)) {
      if (!this.byId.has(stored[0])) this.remember(toRow(stored));
    }
    for (const one of SIDES) if (!this.byIri[one].has(iri)) this.lacking[one].add(iri);
    return this.byIri[side].get(iri);
  }

  withId(id: number): ConceptRow {
    const row = this.tryId(id);
    if (!row) throw new Error(`No concept has the identity ${id}`);
    return row;
  }

  tryId(id: number): ConceptRow | undefined {
    const known = this.byId.get(id);
    if (known) return known;
    const [stored] = this.sql.tuples<StoredRow>('SELECT * FROM concept WHERE id = ?', id);
    return stored && this.remember(toRow(stored));
  }

  /** Every row of a side, in the order that they first came. */
  *all(side: Side): Generator<ConceptRow> {
    for (const stored of this.sql.eachTuple<StoredRow>(
      'SELECT * FROM concept WHERE +side = ?',
      side
    ))
      yield this.byId.get(stored[0]) ?? this.remember(toRow(stored));
  }

  /** The described concepts of a side, in the same order. */
  page(side: Side, offset: number, limit: number): ConceptRow[] {
    const select =
      'SELECT id FROM concept WHERE side = ? AND data IS NOT NULL ORDER BY id LIMIT ? OFFSET ?';
    return this.sql.values<number>(select, side, limit, offset).map((id) => this.withId(id));
  }

  /** A side that reads its concepts as they are asked for. */
  vocabulary(side: Side, about: AboutSide): Vocabulary {
    const get = (iri: string) => this.row(side, iri)?.concept;
    const rows = () => this.all(side);
    function* values(): Generator<Concept> {
      for (const { concept } of rows()) if (concept) yield concept;
    }
    const { size, namespace, numbered, ...rest } = about;
    const select = 'SELECT concept FROM concept_key WHERE list = ? AND key = ?';
    return {
      ...rest,
      concepts: {
        size,
        get,
        has: (iri) => !!get(iri),
        values,
        keys: () => Array.from(values(), ({ iri }) => iri)
      },
      find: ({ name }, key) =>
        this.sql
          .values<number>(select, `${side} ${name}`, key)
          .flatMap((id) => this.withId(id).concept ?? [])
    };
  }

  /** In order. `parent` is an identity, or a side's TOP. */
  children(parent: number, offset = 0, limit = -1): ConceptRow[] {
    const select = 'SELECT concept FROM child WHERE parent = ? ORDER BY rank LIMIT ? OFFSET ?';
    return this.sql.values<number>(select, parent, limit, offset).map((id) => this.withId(id));
  }

  /** How many children there are, or how many before this rank. */
  countChildren(parent: number, before = RANKS): number {
    return (
      this.sql.value('SELECT count(*) FROM child WHERE parent = ? AND rank < ?', parent, before) ??
      0
    );
  }

  /** The class that a combination is listed under. */
  hostOf(side: Side, concept: Concept | undefined): ConceptRow | undefined {
    const host = concept && hostOf(concept, (iri) => this.row(side, iri)?.concept);
    return host && this.row(side, host.iri);
  }

  isTop({ side, rank }: ConceptRow): boolean {
    return !!this.sql.value('SELECT 1 FROM child WHERE parent = ? AND rank = ?', TOP[side], rank);
  }

  write(row: ConceptRow, parents: number[] = []): void {
    const { id, side, iri, rank, concept, former } = this.remember(row);
    const { sql } = this;
    sql.run(
      'INSERT OR REPLACE INTO concept VALUES (?, ?, ?, ?, ?, ?)',
      id,
      side,
      iri,
      rank,
      JSON.stringify(concept),
      JSON.stringify(former)
    );
    if (!concept)
      return void sql.run('DELETE FROM child WHERE parent = ? AND rank = ?', TOP[side], rank);
    for (const parent of parents)
      sql.run('INSERT OR IGNORE INTO child VALUES (?, ?, ?)', parent, rank, id);
  }

  /** The IRI, or if another identity has that now, the IRI marked as an old one. */
  freeIri(side: Side, iri: string, id: number): string {
    const holder = this.row(side, iri);
    return holder && holder.id !== id ? this.freeIri(side, `${iri}-old`, id) : iri;
  }

  /** Lets go of a side's rows if it holds more than so many, and says whether it did. */
  forget(side: Side, most: number): boolean {
    if (this.byIri[side].size <= most) return false;
    for (const row of this.byIri[side].values()) this.byId.delete(row.id);
    this.byIri[side].clear();
    for (const one of SIDES) this.lacking[one].clear();
    return true;
  }

  private remember(row: ConceptRow): ConceptRow {
    this.byIri[row.side].set(row.iri, row);
    this.byId.set(row.id, row);
    return row;
  }
}
