import { group, min } from 'd3-array';
import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { SIDES } from '../../core/vocabulary.js';
import { keyOf } from '../../decisions/records.js';
import { END_FIELDS } from '../../report/listing/columns.js';
import type { ReturnedTable } from '../../report/listing/read.js';
import { digest, digestIn, readKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';
import { stampOf } from './listing.js';
import { editedCells } from './revised-rows.js';
import type { KeyedRow } from './row-changes.js';

/** Fewer rows may have swapped their classes on purpose. */
const SHUFFLE = { rows: 5, share: 0.8 };

/** Sorting only some columns leaves a column with the cells that it had, in other rows. */
function refuseShuffled(state: Snapshot, table: ReturnedTable, rows: KeyedRow[]): void {
  for (const field of END_FIELDS) {
    const changed = rows.flatMap(({ row, key, isNew }) => {
      const cell = key && !isNew ? editedCells(state, row, key)[field] : undefined;
      return key && cell ? { line: row.line, was: digestIn(key, field), is: digest(cell) } : [];
    });
    const left = group(changed, ({ was }) => was);
    const shuffled = changed.filter(({ is }) => left.get(is)?.pop());
    if (shuffled.length >= Math.max(SHUFFLE.rows, SHUFFLE.share * changed.length))
      throw new InputError(
        table.name,
        shuffled[0].line,
        phrase(
          `${shuffled.length} rows have each other’s cells, as when only some columns are sorted; undo that, and sort whole rows with their keys`,
          `有 ${shuffled.length} 行的内容互相错位，像是只对部分列作了排序；请撤销排序，连同行标识整行排序`
        )
      );
  }
}

/** Tells a table's own rows from added ones, and refuses a table that cannot be trusted as a whole. */
export function keyedRows(state: Snapshot, table: ReturnedTable): KeyedRow[] {
  const stamp = stampOf(state);
  const keyed = table.rows.map((row) => ({ row, key: readKey(row.cells.key ?? '') }));
  const foreign = keyed.find(
    ({ key }) =>
      key &&
      (key.workspace !== stamp ||
        SIDES.some((side) => state.concepts.tryId(key[side])?.side !== side))
  );
  if (foreign)
    throw new InputError(
      table.name,
      foreign.row.line,
      phrase('this row was exported from another workspace', '此行是从另一个工作区导出的')
    );
  // Of a row and its copies, the original is the one whose ends are as they were.
  const isUnmoved = ({ row, key }: (typeof keyed)[number]): boolean =>
    !END_FIELDS.some((field) => field in editedCells(state, row, key));
  const byKey = group(keyed, ({ key }) => key && keyOf(key));
  byKey.delete(undefined);
  const originals = new Set(
    Array.from(
      byKey.values(),
      (copies) => (copies.length > 1 && copies.find(isUnmoved)) || copies[0]
    )
  );
  const exported = min(keyed, ({ key }) => key?.action) ?? 1;
  const rows = keyed.map((one) => ({
    ...one,
    isNew: !originals.has(one),
    since: one.key?.action ?? exported
  }));
  refuseShuffled(state, table, rows);
  return rows;
}
