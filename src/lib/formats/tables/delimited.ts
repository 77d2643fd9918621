import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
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

/** Passes each row of delimited text to `onRow`. The text comes in whole lines, ended by LF. */
export async function readRows(
  input: Input,
  blocks: AsyncIterable<string>,
  delimiter: string,
  onRow: (row: Row) => void
): Promise<void> {
  const warnings = new Remarks();
  let line = 1;
  let rows = 0;
  let size = 0;
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_quotes: true,
    relax_column_count: true,
    // With a tab between cells, trimming would swallow the empty ones.
    ltrim: delimiter !== '\t',
    max_record_size: LIMITS.value
  });
  parser.on('data', (cells: string[]) => {
    const at = line++;
    try {
      size += cells.length;
      if (++rows > LIMITS.rows) throw input.error(tooMany(LIMITS.rows, phrase('rows', '行数')));
      if (size > LIMITS.cells) throw input.error(tooMany(LIMITS.cells, phrase('cells', '单元格')));
      for (const cell of cells) {
        if (!cell.includes('\n')) continue;
        line += lineBreaks(cell);
        if (cell.split(delimiter).length > Math.max(cells.length, 2))
          warnings.add(SWALLOWED, cell, at);
      }
      onRow({ line: at, cells });
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  const outcome = finished(parser).then(
    () => undefined,
    (error: Error) => error
  );
  for await (const block of blocks) {
    if (parser.destroyed) break;
    await new Promise((done) => parser.write(block, done));
  }
  parser.end();
  const error = await outcome;
  input.summary.warnings.push(...warnings.phrases());
  if (!error || (input.cut && error instanceof CsvError)) return;
  if (!(error instanceof CsvError)) throw error;
  throw input.error(error.code === 'CSV_MAX_RECORD_SIZE' ? TOO_LONG : OPEN_QUOTE, line);
}
