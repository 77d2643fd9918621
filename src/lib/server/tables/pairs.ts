import { Alignment, type PairChange } from '../../core/alignment.js';
import type { ConceptKind } from '../../core/concept.js';
import { isNoMatch, relationsOf, type Pair, type PairContent } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { type Side, type Vocabulary } from '../../core/vocabulary.js';
import type { PairId } from '../../decisions/records.js';
import type { Filter } from '../../decisions/requests.js';
import { agreement, shapeOf, type ListedState } from '../../reconcile/index.js';
import { sharedJson, type Sql } from '../store/sql.js';
import { placeOf, placesOf, type ConceptRow, type ConceptTable } from './concepts.js';
import { Groups, totalOf } from './groups.js';

/** What the lists filter and count pairs by. */
export interface PairGroup {
  state: ListedState;
  relations: readonly Relation[];
  origin: NonNullable<Filter['origin']>;
  review: Exclude<Filter['review'], 'unchecked'>;
  kind?: ConceptKind;
  queued: boolean;
}

export const originKind = (pair: Pair): PairGroup['origin'] =>
  pair.origin?.automatic ? 'automatic' : pair.decided ? 'decided' : 'imported';

export const reviewState = (pair: Pair): PairGroup['review'] =>
  pair.review?.verdict ?? (pair.decided ? 'waiting' : undefined);

/** The pairs as they stand. */
export class PairTable {
  readonly groups: Groups<PairGroup>;
  private readonly parsed = new Map<string, PairContent>();

  constructor(
    private readonly sql: Sql,
    private readonly concepts: ConceptTable
  ) {
    this.groups = new Groups(sql, 'pair');
  }

  at(source: ConceptRow, target: ConceptRow): Pair | undefined {
    const data = this.sql.value<string>(
      'SELECT data FROM pair WHERE place = ?',
      placeOf(source, target)
    );
    return data === undefined ? data : this.toPair(source.iri, target.iri, data);
  }

  withId({ source, target }: PairId): Pair | undefined {
    return this.at(this.concepts.withId(source), this.concepts.withId(target));
  }

  /** In the order of the concepts at their other ends. */
  of(row: ConceptRow): Pair[] {
    const select = 'SELECT concept.iri, pair.data FROM pair JOIN concept INDEXED BY concept_iri';
    const rows = this.sql.tuples<[iri: string, data: string]>(
      row.side === 'source'
        ? `${select} ON id = target WHERE source = ? ORDER BY place`
        : `${select} ON id = source WHERE place BETWEEN ? AND ? ORDER BY place`,
      row.side === 'source' ? row.id : placesOf(row)
    );
    return rows.map(([iri, data]) =>
      row.side === 'source' ? this.toPair(row.iri, iri, data) : this.toPair(iri, row.iri, data)
    );
  }

  countMapped(row: ConceptRow): number {
    const [where, values] =
      row.side === 'source' ? ['source = ?', [row.id]] : ['place BETWEEN ? AND ?', placesOf(row)];
    return this.sql.value(`SELECT count(*) FROM pair WHERE ${where} AND mapped`, values) ?? 0;
  }

  *all(iriOf: (id: number) => string): Generator<Pair> {
    const rows = this.sql.eachTuple<[number, number, string]>(
      'SELECT source, target, data FROM pair'
    );
    for (const [source, target, data] of rows)
      yield this.toPair(iriOf(source), iriOf(target), data);
  }

  /** The mappings, without reading or remembering their concepts. */
  *mapped(): Generator<Pair> {
    const rows = this.sql.eachTuple<[string, string, string]>(
      `SELECT one.iri, other.iri, pair.data FROM pair
        CROSS JOIN concept AS one INDEXED BY concept_iri ON one.id = source
        CROSS JOIN concept AS other INDEXED BY concept_iri ON other.id = target WHERE mapped`
    );
    for (const row of rows) yield this.toPair(...row);
  }

