import { markOf } from '../columns.js';
import { headingCount, headingOf, PROPERTY_HEADER } from './headers.js';
import { Profile, shapeOf, type Column } from './profile.js';
import { filledCells, share, type Row } from './table.js';

/** How far down a header is looked for. */
export const TOP = 30;

/** The header among a sheet's rows: the rows before `first` are titles, and data starts at `end`. */
export interface HeaderRows {
  header?: Row;
  first: number;
  end: number;
}

// Titles and headers are at the top, so a table's columns are judged without it.
const profileBelow = (rows: Row[]): Profile =>
  new Profile(rows.slice(rows.length > TOP ? 10 : Math.min(1, rows.length - 1)));

const patternOf = (code: string): string => code.replace(/[A-Za-z]+/g, 'A').replace(/\d+/g, '9');

const hasLike = (code: string, { values }: Column): boolean =>
  values.some((value) => patternOf(value) === patternOf(code));

function fits(cell: string, column: Column): boolean {
  const shape = shapeOf(cell);
  if (!column.isCode) return shape === column.shape;
  if (shape !== 'number') return shape === 'integer';
  // A section letter belongs among codes. A scheme's name, such as CPA 2.1, is like none of them.
  if (/^[A-Z]{1,2}$/.test(cell)) return column.shape === 'number' || cell.length === 1;
  return (
    column.shape === 'number' &&
    (!/^[A-Z]{2}/i.test(cell) || column.values.length < 10 || hasLike(cell, column))
  );
}

/** For each of a row's cells in a column of codes, IRIs or relations, whether it is one too. */
const fitting = ({ cells }: Row, profile: Profile): boolean[] =>
  cells.flatMap((cell, at) =>
    cell && profile.column(at).shape !== 'text' ? [fits(cell, profile.column(at))] : []
  );

/** The index of the first row whose cells are headings that we know, or -1. */
function knownHeader(rows: Row[]): number {
  const top = rows.slice(0, TOP);
  const isList = top.every((row) => filledCells(row) === 1);
  const firstWide = top.findIndex((row) => filledCells(row) > 1);
  return top.findIndex((row, index) => {
    const count = headingCount(row.cells);
    if (count === 0) return row.cells.every((cell) => markOf(cell).kind);
    // A term list may well hold the term 主题词, so one heading counts only at the very top.
    if (isList) return index < 2;
    if (count > 1 && 2 * count > filledCells(row)) return true;
    // So may the first row of a table without a header, but beside a code. Years do head columns.
    const isCode = (cell: string, at: number): boolean =>
      /\d/.test(cell) &&
      !/^(?:19|20)\d\d$/.test(cell) &&
      shapeOf(cell) !== 'text' &&
      hasLike(cell, profileBelow(rows).column(at));
    return index === firstWide && !row.cells.some(isCode);
  });
}

/** How many rows come before the first that looks like the table's data. */
function rowsBeforeData(rows: Row[]): number {
  const profile = profileBelow(rows);
  const start = rows.slice(0, TOP).findIndex((row) => share(fitting(row, profile), Boolean) > 0.5);
  // A row that leaves the telling columns empty, as a top term does its parent, may well be data.
  const isTitle = (row: Row): boolean => filledCells(row) === 1 || fitting(row, profile).length > 0;
  const undecided = rows.slice(0, Math.max(0, start)).findLastIndex(isTitle) + 1;
  const isSparse = profile.used.every((at) => {
    const column = profile.column(at);
    return column.shape === 'text' || column.fullness < 0.8;
  });
  return isSparse ? undecided : Math.max(0, start);
}

/** Whether a row only divides the header above it further, as 门类 and 大类 do 代码. */
function isLowerHeader(upper: Row, lower: Row | undefined, data: Row[]): lower is Row {
  if (!lower || filledCells(lower) < 2 || data.length === 0) return false;
  const profile = new Profile(data);
  const isMisfit = (cell: string, at: number): boolean =>
    shapeOf(cell) === 'text' && profile.column(at).shape !== 'text';
  const { cells } = lower;
  return (
    cells.every(
      (cell, at) => !cell || cell === upper.cells[at] || headingOf(cell) || isMisfit(cell, at)
    ) && cells.some((cell, at) => cell && (!upper.cells[at] || isMisfit(cell, at)))
  );
}

/** One header from two rows. An upper cell spans the empty ones to its right. */
function joined(upper: Row, lower: Row): Row {
  let group = '';
  const width = Math.max(upper.cells.length, lower.cells.length);
  const cells = Array.from({ length: width }, (_, at) => {
    const [above = '', own = ''] = [upper.cells[at], lower.cells[at]];
    group = above || group;
    if (!own || own === above) return above;
    const both = `${group} ${own}`.trim();
    return [both, own, group].find(headingOf) ?? both;
  });
  return { line: upper.line, cells };
}

const repeats = ({ cells }: Row): boolean =>
  new Set(cells.filter(Boolean)).size < cells.filter(Boolean).length;

/** The header at this row, with the row above or below it where the two are one header. */
export function headerAt(rows: Row[], at: number): HeaderRows {
  const [above, row, below] = [rows[at - 1], rows[at], rows.at(at + 1)];
  if (isLowerHeader(row, below, rows.slice(at + 2)))
    return { header: joined(row, below), first: at, end: at + 2 };
  const spans =
    above &&
    filledCells(above) > 1 &&
    (repeats(row) || above.cells.some((cell, i) => cell && !row.cells[i]));
  // A line such as `ConceptScheme URI, http://…` is no upper header.
  return spans &&
    above.cells.every((cell) => shapeOf(cell) !== 'iri' && !PROPERTY_HEADER.test(cell))
    ? { header: joined(above, row), first: at - 1, end: at + 1 }
    : { header: row, first: at, end: at + 1 };
}

/** Finds the header by its words, or else as the last row that is unlike the data. */
export function findHeader(rows: Row[], hasHeader?: boolean): HeaderRows & { known?: true } {
  if (hasHeader === false) return { first: 0, end: 0 };
  const known = knownHeader(rows);
  if (known >= 0) return { ...headerAt(rows, known), known: true };
  const start = Math.max(rowsBeforeData(rows), hasHeader ? 1 : 0);
  return start > 0 && (hasHeader || filledCells(rows[start - 1]) > 1)
    ? headerAt(rows, start - 1)
    : { first: start, end: start };
}
