import { phrase, type Language } from '../../core/phrase.js';
import type { Slots } from '../../core/statement.js';
import { markedHeader } from '../columns.js';
import { COLUMN, SLOTS, withValue } from '../mappings/slots.js';
import type { Table } from './layout.js';
import { formulaSafe } from './table.js';
import type { SheetToWrite } from './write-xlsx.js';

const HEADER = ['SSSOM slot', 'Value'].map((name) => markedHeader(name, 'ignored'));

/** A mapping set's own details as a sheet, a row for each value; none if it has none. */
export function aboutSheet(about: Slots | undefined, language: Language): SheetToWrite[] {
  const rows = Object.entries(about ?? {}).flatMap(([name, values = []]) =>
    values.map((value) => [name, /^'|^="/.test(value) ? formulaSafe(value) : value])
  );
  const name = phrase('Mapping set', '映射集')[language];
  return rows.some(([slot]) => slot !== 'curie_map') ? [{ name, rows: [HEADER, ...rows] }] : [];
}

export function aboutOfSheets(tables: Table[]): Slots | undefined {
  const rows = tables.find(({ names }) => names.join() === HEADER.join())?.rows ?? [];
  const isSlot = (name: string): boolean =>
    SLOTS.has(name) ||
    name.startsWith(COLUMN) ||
    /^(?:curie_map|extension_definitions)$/.test(name);
  return rows.reduce<Slots | undefined>(
    (about, { cells: [name, value] }) =>
      value ? withValue(about, isSlot(name) ? name : COLUMN + name, value) : about,
    undefined
  );
}
