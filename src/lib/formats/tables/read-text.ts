import type { Input } from '../input/input.js';
import { readRows } from './delimited.js';
import { headingCount } from './headers.js';
import { isBulleted, isIndented, readOutline } from './outline.js';
import { mendOverflows } from './overflow.js';
import { cleanRow, type Row, type Sheet } from './table.js';

const DELIMITERS = ['\t', ',', ';', '|', '，'];

// Excel takes a first line such as `sep=;` to name the delimiter.
const NAMED_DELIMITER = /^"?sep=(.)"?$/i;

const linesOf = (text: string): string[] =>
  text
    .split(/[\r\n]+/, 200)
    .filter((line) => line.trim() !== '')
    .map((line) => line.slice(0, 5000));

/** The delimiter that splits a line near the top into headings that we know. */
export function headerDelimiter(head: string): string | undefined {
  for (const line of linesOf(head).slice(0, 30)) {
    const counts = DELIMITERS.map((delimiter) =>
      headingCount(line.replaceAll('"', '').split(delimiter))
    );
    const most = Math.max(...counts);
    if (most > 1) return DELIMITERS[counts.indexOf(most)];
  }
  return undefined;
}

/** The delimiter that most lines have the same number of. */
function regularDelimiter(head: string): string | undefined {
  const lines = linesOf(head.replace(/"[^"]*"/g, 'x'));
  if (lines.filter((line) => line.trim().includes('\t')).length >= lines.length / 2) return '\t';
  const regularity = [',', ';', '|'].map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length);
    const usual = counts.toSorted((a, b) => a - b)[counts.length >> 1];
    return { delimiter, lines: usual > 1 ? counts.filter((count) => count === usual).length : 0 };
  });
  const [best] = regularity.sort((a, b) => b.lines - a.lines);
  return best.lines > lines.length / 2 ? best.delimiter : undefined;
}

const namedDelimiter = (head: string): string | undefined =>
  NAMED_DELIMITER.exec(linesOf(head)[0])?.[1];

/** Passes on each row of delimited text and keeps none, for files of millions. */
export async function streamRows(input: Input, onRow: (row: Row) => void): Promise<void> {
  const { head, extension, summary } = input;
  // Cells that list keywords have more semicolons than their rows have commas.
  const [header] = linesOf(head).filter(
    (line) => /分类号|class/i.test(line) && !/\d{2}/.test(line)
  );
  const headed = DELIMITERS.find((one) => header?.includes(one));
  const found = namedDelimiter(head) ?? headerDelimiter(head) ?? headed ?? regularDelimiter(head);
  const delimiter = found ?? (extension === 'csv' ? ',' : '\t');
  summary.format = delimiter === '\t' ? 'TSV' : 'CSV';
  await readRows(input, input.lines(), delimiter, ({ line, cells }) => {
    const row = cleanRow(line, cells);
    if (row) onRow(row);
  });
}

/** Reads delimited text or an outline, whichever it is. */
export async function readText(input: Input): Promise<Sheet[]> {
  const { head, extension, summary } = input;
  const lines = linesOf(head);
  const named = namedDelimiter(head);
  // What a quoted cell holds says nothing of the file, and the head may end inside one.
  const bulleted = isBulleted(linesOf(head.replace(/(?<=[,;\t|])"(?:[^"]|"")*(?:"|$)/g, 'x')));
  const found = named ?? (bulleted ? undefined : (headerDelimiter(head) ?? regularDelimiter(head)));
  if (!found && (bulleted || (isIndented(lines) && !headingCount([lines[0]])))) {
    summary.format = 'Outline';
    return [await readOutline(input, bulleted)];
  }
  const delimiter = found ?? (extension === 'csv' ? ',' : '\t');
  summary.format = delimiter === '\t' ? 'TSV' : 'CSV';
  const read: Row[] = [];
  await readRows(input, input.lines(), delimiter, (row) => read.push(row));
  // DOS ended its files so.
  if (read.at(-1)?.cells.join('').trim() === '\x1a') read.pop();
  const given = read.filter(({ cells }) => cells.some((cell) => cell.trim())).slice(named ? 1 : 0);
  if (/[,;，]/.test(delimiter)) mendOverflows(given, delimiter, summary);
  const rows = given.flatMap((row) => {
    const clean = cleanRow(row.line, row.cells);
    return clean ? (row.overflows ? { ...row, ...clean } : clean) : [];
  });
  return [{ rows }];
}