  /** Writes the pair, or that there is none; false if that is what stood already. */
  replace(source: ConceptRow, target: ConceptRow, content: PairContent | undefined): boolean {
    const place = placeOf(source, target);
    const before = this.sql.value('SELECT data FROM pair WHERE place = ?', place);
    if (before === (content && sharedJson(content))) return false;
    if (before) this.sql.run('DELETE FROM pair WHERE place = ?', place);
    if (content) this.add(source, target, content);
    return true;
  }

  add(source: ConceptRow, target: ConceptRow, content: PairContent): Pair {
    const pair = { source: source.iri, target: target.iri, ...content };
    const described = source.concept && target.concept ? agreement(pair) : 'dangling';
    const state = pair.rejected ? 'rejected' : isNoMatch(pair) ? 'no-match' : described;
    const mapped = state === described;
    const [origin, review, kind, queued] = [
      originKind(pair),
      reviewState(pair),
      source.concept?.kind,
      !!pair.outdated
    ];
    const group = this.groups.idOf(
      `${state} ${shapeOf(pair)} ${origin} ${review} ${kind} ${queued}`,
      () => ({
        state,
        relations: mapped ? relationsOf(pair) : [],
        origin,
        review,
        kind,
        queued
      })
    );
    this.sql.run(
      'INSERT INTO pair VALUES (?, ?, ?, ?, ?, ?, ?)',
      placeOf(source, target),
      source.id,
      target.id,
      group,
      Number(mapped),
      pair.origin?.confidence ?? 1,
      sharedJson(content)
    );
    return pair;
  }

  /** Most pairs say one of a few things, and share them. */
  private toPair(source: string, target: string, data: string): Pair {
    let said = this.parsed.get(data);
    if (!said) {
      if (this.parsed.size > 1000) this.parsed.clear();
      this.parsed.set(data, (said = JSON.parse(data) as PairContent));
    }
    return { source, target, ...said };
  }
}

/** An alignment that reads a workspace's pairs as they are asked for, and remembers them. */
export class StoredAlignment extends Alignment {
  private readonly read: Record<Side, Map<string, Pair[]>> = {
    source: new Map(),
    target: new Map()
  };

  constructor(
    sides: Record<Side, Vocabulary>,
    private readonly tables: {
      concepts: ConceptTable;
      pairs: PairTable;
      outside(): readonly Statement[];
    }
  ) {
    super(sides.source, sides.target);
  }

  override get outside(): readonly Statement[] {
    return this.tables.outside();
  }

  override get size(): number {
    return totalOf(this.tables.pairs.groups.all());
  }

  override pairs(): IterableIterator<Pair> {
    return this.tables.pairs.all((id) => this.tables.concepts.withId(id).iri);
  }

  override get(source: string, target: string): Pair | undefined {
    const known = this.read.source.get(source);
    if (known && known.length < 20) return known.find((pair) => pair.target === target);
    const ofClass = this.read.target.get(target);
    if (ofClass && ofClass.length < 200) return ofClass.find((pair) => pair.source === source);
    const { concepts, pairs } = this.tables;
    const [from, to] = [concepts.row('source', source), concepts.row('target', target)];
    return from && to && pairs.at(from, to);
  }

  override pairsOf(side: Side, iri: string): readonly Pair[] {
    let pairs = this.read[side].get(iri);
    if (pairs) return pairs;
    const row = this.tables.concepts.row(side, iri);
    this.read[side].set(iri, (pairs = row ? this.tables.pairs.of(row) : []));
    return pairs;
  }

  /** The table has the change already, so what was read of the two concepts is forgotten. */
  override set({ source, target }: Pair): PairChange {
    return this.delete(source, target);
  }

  override delete(source: string, target: string): PairChange {
    this.read.source.delete(source);
    this.read.target.delete(target);
    return {};
  }

  forget(side: Side): void {
    this.read[side].clear();
  }
}
