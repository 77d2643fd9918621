import { phrase } from '../../core/phrase.js';
import type { Remarks } from '../summary.js';
import type { Entry } from './entries.js';
import { cellsOf } from './usable.js';

const AUXILIARY = phrase(
  'numbers without a letter were read as the auxiliary table of the class above them',
  '不带字母的类号已视为其上方类目的专类复分表'
);

const isLettered = ({ notation }: Entry): boolean => /^[A-Z]/.test(notation);

/**
 * Schedules print a class's own auxiliary table under it, numbered 1, 2, 3. Those numbers recur, so
 * each such table becomes a scheme, named as CNKOS 4.5 suggests: I29Auxi.
 */
export function findAuxiliaryTables(entries: Entry[], inferred: Remarks): void {
  const numbered = entries.filter(
    ({ notation, scheme }) => !scheme && /^(?:[A-Z]|-?\.?\d)/.test(notation)
  );
  const bare = numbered.filter((entry) => !isLettered(entry)).length;
  if (bare === 0 || bare >= numbered.length / 2) return;
  const byId = new Map(numbered.filter(({ id }) => id).map((entry) => [entry.id, entry]));
  const tables = new Map<Entry, string>();
  let before: Entry | undefined;
  for (const entry of numbered) {
    const above = entry.parent ?? byId.get(cellsOf(entry.table, entry.row, 'broader')[0]) ?? before;
    before = entry;
    if (isLettered(entry)) tables.set(entry, `${entry.notation.replace('/', '-')}Auxi`);
    const table = isLettered(entry) ? undefined : above && tables.get(above);
    if (!table) continue;
    tables.set(entry, (entry.scheme = table));
    inferred.add(AUXILIARY, `${entry.notation} ${entry.label}`, entry.row.line);
  }
}
