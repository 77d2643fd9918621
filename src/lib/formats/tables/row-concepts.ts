import type { EntryType } from '../../core/concept.js';
import { parseClassNumber, spacedNotation } from '../../core/notation.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { looksLikeIri } from '../iri.js';
import { excerpt } from '../summary.js';
import { isClassNumber, splitNumber } from './cells.js';
import type { Table } from './layout.js';
import { levelsOf, stepsOf } from './levels.js';
import { share, type Row } from './table.js';
import { asRead, cellsOf, leaveOut, unreadColumns } from './usable.js';

/** One row's concept, before it has an IRI. */
export interface RowConcept {
  table: Table;
  row: Row;
  label: string;
  /** Without spaces. */
  notation: string;
  /** With them, in a scheme whose numbers have spaces. */
  spaced?: string;
  entryType?: EntryType;
  id: string;
  scheme: string;
  /** It only names an earlier row's class in this language. */
  translatedInto?: string;
  /** The concept above it in an outline. */
  parent?: RowConcept;
  /** A level that a row only passes through; the row's other cells belong to its last level. */
  passing?: true;
}

const NO_NAME = phrase(
  'the row has no term, caption or class number',
  '此行没有主题词、类名或类号'
);
const NO_NUMBER = phrase(
  'unlike the others, this line has no class number',
  '与其他行不同，此行没有类号'
);
const MANGLED = phrase(
  'a spreadsheet has turned the class number into a date, a number or an error; format the column as text',
  '类号已被电子表格改成日期、数值或错误值；请将该列设为文本格式'
);
const TOTAL = phrase('a total, not a class', '合计行，不是类目');
const PROSE = phrase(
  'this reads as prose, not as a table, an outline or RDF',
  '这是一般文本，不是表格、大纲或 RDF'
);

const isMangled = (number: string): boolean =>
  /^(?:\d{4}[-/]\d\d?[-/]\d\d?|\d+月\d+日|\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d|[\d.]+E\+\d+|#[A-Z/0]+[?!])$/.test(
    number
  );

/** Whether the names carry their class numbers, as `R-09 医学史` does. */
function isNumbered(names: string[], least: number): boolean {
  const numbered = names.filter(
    (name) => splitNumber(name) ?? (/\d/.test(name) && isClassNumber(name))
  );
  return numbered.length > least * names.length;
}

function isProse(names: string[]): boolean {
  const sentences = names.filter(
    (name) =>
      name.length > 100 || /[。！？!?;{}]$|[a-z]{3}\.$|[\p{Cc}<=]/u.test(name.replace(/\s/g, ''))
  );
  return sentences.length > 0.25 * names.length;
}

/** The identifier that names the row's concept: a URI column's, or else the first. */
function idOf(table: Table, row: Row): string {
  const { kinds, names } = table;
  const own = row.cells.find(
    (cell, at) => kinds[at] === 'id' && /[ui]ri/i.test(names[at] ?? '') && looksLikeIri(cell)
  );
  return own ?? cellsOf(table, row, 'id')[0] ?? '';
}

function rowConceptOf(
  table: Table,
  row: Row,
  name: string,
  number: string,
  numbered: boolean
): RowConcept {
  const parts =
    !number && numbered
      ? (splitNumber(name) ?? (isClassNumber(name) ? [name, ''] : undefined))
      : undefined;
  const given = parts?.[0] ?? number;
  const { notation, entryType } = parseClassNumber(given);
  return {
    table,
    row,
    label: parts?.[1] ?? name,
    notation: notation.replace(/^[a-z]{1,2}(?![a-z])/i, (letters) => letters.toUpperCase()),
    spaced: given.includes(' ') ? spacedNotation(given) : undefined,
    entryType,
    id: idOf(table, row),
    scheme: cellsOf(table, row, 'scheme')[0] ?? ''
  };
}

function refuseControlCharacters({ table, row, label, notation }: RowConcept): void {
  const [found] = /(?![\t-\r\x85])\p{Cc}/u.exec(label + notation) ?? [];
  if (!found) return;
  const code = `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const name = excerpt((label || notation).replace(/\p{Cc}/gu, '\ufffd'), 30);
  const reason = phrase(
    `the name “${name}” holds the control character ${code}; the file is damaged, in another encoding, or no table`,
    `名称“${name}”中有控制字符 ${code}；文件已损坏、编码不对，或者不是表格`
  );
  throw table.input.error(reason, row.line);
}

function withoutNames(table: Table): Phrase {
  const [unread, flag] = [unreadColumns(table), table.input.flag('columns', 'notation,label')];
  return phrase(
    `its classes would have numbers but no names${unread && `; columns not read: ${unread}`}; say which column holds the names${flag.en}`,
    `其中的类目只有类号，没有名称${unread && `；未读取的列：${unread}`}；请指定哪一列是名称${flag.zh}`
  );
}

/** The concepts of a table, each with its parent where depth or level columns give one. */
export function rowConceptsOf(table: Table): RowConcept[] {
  const { kinds, rows, by, input } = table;
  const levels = levelsOf(table);
  const names = rows.flatMap((row) =>
    cellsOf(table, row, kinds.includes('path') ? 'path' : 'label')
  );
  const numbered =
    !kinds.some((kind) => kind === 'notation' || kind === 'classNumber' || kind === 'pathNumber') &&
    isNumbered(names, by === 'outline' && !table.outline ? 0.5 : 0.7);
  if (
    by !== 'header' &&
    by !== 'option' &&
    !numbered &&
    !kinds.includes('notation') &&
    isProse(names)
  )
    throw input.error(PROSE, rows[0].line);

  const concepts: RowConcept[] = [];
  const above: { depth: number; concept: RowConcept }[] = [];
  function place(concept: RowConcept, depth: number): void {
    refuseControlCharacters(concept);
    concepts.push(concept);
    if (Number.isNaN(depth)) return;
    while (above.length > 0 && above[above.length - 1].depth >= depth) above.pop();
    concept.parent = above.at(-1)?.concept;
    above.push({ depth, concept });
  }

  for (const row of rows) {
    const refuse = (reason: Phrase): void => leaveOut(table, row, reason, asRead(table, row));
    stepsOf(table, levels, row).forEach(({ name, number, depth }, index, steps) => {
      const concept = rowConceptOf(table, row, name, number, numbered);
      if (index < steps.length - 1) place({ ...concept, id: '', passing: true }, depth);
      else if (!concept.label && !concept.notation) refuse(NO_NAME);
      else if (/^(?:[合总共]计|total)/i.test(number)) leaveOut(table, row, TOTAL);
      else if (isMangled(number)) refuse(MANGLED);
      else if (
        numbered &&
        !concept.notation &&
        by === 'outline' &&
        (depth < 0 || concepts.length === 0)
      )
        leaveOut(table, row, NO_NUMBER);
      else place(concept, depth);
    });
  }
  if (by !== 'option' && concepts.length > 0 && concepts.every(({ label }) => !label))
    throw input.error(withoutNames(table), (table.header ?? rows[0]).line);
  // A space in a few numbers is a slip of the finger.
  const coded = concepts.filter(({ notation }) => /\d/.test(notation));
  if (share(coded, ({ spaced }) => spaced?.includes(' ')) <= 0.5)
    for (const concept of concepts) concept.spaced = undefined;
  return concepts;
}
