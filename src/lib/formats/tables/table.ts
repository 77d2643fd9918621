import { phrase } from '../../core/phrase.js';

export interface Row {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  cells: string[];
  /** It has more cells than the other rows, and which of them belong together is unknown. */
  overflows?: true;
}

/** The rows of a text file or a sheet that hold anything, each cell trimmed. */
export interface Sheet {
  name?: string;
  rows: Row[];
  /** The rows are an outline's: depth, then text. */
  outline?: true;
  /** The rows are JSON records under their keys; their first cell is the depth if they were `nested`. */
  records?: 'flat' | 'nested';
}

// A spreadsheet runs a cell that starts with one of these, full-width ones included.
const FORMULA = /^(?='*[\s=+\-@＝＋－＠])/;

/** A cell that no spreadsheet runs as a formula. `cleanCell` takes the apostrophe off again. */
export const formulaSafe = (text: string): string => text.replace(FORMULA, "'");

/** A cell without stray or invisible spaces, or the marks by which people force a cell to be text. */
export function cleanCell(cell: string): string {
  const text = cell
    .trim()
    .replace(/^[\u200b\u200e\ufeff]+|(?<![\u200b\u200e])[\u200b\u200e]+$/g, '');
  if (text.startsWith('<') && /^<\w+:[^<>\s]+>$/.test(text)) return text.slice(1, -1);
  if (text.startsWith("'") && FORMULA.test(text.slice(1))) return text.slice(1).trim();
  return text.startsWith('="') && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

/** The columns that hold anything, in order. */
export function usedColumns(rows: Row[]): number[] {
  const used = new Set<number>();
  for (const { cells } of rows) cells.forEach((cell, column) => cell && used.add(column));
  return [...used].sort((a, b) => a - b);
}

export const rowText = ({ cells }: Row): string => cells.filter(Boolean).join(' | ');

export const ABOVE_HEADER = phrase('a title above the header', '表头之上的标题');

/** The row with its cells cleaned and the empty ones at its end cut off; undefined if all are. */
export function cleanRow(line: number, given: string[]): Row | undefined {
  const cells = given.map(cleanCell);
  cells.length = cells.findLastIndex(Boolean) + 1;
  return cells.length ? { line, cells } : undefined;
}

export const filledCells = ({ cells }: Row): number => cells.filter(Boolean).length;

export const widthOf = (rows: Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

export const share = <T>(items: readonly T[], test: (item: T) => unknown): number =>
  items.length ? items.filter(test).length / items.length : 0;
