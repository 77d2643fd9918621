import type { ColumnKind, ColumnKinds } from '../columns.js';
import { isClassNumber } from './cells.js';
import type { Row } from './table.js';

// The reference signs of Chinese and English thesauri.
const SIGNS: [ColumnKind, string][] = [
  ['alt', 'D 代 UF'],
  ['use', 'Y 用 USE'],
  ['broader', 'S 属 BT'],
  ['narrower', 'F 分 NT'],
  ['related', 'C 参 RT'],
  ['top', 'Z 族 TT'],
  ['english', 'E'],
  ['pinyin', 'PY'],
  ['note', '注 SN']
];
const BY_SIGN = new Map(
  SIGNS.flatMap(([kind, signs]) => signs.split(' ').map((sign) => [sign, kind] as const))
);
const KINDS: ColumnKinds = ['level', 'label', 'classNumber', ...SIGNS.map(([kind]) => kind)];

function signed(text: string): { kind: ColumnKind; value: string } | undefined {
  const [, sign, value] = /^([^\s:：]{1,3})[\s:：]+(.+)$/.exec(text) ?? [];
  const kind = BY_SIGN.get(sign);
  return kind && { kind, value };
}

/**
 * The table for an outline that is really a printed thesaurus: each term, and indented under it
 * lines such as `D 话筒` and `S 电声器件`. Undefined for any other outline.
 */
export function printedThesaurus(outline: Row[]): { rows: Row[]; kinds: ColumnKinds } | undefined {
  const margin = outline[0]?.cells[0];
  const isHeadword = ({ cells }: Row): boolean => Number(cells[0]) <= Number(margin);
  const indented = outline.filter((row) => !isHeadword(row));
  const references = indented.filter(({ cells }) => signed(cells[1]));
  // Under a title, the main classes of the CLC look much the same: C 社会科学, D 政治.
  const hasOtherLetters = indented.some(
    ({ cells }) => /^[A-Z]\s/.test(cells[1]) && !signed(cells[1])
  );
  if (references.length === 0 || references.length < indented.length / 3 || hasOtherLetters)
    return undefined;
  if (indented.some(({ cells }) => /^[A-Z]{1,2}\d\S*\s+\p{Script=Han}/u.test(cells[1])))
    return undefined;

  const rows: Row[] = [];
  let kind: ColumnKind = 'note';
  for (const row of outline) {
    const text = row.cells[1];
    if (isHeadword(row)) {
      rows.push({ line: row.line, cells: KINDS.map((column) => (column === 'label' ? text : '')) });
      kind = 'note';
      continue;
    }
    // A line without a sign goes on with the sign above it.
    const reference = signed(text);
    kind = reference?.kind ?? kind;
    const isNumber =
      !reference && text.split(/\s+/).every((word) => /\d/.test(word) && isClassNumber(word));
    const column = KINDS.indexOf(isNumber ? 'classNumber' : kind);
    const { cells } = rows[rows.length - 1];
    cells[column] += (cells[column] && '\n') + (reference?.value ?? text);
  }
  return { rows, kinds: KINDS };
}
