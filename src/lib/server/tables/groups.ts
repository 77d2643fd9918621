import type { Sql } from '../store/sql.js';

export type Counted<Group> = Group & { id: number; count: number };

const parsed = new Map<string, unknown>();

// Every screen reads every group, and there are hundreds.
function parse<Group>(data: string): Group {
  if (parsed.size > 10_000) parsed.clear();
  if (!parsed.has(data)) parsed.set(data, JSON.parse(data));
  return parsed.get(data) as Group;
}

/**
 * Rows that are alike share a group, which triggers keep counted. There are few groups, so a filter
 * chooses among them here, and a total or a facet is a sum and no scan.
 */
export class Groups<Group> {
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly sql: Sql,
    private readonly table: 'pair' | 'finding'
  ) {}

  idOf(key: string, group: () => Group): number {
    const known = this.ids.get(key);
    if (known) return known;
    const { sql, table } = this;
    const id =
      sql.value<number>(`SELECT id FROM ${table}_group WHERE key = ?`, key) ??
      sql.run(`INSERT INTO ${table}_group VALUES (NULL, ?, ?, 0)`, key, JSON.stringify(group()));
    this.ids.set(key, id);
    return id;
  }

  all(): Counted<Group>[] {
    const select = `SELECT id, data, count FROM ${this.table}_group WHERE count > 0`;
    return this.sql
      .rows<{ id: number; data: string; count: number }>(select)
      .map(({ id, data, count }) => ({ ...parse<Group>(data), id, count }));
  }
}

export const totalOf = (groups: readonly { count: number }[]): number =>
  groups.reduce((sum, { count }) => sum + count, 0);
