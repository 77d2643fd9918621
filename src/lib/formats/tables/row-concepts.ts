import type { EntryType } from '../../core/concept.js';
import { parseClassNumber } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { isClassNumber, splitNumber } from './cells.js';
import type { Table } from './layout.js';
import type { Row } from './table.js';
import { cellsOf, leaveOut } from './usable.js';

/** One row's concept, before it has an IRI. */
export interface RowConcept {
  table: Table;
  row: Row;
  label: string;
  notation: string;
  entryType?: EntryType;
  id: string;
  scheme: string;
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
function isNumbered(names: string[]): boolean {
  const numbered = names.filter(
    (name) => splitNumber(name) ?? (/\d/.test(name) && isClassNumber(name))
  );
  return numbered.length > 0.7 * names.length;
}

function isProse(names: string[]): boolean {
  const sentences = names.filter(
    (name) =>
      name.length > 100 || /[。！？!?;{}]$|[a-z]{3}\.$|[\p{Cc}<=]/u.test(name.replace(/\s/g, ''))
  );
  return sentences.length > 0.25 * names.length;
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
  const { notation, entryType } = parseClassNumber(parts?.[0] ?? number);
  return {
    table,
    row,
    label: parts?.[1] ?? name,
    notation: notation.replace(/^[a-z]{1,2}(?![a-z])/i, (letters) => letters.toUpperCase()),
    entryType,
    id: cellsOf(table, row, 'id')[0] ?? '',
    scheme: cellsOf(table, row, 'scheme')[0] ?? ''
  };
}

/** The concepts of a table, each with its parent where depth or level columns give one. */
export function rowConceptsOf(table: Table, input: Input): RowConcept[] {
  const { kinds, rows, by } = table;
  const levels = [...kinds.keys()].filter((column) => kinds[column] === 'path');
  const names = rows
    .slice(0, 2000)
    .flatMap((row) => cellsOf(table, row, levels.length ? 'path' : 'label'));
  const numbered =
    !kinds.includes('notation') && !kinds.includes('classNumber') && isNumbered(names);
  if (by !== 'header' && by !== 'option' && !numbered && isProse(names))
    throw input.error(PROSE, rows[0].line);

  const concepts: RowConcept[] = [];
  const above: { depth: number; concept: RowConcept }[] = [];
  function place(concept: RowConcept, depth: number): void {
    concepts.push(concept);
    if (Number.isNaN(depth)) return;
    while (above.length > 0 && above[above.length - 1].depth >= depth) above.pop();
    concept.parent = above.at(-1)?.concept;
    above.push({ depth, concept });
  }

  for (const row of rows) {
    const [number = ''] = cellsOf(table, row, 'notation');
    const steps = levels
      .filter((column) => row.cells[column])
      .map((depth) => ({ name: row.cells[depth], depth }));
    const [label = ''] = cellsOf(table, row, 'label');
    if (label || steps.length === 0) {
      const [level = ''] = cellsOf(table, row, 'level');
      steps.push({
        name: label,
        depth: levels.length ? kinds.length : parseInt(level.normalize('NFKC'))
      });
    }
    steps.forEach(({ name, depth }, index) => {
      const passing = index < steps.length - 1;
      const concept = rowConceptOf(table, row, name, passing ? '' : number, numbered);
      if (passing) place({ ...concept, id: '', passing }, depth);
      else if (!concept.label && !concept.notation) leaveOut(input, table, row, NO_NAME);
      else if (/^(?:[合总共]计|total)/i.test(number)) leaveOut(input, table, row, TOTAL);
      else if (isMangled(number)) leaveOut(input, table, row, MANGLED);
      else if (
        numbered &&
        !concept.notation &&
        by === 'outline' &&
        (depth < 0 || concepts.length === 0)
      ) {
        leaveOut(input, table, row, NO_NUMBER);
      } else place(concept, depth);
    });
  }
  return concepts;
}
