import type { ColumnKind, ColumnKinds } from '../columns.js';
import { looksLikeIri } from '../iri.js';
import { hasHan, isClassNumber, isNoParent } from './cells.js';
import { relationInCell } from './relation-words.js';
import { usedColumns, type Row } from './table.js';

type Shape = 'iri' | 'relation' | 'integer' | 'number' | 'text';

const SAMPLE = 500;

function shapeOf(cell: string): Shape {
  if (looksLikeIri(cell)) return 'iri';
  if (/^-?\d+$/.test(cell)) return 'integer';
  if (isClassNumber(cell)) return 'number';
  return relationInCell(cell) ? 'relation' : 'text';
}

const share = <T>(items: T[], test: (item: T) => unknown): number =>
  items.length ? items.filter(test).length / items.length : 0;

const fits = (shape: Shape, column?: Shape): boolean =>
  shape === column || (shape === 'integer' && column === 'number');

export const widthOf = (rows: Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column]).filter(Boolean);

/** What most of each column's cells look like; undefined for an empty column. */
function shapesOf(rows: Row[]): (Shape | undefined)[] {
  // Titles and headers are at the top, so a long table is judged without it.
  const sample = rows.slice(rows.length > 30 ? 10 : 0, SAMPLE);
  const used = usedColumns(rows.slice(0, SAMPLE));
  return Array.from({ length: widthOf(rows.slice(0, SAMPLE)) }, (_, column) => {
    const shapes = valuesOf(sample, column).map(shapeOf);
    if (shapes.length === 0) return used.includes(column) ? 'text' : undefined;
    const least = shapes.length < 20 ? 0.5 : 0.8;
    if (shapes.slice(1).includes('number') && share(shapes, (s) => fits(s, 'number')) >= least)
      return 'number';
    const special = ['iri', 'relation', 'integer', 'number'] as const;
    return special.find((one) => share(shapes, (shape) => shape === one) >= least) ?? 'text';
  });
}

/** How many rows come before the first that looks like the table's data. */
export function rowsBeforeData(rows: Row[]): number {
  const shapes = shapesOf(rows);
  if (shapes.every((shape) => shape === 'text' || shape === undefined)) return 0;
  const start = rows.slice(0, 30).findIndex(({ cells }) => {
    const telling = cells.flatMap((cell, column) =>
      cell && shapes[column] !== 'text' ? [fits(shapeOf(cell), shapes[column])] : []
    );
    return share(telling, Boolean) > 0.5;
  });
  return Math.max(0, start);
}

export function isMostlyUnique(rows: Row[], column: number): boolean {
  const values = valuesOf(rows, column);
  return new Set(values).size >= 0.9 * values.length;
}

/** Row numbers with gaps. They pass from 9 to 10, where codes would go from 9 to 11 or 91. */
function isSerial(cells: string[]): boolean {
  const numbers = cells.map(Number);
  const rises = numbers.every(
    (number, i) => String(number) === cells[i] && (i === 0 || number > numbers[i - 1])
  );
  const span = numbers[numbers.length - 1] - numbers[0] + 1;
  return (
    rises && 2 * numbers.length > span && numbers.some((number) => number > 0 && number % 10 === 0)
  );
}

/** The one column without a kind whose cells have this shape, if there is just one. */
function onlyFree(rows: Row[], known: ColumnKinds, wanted: Shape[]): number | undefined {
  const free = shapesOf(rows).flatMap((shape, column) =>
    shape && !known[column] && wanted.includes(shape) ? column : []
  );
  return free.length === 1 ? free[0] : undefined;
}

/** Adds the relation of a table whose header names only its two ends. */
export function withRelation(rows: Row[], known: ColumnKinds): ColumnKinds {
  const column = known.includes('relation') ? undefined : onlyFree(rows, known, ['relation']);
  // A column of remarks may well say 无 throughout.
  if (
    column === undefined ||
    share(valuesOf(rows, column), (cell) => relationInCell(cell) === 'none') > 0.5
  )
    return known;
  return Object.assign([...known], { [column]: 'relation' });
}

