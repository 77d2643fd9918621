import { caption, type Concept } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { BY_NAME, nameKey, nameKeys } from '../../core/names.js';
import { BY_NUMBER, notationKey, parseClassNumber } from '../../core/notation.js';
import { isNoMatch, relationsOf, type Ends } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { bySide, lookUp, type Side } from '../../core/vocabulary.js';
import { isYes, relationInCell } from '../../formats/tables/relation-words.js';
import { EDITABLE, type Editable } from '../../report/listing/columns.js';
import type { ReturnedRow } from '../../report/listing/read.js';
import { wasWritten, type RowKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';

// What one row of a returned table asks for. A row that cannot be meant throws a refusal.

export interface Wish {
  ends: Ends;
  /** Left out when the cell is as it was written. */
  relation?: Relation | 'none' | 'remove' | 'reject';
  main?: boolean;
  note?: string;
}

/** The cells that are not as they were written. Without a key, all that hold anything. */
export function editedCells(
  state: Snapshot,
  { cells }: ReturnedRow,
  key?: RowKey
): Partial<Editable> {
  const isEdited = (field: keyof Editable, cell: string): boolean => {
    if (!key) return cell !== '';
    const side = field === 'sourceNumber' ? 'source' : field === 'targetNumber' && 'target';
    // Excel opens 01.10 of a CSV file as 1.1.
    const { notation } = (side && state.concepts.tryId(key[side])?.concept) || {};
    return !wasWritten(key, field, cell) && !(cell === String(Number(notation)));
  };
  return Object.fromEntries(
    EDITABLE.flatMap((field) => {
      const cell = cells[field];
      return cell !== undefined && isEdited(field, cell) ? [[field, cell]] : [];
    })
  );
}

function conceptNamed(state: Snapshot, side: Side, number = '', name = ''): Concept {
  const vocabulary = state.alignment[side];
  const { notation } = parseClassNumber(number);
  const key = nameKey(name);
  const fitsName = (concept: Concept): boolean =>
    BY_NAME.keysOf(concept).includes(key) || nameKey(caption(concept)) === key;
  const numbered = lookUp(
    vocabulary,
    BY_NUMBER
  )(notationKey(number)).filter(
    // Dots only aid the eye in a library's numbers, but 1.1 is not 11.
    (one) => /^[a-z]/i.test(notation) || one.notation?.replaceAll(' ', '') === notation
  );
  const all = number ? numbered : lookUp(vocabulary, BY_NAME)(key);
  const fitting = number && name ? all.filter(fitsName) : all;
  const best = fitting.filter((one) => (number ? !one.scheme : nameKeys(one).includes(key)));
  const found = best.length > 0 ? best : fitting;
  if (found.length === 1) return found[0];
  const [text, { title }] = [`${number} ${name}`.trim(), vocabulary];
  if (found.length > 1)
    throw refusal(
      `“${text}” fits several concepts of ${title}.`,
      `“${text}”在 ${title} 中对应多个概念。`
    );
  if (all.length > 0)
    throw refusal(
      `${number} is “${caption(all[0])}”, not “${name}”.`,
      `${number} 是“${caption(all[0])}”，不是“${name}”。`
    );
  throw refusal(`“${text}” is not in ${title}.`, `${title} 中没有“${text}”。`);
}

function relationIn(cell: string): Wish['relation'] {
  if (/^(?:removed?|deleted?|删除|删)$/i.test(cell)) return 'remove';
  if (/^(?:reject(?:ed)?|已?否决)$/i.test(cell)) return 'reject';
  const relation = relationInCell(cell);
  if (relation) return relation;
  throw cell
    ? refusal(`“${cell}” is no relation.`, `“${cell}”不是映射关系。`)
    : refusal(
        'The relation is empty. To remove the mapping, write “remove”.',
        '关系为空。如要删除这对映射，请填写“删除”。'
      );
}

export function mainIn(cell: string): boolean {
  if (/^(?:|no|n|false|0|否|不是?)$/i.test(cell)) return false;
  if (isYes(cell)) return true;
  throw refusal(`“${cell}” is neither yes nor no.`, `“${cell}”既不是“是”也不是“否”。`);
}

/** `isNew` is for a row that was added or copied, whose relation counts as given. */
export function wishOf(
  state: Snapshot,
  row: ReturnedRow,
  key: RowKey | undefined,
  isNew: boolean
): Wish {
  const edited = editedCells(state, row, key);
  const ends = bySide((side) => {
    const [number, name] = [edited[`${side}Number`], edited[`${side}Name`]];
    if (number || name) return conceptNamed(state, side, number, name).iri;
    // A class whose caption was cleared, or whose number was, is still named by the other.
    const isNamed = row.cells[`${side}Number`] || row.cells[`${side}Name`];
    const isCleared = number === '' || name === '';
    return key && (isNamed || !isCleared) ? state.concepts.withId(key[side]).iri : NO_MATCH;
  });
  const cell = isNew ? (row.cells.relation ?? '') : edited.relation;
  return {
    ends,
    relation: cell === undefined ? cell : relationIn(cell),
    main: edited.main === undefined ? undefined : mainIn(edited.main),
    note: edited.note
  };
}

/** Whether the workspace already says of these ends what a row asks for. */
export function holdsAlready(
  { alignment }: Snapshot,
  { ends, relation, main, note }: Wish
): boolean {
  if (relation === 'none') {
    const side = ends.source === NO_MATCH ? 'target' : 'source';
    return alignment.pairsOf(side, ends[side]).some(isNoMatch);
  }
  const pair = alignment.get(ends.source, ends.target);
  if (!pair || relation === 'remove') return !pair && relation === 'remove';
  const said = pair.rejected ? 'reject' : relationsOf(pair).join();
  return (
    (relation ? said === relation : !pair.rejected) &&
    (main ?? !!pair.main) === !!pair.main &&
    (note ?? pair.note ?? '') === (pair.note ?? '')
  );
}
