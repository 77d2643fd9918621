import type { Database, Statement } from 'better-sqlite3';
import { fold } from '../../core/fold.js';

/** A connection that prepares each statement once. */
export class Sql {
  private readonly prepared = {
    plain: new Map<string, Statement>(),
    raw: new Map<string, Statement>(),
    pluck: new Map<string, Statement>()
  };

  constructor(readonly database: Database) {
    database.function('folded', (text: unknown) => fold(String(text)));
  }

  run(text: string, ...values: unknown[]): number {
    return Number(this.statement(text).run(...values).lastInsertRowid);
  }

  row<Row>(text: string, ...values: unknown[]): Row | undefined {
    return this.statement(text).get(...values) as Row | undefined;
  }

  rows<Row>(text: string, ...values: unknown[]): Row[] {
    return this.statement(text).all(...values) as Row[];
  }

  /** Nothing can be written while this is being read. */
  eachTuple<Tuple>(text: string, ...values: unknown[]): Iterable<Tuple> {
    return this.database
      .prepare(text)
      .raw()
      .iterate(...values) as Iterable<Tuple>;
  }

  /** Rows as lists of values, which are several times quicker to get than objects. */
  tuples<Tuple>(text: string, ...values: unknown[]): Tuple[] {
    return this.statement(text, 'raw').all(...values) as Tuple[];
  }

  /** The first column of the first row. */
  value<Value>(text: string, ...values: unknown[]): Value | undefined {
    return this.statement(text, 'pluck').get(...values) as Value | undefined;
  }

  values<Value>(text: string, ...values: unknown[]): Value[] {
    return this.statement(text, 'pluck').all(...values) as Value[];
  }

  json<Value>(text: string, ...values: unknown[]): Value | undefined {
    const found = this.value<string | null>(text, ...values);
    return found ? (JSON.parse(found) as Value) : undefined;
  }

  private statement(text: string, mode: keyof typeof this.prepared = 'plain'): Statement {
    let statement = this.prepared[mode].get(text);
    if (statement) return statement;
    statement = this.database.prepare(text);
    this.prepared[mode].set(text, mode === 'plain' ? statement : statement[mode]());
    return statement;
  }
}

const texts = new Map<object, string>();

/** The JSON of a value that never changes, and that many rows may share. */
export function sharedJson(value: object): string {
  let text = texts.get(value);
  if (text) return text;
  if (texts.size > 1000) texts.clear();
  texts.set(value, (text = JSON.stringify(value)));
  return text;
}