/** Adds the names of a table whose header names only its codes, and the codes beside its IRIs. */
export function withNames(rows: Row[], known: ColumnKinds): ColumnKinds {
  const kinds = [...known];
  const has = (kind: ColumnKind): boolean => known.includes(kind);
  const label =
    has('notation') && !has('label') && !has('path') ? onlyFree(rows, known, ['text']) : undefined;
  if (label !== undefined) kinds[label] = 'label';
  const byIri = shapesOf(rows)[known.indexOf('id')] === 'iri';
  const code =
    byIri && !has('notation') && !has('classNumber')
      ? onlyFree(rows, known, ['number'])
      : undefined;
  if (code !== undefined && isMostlyUnique(rows, code)) kinds[code] = 'notation';
  return kinds;
}

/** Whether one column names other rows by their value in another, as a parent column does. */
function refersTo(rows: Row[], from: number, to: number): boolean {
  const known = new Set(valuesOf(rows, to));
  const links = rows.filter(({ cells }) => cells[from] && !isNoParent(cells[from]));
  return share(links, ({ cells }) => known.has(cells[from]) && cells[from] !== cells[to]) >= 0.8;
}

/** Fills in the ends of a mapping table: the columns on each side of the relation. */
export function withMappingEnds(rows: Row[], known: ColumnKinds): ColumnKinds | undefined {
  const shapes = shapesOf(rows);
  const middle = known.includes('relation')
    ? known.indexOf('relation')
    : shapes.indexOf('relation');
  if (shapes[middle] !== 'relation') return undefined;
  const kinds = shapes.map((_, column) => (column === middle ? 'relation' : known[column]));
  const isScore = (column: number): boolean =>
    valuesOf(rows.slice(0, SAMPLE), column).every((cell) =>
      /^(?:0[.,]\d+|1(?:[.,]0+)?)$/.test(cell)
    );
  let free = [...shapes.keys()].filter((column) => shapes[column] && !kinds[column]);
  const score =
    free.length > 2 ? free.findLast((column) => column > middle && isScore(column)) : undefined;
  if (score !== undefined) kinds[score] = 'confidence';
  free = free.filter((column) => column !== score);
  const isPair = free.length === 2 && !known.includes('subject') && !known.includes('object');
  for (const column of free) {
    const end = (isPair ? column === free[0] : column < middle) ? 'subject' : 'object';
    if (!known.includes(end)) kinds[column] = end;
  }
  return kinds.includes('subject') && kinds.includes('object') ? kinds : undefined;
}

/** The kinds of a vocabulary's columns by their content alone; undefined when there is doubt. */
export function vocabularyKinds(allRows: Row[]): ColumnKinds | undefined {
  const shapes = shapesOf(allRows);
  const rows = allRows.slice(0, 100 * SAMPLE);
  const used = [...shapes.keys()].filter((column) => shapes[column]);
  if (used.length > 8) return undefined;
  const kinds: ColumnKinds = shapes.map(() => undefined);
  const free = (...wanted: Shape[]): number[] =>
    used.filter((column) => !kinds[column] && wanted.some((shape) => shape === shapes[column]));

  const keys = used.filter((column) => isMostlyUnique(rows, column));
  const links = used.flatMap((from) =>
    keys.filter((to) => to !== from && refersTo(rows, from, to)).map((to) => [from, to])
  );
  if (links.length > 1) return undefined;
  const [parent, key] = links[0] ?? [];
  if (parent !== undefined) kinds[parent] = 'broader';

  const texts = free('text');
  const chinese = texts.filter((column) => share(valuesOf(rows, column), hasHan) > 0.5);
  if (texts.length === 2 && chinese.length === 1) {
    for (const column of texts) kinds[column] = column === chinese[0] ? 'label' : 'english';
  } else if (texts.length === 1) kinds[texts[0]] = 'label';
  else return undefined;

  const [number, ...otherNumbers] = free('number');
  if (otherNumbers.length > 0) return undefined;
  if (number !== undefined) kinds[number] = keys.includes(number) ? 'notation' : 'classNumber';
  const [id, ...others] = free('iri', 'integer').sort(
    (a, b) => Number(b === key) - Number(a === key)
  );
  if (others.length > 0 || free('relation').length > 0) return undefined;
  if (id === undefined) return kinds;
  if (!keys.includes(id)) return undefined;
  const counts = valuesOf(rows, id).every((cell, index) => cell === String(index + 1));
  if (id === key || shapes[id] === 'iri') kinds[id] = 'id';
  else if (!counts)
    kinds[id] = number === undefined && !isSerial(valuesOf(rows, id)) ? 'notation' : 'id';
  return kinds;
}
