import { refusal } from '../../core/errors.js';
import { isMapped, relationsOf, type Ends, type Pair } from '../../core/pair.js';
import { LANGUAGES } from '../../core/phrase.js';
import { isRelation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { bySide, SIDES, type Side } from '../../core/vocabulary.js';
import { pairIdIn } from '../../decisions/draft.js';
import { EDITABLE, END_FIELDS, type Editable } from '../../report/listing/columns.js';
import type { ReturnedRow } from '../../report/listing/read.js';
import { wasWritten, type RowKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';
import { editableCells } from './listing.js';
import { editedCells, holdsAlready, mainIn, wishOf, type Wish } from './revised-rows.js';

// Judges one row against the workspace. A `stale` refusal means that it was changed here meanwhile.

export interface KeyedRow {
  row: ReturnedRow;
  key?: RowKey;
  /** Added, or copied from the row that has the same key. */
  isNew: boolean;
  /** The last action before the export. */
  since: number;
}

export interface RowChange extends Wish {
  /** The pair that the row was exported for. A new row has none. */
  old?: Pair;
  /** The end that is not that pair's any more. */
  moved?: Side;
}

const HISTORY_LOOKED_AT = 100;

const endsOfKey = ({ concepts }: Snapshot, key: RowKey): Ends =>
  bySide((side) => concepts.withId(key[side]).iri);

/** An action that was undone again is no change. */
function refuseChangedSince(state: Snapshot, ends: Ends, since: number): void {
  const { history } = state;
  const undone = new Set<number>();
  for (const { action } of history.changesOfPair(pairIdIn(state, ends), HISTORY_LOOKED_AT)) {
    if (action <= since) return;
    if (undone.has(action)) continue;
    const { author, description, undoes = 0 } = history.action(action) ?? {};
    if (undoes > since) undone.add(undoes);
    else
      throw refusal(
        `${author} changed it meanwhile: ${description?.en}`,
        `其间 ${author} 已改动：${description?.zh}`,
        'stale'
      );
  }
}

/** A copy of the workspace has another history, and other concepts, under the same numbers. */
function refuseUnlikeExport(
  state: Snapshot,
  key: RowKey,
  pair: Pair | undefined,
  fields: readonly (keyof Editable)[]
): void {
  const isAsWritten = (cells: Editable): boolean =>
    fields.every((field) => wasWritten(key, field, cells[field]));
  if (!pair || !LANGUAGES.some((language) => isAsWritten(editableCells(state, pair, language))))
    throw refusal('It is no longer as it was exported.', '这对映射已与导出时不同。', 'stale');
}

/** Also the decisions that it would end: a "no match" of either concept, and another main class. */
function refuseOverwriting(state: Snapshot, { ends, relation, main }: Wish, since: number): void {
  const { alignment } = state;
  const ended = [
    ...(relation && isRelation(relation)
      ? SIDES.map((side) => ({ ...ends, [side]: NO_MATCH })).filter(({ source, target }) =>
          alignment.get(source, target)
        )
      : []),
    ...(main ? alignment.pairsOf('source', ends.source).filter((pair) => pair.main) : [])
  ];
  for (const one of [ends, ...ended]) refuseChangedSince(state, one, since);
}

/** A row that goes to another pair takes along what it shows, but takes no term's main class away. */
function withShownCells(
  state: Snapshot,
  { cells }: ReturnedRow,
  wish: Wish,
  from?: Pair,
  old?: Pair
): Wish {
  const [kept, ...others] = from && isMapped(from) ? relationsOf(from) : [];
  const hasMain = state.alignment
    .pairsOf('source', wish.ends.source)
    .some(({ main, source, target }) => main && (source !== old?.source || target !== old.target));
  const wasMain = cells.main === undefined ? !!from?.main : mainIn(cells.main);
  return {
    ends: wish.ends,
    relation: wish.relation ?? (others.length === 0 ? kept : undefined),
    main: wish.main ?? (wasMain && !hasMain ? true : undefined),
    note: wish.note ?? from?.note
  };
}

function refuseSenseless({ ends, relation, old, moved }: RowChange): void {
  const isOpen = SIDES.some((side) => ends[side] === NO_MATCH);
  const unmaps = relation && !isRelation(relation);
  if (unmaps && moved && ends[moved] !== NO_MATCH)
    throw refusal(
      'It names another pair than it was exported for. Change only its relation.',
      '此行写的已不是导出时的那对映射。请只改它的关系。'
    );
  if (!unmaps && (relation ? isOpen : moved || !old))
    throw refusal('A mapping needs both ends and one relation.', '映射须有两端和一种关系。');
}

/** Undefined for a row that changes nothing. */
export function changeOf(
  state: Snapshot,
  { row, key, isNew, since }: KeyedRow
): RowChange | undefined {
  if (row.overflows) throw refusal('It has more cells than the header.', '此行的单元格多于表头。');
  const cells = editedCells(state, row, key);
  const edited = EDITABLE.filter((field) => field in cells);
  if (edited.length === 0) return undefined;
  if (row.cells.key && !key) throw refusal('Its row key was changed.', '行标识被改动了。');
  const exported = key && state.pairs.withId(key);
  const old = isNew ? undefined : exported;
  let wish = wishOf(state, row, key, isNew);
  const before = key && !isNew ? endsOfKey(state, key) : undefined;
  const [moved, both] = SIDES.filter((side) => before && before[side] !== wish.ends[side]);
  if (both)
    throw refusal(
      'Both ends were changed. Was the table sorted in part?',
      '两端都被改动了。是否只对部分列作了排序？'
    );
  if (!(moved && old) && holdsAlready(state, wish)) return undefined;
  if (isNew || moved) wish = withShownCells(state, row, wish, exported, old);
  if (before) refuseChangedSince(state, before, since);
  if (key && before) refuseUnlikeExport(state, key, old, [...END_FIELDS, 'relation', ...edited]);
  else if (key)
    refuseUnlikeExport(
      state,
      key,
      { ...endsOfKey(state, key), forward: [], backward: [] },
      END_FIELDS
    );
  const change = { ...wish, old, moved };
  refuseSenseless(change);
  refuseOverwriting(state, wish, since);
  return change;
}
