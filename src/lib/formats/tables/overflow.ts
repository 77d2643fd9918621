import { mode } from 'd3-array';
import { phrase } from '../../core/phrase.js';
import { Remarks, type LoadSummary } from '../summary.js';
import { TOP } from './header-rows.js';
import { headingCount } from './headers.js';
import { Profile } from './profile.js';
import type { Row } from './table.js';

const JOINED = phrase(
  'a separator without quotation marks was read as part of the text',
  '未加引号的分隔符已视为文字的一部分'
);

const opensBracket = (cell: string): boolean => /[(（《[][^)）》\]]*$/.test(cell);

/**
 * A few rows with more cells than all the others have a separator in their text. It belongs to the
 * cell with an open bracket, or else to the only column of words; if neither, the row is marked.
 */
export function mendOverflows(rows: Row[], delimiter: string, summary: LoadSummary): void {
  if (rows.length === 0) return;
  const at = rows.slice(0, TOP).findIndex(({ cells }) => headingCount(cells) > 0);
  const data = rows.slice(at + 1);
  const width = Math.max(
    mode(rows, ({ cells }) => cells.length),
    rows[at]?.cells.length ?? 0
  );
  const overflows = ({ cells }: Row): boolean => cells.slice(width).some((cell) => cell.trim());
  const wide = data.filter(overflows);
  // Without a header, the first rows may be titles, and many wide rows are a further column.
  const isOdd =
    at >= 0
      ? wide.length <= data.length / 2
      : wide.length <= data.length / 5 && !overflows(rows[0]);
  if (wide.length === 0 || !isOdd) return;
  const profile = new Profile(data.filter((row) => !overflows(row)));
  const words = profile.used.filter((column) => profile.column(column).shape === 'text');
  const remarks = new Remarks();
  for (const row of wide) {
    const extra = row.cells.length - width;
    const open = row.cells.slice(0, width).findIndex(opensBracket);
    const start = open >= 0 ? open : words.length === 1 && words[0];
    if (start === false) row.overflows = true;
    else {
      const text = row.cells.slice(start, start + extra + 1).join(delimiter);
      row.cells.splice(start, extra + 1, text);
      remarks.add(JOINED, text, row.line);
    }
  }
  summary.warnings.push(...remarks.phrases());
}
