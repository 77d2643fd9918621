import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { lineBreaks } from '../input/text.js';
import { LIMITS, TOO_LONG, tooMany } from '../limits.js';
import { Remarks } from '../summary.js';
import type { Row } from './table.js';

const OPEN_QUOTE = phrase(
  'a quotation mark opens a cell here and is never closed; is the file cut short?',
  '此处单元格的引号没有结束；文件是否不完整？'
);
const SWALLOWED = phrase(
  'a quoted cell holds what look like further rows; check for a stray quotation mark',
  '带引号的单元格中似乎包含了其他行，请检查是否有多余的引号'
);

/** Where the quoted cell that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The row at `start` and the place of its line end; undefined while a quote is still open. */
function rowAt(text: string, start: number, delimiter: string): [string[], number] | undefined {
  const lineEnd = text.indexOf('\n', start);
  const line = text.slice(start, lineEnd);
  if (!line.includes('"')) return [line.split(delimiter), lineEnd];
  const cellEnd = (from: number): number => {
    let at = from;
    while (text[at] !== delimiter && text[at] !== '\n') at++;
    return at;
  };
  const cells: string[] = [];
  for (let at = start; ;) {
    let end = cellEnd(at);
    let cell = text.slice(at, end);
    if (cell.trimStart().startsWith('"')) {
      const open = text.indexOf('"', at);
      const close = closingQuote(text, open);
      if (close < 0) return undefined;
      const after = cellEnd(close + 1);
      // Otherwise the quotes are part of a name, as in "三个代表"重要思想.
      if (text.slice(close + 1, after).trim() === '') {
        [cell, end] = [text.slice(open + 1, close).replaceAll('""', '"'), after];
      }
    }
    cells.push(cell);
    if (text[end] === '\n') return [cells, end];
    at = end + 1;
  }
}

/** Whether the later lines of a cell are rows of their own, and not a note with commas in it. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  const lines = cell.split('\n').slice(1);
  const isRow = (line: string): boolean =>
    line.split(delimiter).length >= Math.max(width, 2) && !line.includes(`${delimiter} `);
  return lines.length > 0 && lines.filter(isRow).length >= lines.length / 2;
}

/**
 * Passes each row of delimited text to `onRow`; the text comes in whole lines. csv-parse builds an
 * Error for every row unlike the first in length, which makes a file with a title ten times slower.
 */
export async function readRows(
  input: Input,
  blocks: AsyncIterable<string>,
  delimiter: string,
  onRow: (row: Row) => void
): Promise<void> {
  const warnings = new Remarks();
  let line = 1;
  let size = 0;
  let rest = '';
  for await (const block of blocks) {
    const text = rest + (block.endsWith('\n') ? block : `${block}\n`);
    let start = 0;
    while (start < text.length) {
      const row = rowAt(text, start, delimiter);
      if (!row) break;
      const [cells, end] = row;
      const at = line++;
      size += cells.length;
      if (at > LIMITS.rows) throw input.error(tooMany(LIMITS.rows, phrase('rows', '行数')));
      if (size > LIMITS.cells) throw input.error(tooMany(LIMITS.cells, phrase('cells', '单元格')));
      for (const cell of text.indexOf('\n', start) < end ? cells : []) {
        line += lineBreaks(cell);
        if (holdsRows(cell, delimiter, cells.length)) warnings.add(SWALLOWED, cell, at);
      }
      onRow({ line: at, cells });
      start = end + 1;
    }
    rest = text.slice(start);
    if (rest.length > LIMITS.value) throw input.error(TOO_LONG, line);
  }
  if (rest && !input.cut) throw input.error(OPEN_QUOTE, line);
  input.summary.warnings.push(...warnings.phrases());
}
