import { deflateSync, inflateSync } from 'node:zlib';
import type { Sql } from './sql.js';

// The fastest level; zlib's checksum also reveals damage inside a page.
export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value), { level: 1 });

export const unpack = <T>(data: Uint8Array): T => JSON.parse(inflateSync(data).toString()) as T;

/** Where a long list is kept: a table of parts, the row that owns them, and the list's name. */
export type ListPlace = [table: 'edition' | 'file', owner: number, kind: string];

// One string for a whole list could pass the engine's limit. A multiple of three, for triples.
const ITEMS_IN_A_PART = 30_000;

export function writeList(
  sql: Sql,
  [table, owner, kind]: ListPlace,
  items: Iterable<unknown>
): void {
  const part: unknown[] = [];
  const end = () =>
    sql.run(`INSERT INTO ${table}_part VALUES (?, ?, ?)`, owner, kind, pack(part.splice(0)));
  for (const item of items) if (part.push(item) === ITEMS_IN_A_PART) end();
  if (part.length > 0) end();
}

export const packedParts = (sql: Sql, [table, owner, kind]: ListPlace): Buffer[] =>
  sql.values(
    `SELECT data FROM ${table}_part WHERE ${table} = ? AND kind = ? ORDER BY rowid`,
    owner,
    kind
  );

export function* readParts<Item>(sql: Sql, place: ListPlace): Generator<Item[]> {
  for (const data of packedParts(sql, place)) yield unpack<Item[]>(data);
}

export const readList = <Item>(sql: Sql, place: ListPlace): Item[] =>
  [...readParts<Item>(sql, place)].flat();
