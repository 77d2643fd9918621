import { phrase, type Phrase } from '../../core/phrase.js';
import { columnsOption, type ColumnKind } from '../columns.js';
import { EMPTY, type Input } from '../input/input.js';
import { ONLY_MAPPINGS } from '../mappings/set.js';
import { addUnused, excerpt } from '../summary.js';
import { headingOf } from './headers.js';
import { holdsConcepts, holdsMappings, layOut, type Purpose, type Table } from './layout.js';
import { ABOVE_HEADER, rowText, usedColumns, type Row, type Sheet } from './table.js';

const REPEATED_HEADER = phrase('the header, repeated', '重复的表头');
const RULE = phrase('a dividing line', '分隔线');
const OTHER_SHEET = phrase('the columns of this sheet were not recognised', '无法识别此工作表的列');

const EXAMPLES: Record<Purpose, string> = {
  vocabulary: 'notation,label,broader',
  mappings: 'subject,relation,object'
};

function unrecognised(table: Table, purpose: Purpose): Phrase {
  if (purpose === 'vocabulary' && holdsMappings(table)) return ONLY_MAPPINGS;
  const row = excerpt(rowText(table.header ?? table.rows[0] ?? { line: 1, cells: [] }));
  const [en, zh] =
    purpose === 'mappings'
      ? ['hold the two ends of each mapping', '映射的两端']
      : ['hold the terms or classes', '主题词或类目'];
  return phrase(
    `cannot tell which columns ${en} (${row}); assign them, as in --columns ${EXAMPLES[purpose]}`,
    `无法判断哪些列是${zh}（${row}）；请指定各列的用途，如 --columns ${EXAMPLES[purpose]}`
  );
}

/** The non-empty cells of a row in the columns of this kind. */
export const cellsOf = ({ kinds }: Table, { cells }: Row, kind: ColumnKind): string[] =>
  cells.filter((cell, column) => cell && kinds[column] === kind);

export function leaveOut({ summary }: Input, table: Table, row: Row, reason: Phrase): void {
  const text = table.by === 'outline' ? row.cells[1] : rowText(row);
  addUnused(summary, row.line, table.name ? `${table.name}: ${text}` : text, reason);
}

function report(table: Table, input: Input): void {
  const { header, kinds, rows, by } = table;
  const { inferred, warnings } = input.summary;
  for (const row of table.titles) leaveOut(input, table, row, ABOVE_HEADER);
  const columns = columnsOption(kinds.slice(0, kinds.findLastIndex(Boolean) + 1));
  if (by === 'content') {
    inferred.push(
      phrase(`by their content, the columns are ${columns}`, `据内容判断，各列依次是 ${columns}`)
    );
  } else if (by === 'header') {
    inferred.push(
      header?.cells.some((cell, column) => kinds[column] && !headingOf(cell))
        ? phrase(
            `by the header and the cells, the columns are ${columns}`,
            `据表头和内容判断，各列依次是 ${columns}`
          )
        : phrase(`by the header, the columns are ${columns}`, `据表头判断，各列依次是 ${columns}`)
    );
  }
  if (!header && by !== 'outline' && rows.length > 0) {
    inferred.push(
      phrase(
        `there is no header: line ${rows[0].line} is data`,
        `没有表头：第 ${rows[0].line} 行即是数据`
      )
    );
  }
  const unread = usedColumns(rows)
    .filter((column) => !kinds[column] && headingOf(header?.cells[column] ?? '') !== 'ignored')

    .map((column) => excerpt(header?.cells[column] || String(column + 1), 30));
  if (unread.length > 0) {
    const names = excerpt(unread.join(', '), 300);
    warnings.push(phrase(`columns not read: ${names}`, `未读取的列：${names}`));
  }
}

function withoutFurniture(table: Table, input: Input): Table {
  const header = table.header?.cells ?? [];
  const rows = table.rows.filter((row) => {
    const repeats = header.length > 1 && header.every((cell, column) => row.cells[column] === cell);
    const rules = row.cells.every((cell) => /^[-=_*`~:+ ]*$/.test(cell));
    if (repeats || rules) leaveOut(input, table, row, repeats ? REPEATED_HEADER : RULE);
    return !repeats && !rules;
  });
  return { ...table, rows };
}

/**
 * The sheets that serve the purpose. Once one has a header that we know, sheets without are taken
 * for covers and notes; given columns apply to the first sheet and those with its header.
 */
export function usableTables(sheets: Sheet[], input: Input, purpose: Purpose): Table[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw input.error(EMPTY);
  const tables = filled.map((sheet) =>
    layOut(filled.length > 1 ? sheet : { ...sheet, name: undefined }, input, purpose)
  );
  const fitting = tables.filter(purpose === 'mappings' ? holdsMappings : holdsConcepts);
  if (fitting.length === 0) {
    throw input.error(
      unrecognised(tables[0], purpose),
      (tables[0].header ?? tables[0].rows[0])?.line
    );
  }
  const headerOf = ({ header }: Table): string => header?.cells.join() ?? '';
  const headed = fitting.filter(({ by }) => by === 'header');
  const usable = headed.length
    ? headed
    : fitting.filter(
        (table) =>
          table === fitting[0] || (table.header && headerOf(table) === headerOf(fitting[0]))
      );
  for (const table of tables) {
    if (usable.includes(table)) report(table, input);
    else addUnused(input.summary, undefined, table.name ?? '', OTHER_SHEET);
  }
  return usable.map((table) => withoutFurniture(table, input));
}
