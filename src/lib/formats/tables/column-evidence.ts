import { NotationIndex } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { classFor } from '../mappings/resolver.js';
import { isNoParent, nameKey, splitClassNumbers } from './cells.js';
import { isSerial } from './hierarchy.js';
import type { Column } from './profile.js';
import { share } from './table.js';

// What the cells of a vocabulary's columns prove, each over the whole table.

/** Whether one column names other rows by their value in another, without a circle, as parents do. */
export function namesParents(from: Column, key: Column): boolean {
  const parents = new Map<string, string>();
  let links = 0;
  let found = 0;
  for (const { cells } of from.rows) {
    const [parent, own] = [cells[from.index], cells[key.index]];
    if (!parent || isNoParent(parent)) continue;
    links++;
    if (parent === own || !key.counts.has(parent)) continue;
    found++;
    parents.set(own, parent);
  }
  // An excerpt of a thesaurus lacks some broader terms, and words do not match by chance.
  if (found === 0 || found < (from.shape === 'text' ? 0.5 : 0.8) * links) return false;
  const firstWalk = new Map<string, string>();
  let circles = 0;
  for (const start of parents.keys()) {
    let at: string | undefined = start;
    for (; at !== undefined && !firstWalk.has(at); at = parents.get(at)) firstWalk.set(at, start);
    if (at !== undefined && firstWalk.get(at) === start) circles++;
  }
  return circles <= (from.shape === 'integer' ? 0 : 0.01 * found);
}

/** Whether the codes that a column names start the rows' own, as a parent's number does. */
export const startsKeys = (from: Column, key: Column): boolean =>
  key.isCode &&
  from.shape !== 'text' &&
  !isSerial(key.values) &&
  share(
    from.rows.filter(({ cells }) => cells[from.index]),
    ({ cells }) => cells[key.index]?.startsWith(cells[from.index])
  ) >= 0.7;

/** Depths in the order of a tree: a few small numbers, starting at the top, never skipping one. */
export function isDepth({ values, counts, fullness, shape }: Column): boolean {
  if (shape !== 'integer' || fullness < 1 || counts.size < 2 || counts.size > 12) return false;
  const depths = values.map(Number);
  return (
    depths[0] <= 1 &&
    values.length > 2 * counts.size &&
    depths.every((depth, at) => depth >= depths[0] && depth <= (depths[at - 1] ?? depth) + 1) &&
    // Parents' row numbers, in a list sorted by depth, only ever rise.
    depths.some((depth, at) => depth < depths[at - 1])
  );
}

/** Whether whole numbers are codes: they start with a zero, or each lengthens one of the level above. */
export function nestsAsCodes({ values, counts }: Column): boolean {
  if (values.some((value) => /^0\d/.test(value))) return true;
  const lengths = [...new Set(values.map(({ length }) => length))].sort((a, b) => a - b);
  const lower = values.filter(({ length }) => length > lengths[0]);
  const isNested = (value: string): boolean =>
    counts.has(value.slice(0, lengths[lengths.indexOf(value.length) - 1]));
  return !isSerial(values) && share(lower, isNested) >= 0.8;
}

/** Years are no codes. */
export const hasOneLength = ({ values }: Column): boolean =>
  !isSerial(values) &&
  values.every(({ length }) => length === values[0].length) &&
  !values.every((value) => /^(?:1[5-9]|20)\d\d$/.test(value));

/** Whether the cells are class numbers of the other vocabulary. */
export function holdsClassesOf(column: Column, other: Vocabulary | undefined): boolean {
  if (!other || column.shape === 'iri' || column.countsRows || isDepth(column)) return false;
  const index = new NotationIndex(other);
  const isClass = (number: string): boolean => classFor(index, number)?.built === false;
  // Small whole numbers are classes of many a scheme.
  if (column.shape === 'integer' && column.share(({ length }) => length > 1) < 0.5) return false;
  const least = column.shape === 'integer' ? 0.9 : 0.5;
  return column.share((cell) => splitClassNumbers(cell).some(isClass)) >= least;
}

/** The share of the rows whose name is the caption of the other vocabulary's class of that number. */
export function shareOfCaptions(numbers: Column, names: Column, other: Vocabulary): number {
  const index = new NotationIndex(other);
  return share(numbers.rows, ({ cells }) =>
    index
      .exact(cells[numbers.index] ?? '')
      ?.labels.some(({ text }) => nameKey(text).endsWith(nameKey(cells[names.index] ?? '')))
  );
}

/** The columns as levels, widest first, if each lies within the one before. A level may have two. */
export function levelsAmong(columns: Column[]): Column[][] | undefined {
  const levels: Column[][] = [];
  for (const column of columns) {
    const last = levels.at(-1);
    const [code, name] = last?.[0].isCode ? [last[0], column] : [column, last?.[0]];
    const isPartner =
      last?.length === 1 &&
      code.isCode &&
      name &&
      !name.isCode &&
      code.determines(name) &&
      2 * name.counts.size > code.counts.size;
    if (isPartner) last.push(column);
    else levels.push([column]);
  }
  // Such as the scheme's version, on every row.
  if (
    levels.length > 2 &&
    levels[0].length === 1 &&
    levels[1].length === 2 &&
    levels[0][0].counts.size === 1
  )
    levels.shift();
  const keys = levels.map((level) => level.find(({ isCode }) => isCode) ?? level[0]);
  // Where a level is left blank for "as above", the codes themselves must show the nesting.
  const isWithin = (key: Column, upper: Column): boolean =>
    key.determines(upper) ||
    (key.isCode &&
      key.share((code) => [...code].some((_, end) => upper.counts.has(code.slice(0, end)))) === 1);
  const nested = keys.every(
    (key, at) =>
      at === 0 || (isWithin(key, keys[at - 1]) && key.counts.size >= keys[at - 1].counts.size)
  );
  return keys.length > 1 && nested && keys[0].counts.size < 0.9 * keys[0].rows.length
    ? levels
    : undefined;
}

/** Columns of codes of which a row fills one, or now and then two: a column a level. */
export const isStaircase = (columns: Column[]): boolean =>
  columns.length > 1 &&
  columns.every(({ isUnique, fullness }) => isUnique && fullness < 1) &&
  Math.abs(columns.reduce((sum, { fullness }) => sum + fullness, 0) - 1.1) <= 0.2 &&
  Boolean(columns[0].rows[0].cells[columns[0].index]);
