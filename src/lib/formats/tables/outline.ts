import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { LIMITS, tooMany } from '../limits.js';
import { addUnused } from '../summary.js';
import { splitNumber } from './cells.js';
import { cleanCell, type Row, type Sheet } from './table.js';

const BULLET = /^\s*[*+•·-]\s+/;
const HEADING = /^(#{1,6})\s+/;
// Printed thesauri show depth by dots; tree listings by box lines.
const INDENT = /^(?:[\s·•・│├└─]|\.(?![\p{L}\d]{1,4}$))*/u;

const NO_ITEM = phrase('not an item of the outline', '不是大纲中的条目');

const share = (lines: string[], pattern: RegExp): number =>
  lines.filter((line) => pattern.test(line)).length / lines.length;

export const isBulleted = (lines: string[]): boolean =>
  share(lines, /^\s*[*+•·-]\s|^#{1,6}\s/) > 0.5;

/** Whether lines are indented by different amounts, as opposed to a stray space here and there. */
export function isIndented(lines: string[]): boolean {
  const depths = lines.map((line) => INDENT.exec(line)?.[0].length ?? 0);
  return (
    new Set(depths).size > 1 &&
    depths.filter((depth) => depth > depths[0]).length >= lines.length / 4
  );
}

const widthOf = (indent: string): number =>
  indent.replaceAll('\t', '    ').replaceAll('\u3000', '  ').length;

/** An indented or bulleted list as rows of depth and text. Markdown headings lie above all items. */
export async function readOutline(input: Input, bulleted: boolean): Promise<Sheet> {
  const rows: Row[] = [];
  let line = 0;
  for await (const block of input.lines()) {
    for (const text of block.replace(/\n$/, '').split('\n')) {
      line++;
      if (text.trim() === '') continue;
      if (line > LIMITS.rows) throw input.error(tooMany(LIMITS.rows, phrase('rows', '行数')));
      const heading = HEADING.exec(text);
      const mark = (heading ?? (bulleted ? BULLET : INDENT).exec(text))?.[0];
      const item = mark === undefined ? '' : cleanCell(text.slice(mark.length));
      if (mark === undefined || !item) addUnused(input.summary, line, text, NO_ITEM);
      else {
        const depth = heading
          ? heading[1].length - 7
          : widthOf(bulleted ? mark.trimEnd().slice(0, -1) : mark);
        rows.push({ line, cells: [String(depth), item] });
      }
    }
  }
  return { rows, outline: true };
}

/** An outline typed into a spreadsheet, each level one column further in; undefined for a table. */
export function outlineOfStairs(rows: Row[]): Row[] | undefined {
  const outline: Row[] = [];
  const depths = new Set<number>();
  for (const { line, cells } of rows) {
    const depth = cells.findIndex(Boolean);
    const text = cells.slice(depth).join(' ');
    if (cells.length - depth > 2 || (cells.length - depth === 2 && !splitNumber(text)))
      return undefined;
    depths.add(depth);
    outline.push({ line, cells: [String(depth), text] });
  }
  return depths.size > 1 && !rows.every(({ cells }) => cells.length === rows[0].cells.length)
    ? outline
    : undefined;
}
