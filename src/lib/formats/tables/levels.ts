import type { Table } from './layout.js';
import type { Row } from './table.js';
import { cellsOf } from './usable.js';

/** The columns of one level of the hierarchy. */
interface Level {
  name?: number;
  number?: number;
}

/** A table's levels, and the name of each number that has a row of its own. */
export interface Levels {
  columns: Level[];
  names: Map<string, string>;
}

/** One concept on the way down to a row's own, which is the last. */
export interface Step {
  name: string;
  number: string;
  /** NaN where the table gives no depth. */
  depth: number;
}

function levelColumns({ kinds }: Table): Level[] {
  const [names, numbers] = ['path', 'pathNumber'].map((kind) =>
    [...kinds.keys()].filter((at) => kinds[at] === kind)
  );
  if (names.length === numbers.length)
    return names.map((name, at) => ({ name, number: numbers[at] }));
  const levels: Level[] = [];
  for (const at of [...names, ...numbers].sort((a, b) => a - b)) {
    const part = names.includes(at) ? 'name' : 'number';
    const last = levels.at(-1);
    if (last && last[part] === undefined) last[part] = at;
    else levels.push({ [part]: at });
  }
  return levels;
}

export function levelsOf(table: Table): Levels {
  const levels = { columns: levelColumns(table), names: new Map<string, string>() };
  if (!table.kinds.includes('pathNumber')) return levels;
  const unnamed = new Map<string, string[]>();
  for (const row of table.rows) {
    const steps = stepsOf(table, levels, row);
    const own = steps[steps.length - 1];
    for (const { name, number } of steps) {
      if (name && !levels.names.has(number)) levels.names.set(number, name);
      else if (!name) unnamed.set(number, [...(unnamed.get(number) ?? []).slice(0, 1), own.name]);
    }
  }
  // Schedules print a class that has a single subclass on that one's row, with one name for both.
  for (const [number, names] of unnamed)
    if (names.length === 1 && !levels.names.has(number)) levels.names.set(number, names[0]);
  return levels;
}

export function stepsOf(table: Table, { columns, names }: Levels, row: Row): Step[] {
  const [label = '', number = '', level = ''] = (['label', 'notation', 'level'] as const).map(
    (kind) => cellsOf(table, row, kind)[0]
  );
  const cell = (at?: number): string => (at === undefined ? '' : (row.cells[at] ?? ''));
  const steps = columns
    .map((one, depth) => ({ name: cell(one.name), number: cell(one.number), depth }))
    .filter((step) => step.name || step.number);
  const last = steps.at(-1);
  const namesLast =
    last &&
    (label
      ? last.number && (number ? number === last.number : !last.name)
      : !last.number || !number);
  if (last && namesLast)
    Object.assign(last, { name: label || last.name, number: last.number || number });
  else
    steps.push({ name: label, number, depth: columns.length || parseInt(level.normalize('NFKC')) });
  for (const step of steps.slice(0, -1)) step.name ||= names.get(step.number) ?? '';
  return steps;
}
