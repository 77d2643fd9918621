import { stringify } from 'csv-stringify/sync';
import { formulaSafe } from './table.js';

type Cell = string | number | undefined;

/** CSV as Excel opens it, with no cell that runs as a formula. */
export function* csvLines(all: Iterable<Cell[]>): Generator<string> {
  // Without the byte-order mark, Chinese Excel reads UTF-8 as GBK.
  yield '\ufeff';
  let rows: Cell[][] = [];
  // Semicolons are quoted too: where Excel splits at them, none may start a new cell.
  const flush = (): string =>
    stringify(rows, { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
  for (const row of all) {
    rows.push(row.map((cell) => (typeof cell === 'string' ? formulaSafe(cell) : cell)));
    if (rows.length < 1000) continue;
    yield flush();
    rows = [];
  }
  yield flush();
}
