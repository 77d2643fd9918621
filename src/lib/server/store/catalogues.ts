import { addRenamed, type CatalogueCounts } from '../../core/catalogue.js';
import type { LoadSummary } from '../../formats/index.js';
import { pack, unpack } from './packing.js';
import type { Sql } from './sql.js';

export interface StoredCatalogue {
  id: number;
  author: string;
  date: string;
  summary: LoadSummary;
}

type Packed = [source: number, usage: { records: number; together: [number, number][] }][];

/** Oldest first. */
export const storedCatalogues = (sql: Sql): StoredCatalogue[] =>
  sql
    .tuples<[number, Buffer]>('SELECT id, about FROM catalogue ORDER BY id')
    .map(([id, about]) => ({ ...unpack<Omit<StoredCatalogue, 'id'>>(about), id }));

/** Changes whenever a catalogue is added or removed. */
export const catalogueStamp = (sql: Sql): string =>
  sql.values<number>('SELECT id FROM catalogue ORDER BY id').join();

/** Concepts are named by identity, so the counts follow them into a new edition. */
export function packCounts(counts: CatalogueCounts<number>): Buffer {
  const byId = ([a]: [number, unknown], [b]: [number, unknown]) => a - b;
  const rows: Packed = Array.from(counts, ([source, { records, together }]) => [
    source,
    { records, together: [...together].sort(byId) }
  ]);
  return pack(rows.sort(byId));
}

/** The sum of all catalogues. A concept that `iriOf` does not know is left out. */
export function readCounts(
  sql: Sql,
  iriOf: (id: number) => string | undefined
): CatalogueCounts | undefined {
  const all = sql
    .values<Buffer>('SELECT counts FROM catalogue')
    .map((data) => unpack<Packed>(data));
  return all.length > 0 ? addRenamed(new Map(), all.flat(), (_, id) => iriOf(id)) : undefined;
}
