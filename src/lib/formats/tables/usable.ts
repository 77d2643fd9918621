import { phrase, type Phrase } from '../../core/phrase.js';
import {
  COLUMN_KINDS,
  columnsOption,
  markedHeader,
  markOf,
  type ColumnKind,
  type ColumnKinds
} from '../columns.js';
import type { InputError } from '../../core/errors.js';
import { EMPTY, type Input } from '../input/input.js';
import { ONLY_MAPPINGS } from '../mappings/set.js';
import { addUnused, excerpt } from '../summary.js';
import { isDeclaration } from './declarations.js';
import { layOut, serves, type Purpose, type Table, type Wanted } from './layout.js';
import { holdsMappings } from './mapping-columns.js';
import { ABOVE_HEADER, rowText, type Row, type Sheet } from './table.js';

const REPEATED_HEADER = phrase('the header, repeated', '重复的表头');
const RULE = phrase('a dividing line', '分隔线');
const FOOTNOTE =
  /^(?:©|(?:sources?|notes?|copyright|注|说明|备注|(?:资料|数据)?来源)\s*[:：])[^\n]*$/i;
const NOTE = phrase('a note on the table', '表注');
const OVERFLOW = phrase(
  'it has more cells than the other rows; put a cell with a separator in quotation marks',
  '此行的单元格比其他行多；含分隔符的单元格请加引号'
);
const OTHER_SHEET = phrase('the columns of this sheet were not recognised', '无法识别此工作表的列');

const EXAMPLES: Record<Purpose, string> = {
  vocabulary: 'notation,label,broader',
  mappings: 'subject,relation,object'
};

/** The non-empty cells of a row in the columns of this kind. */
export const cellsOf = ({ kinds }: Table, { cells }: Row, kind: ColumnKind): string[] =>
  cells.filter((cell, column) => cell && kinds[column] === kind);

const markedHeaders = new WeakMap<ColumnKinds, string[]>();

/** A row with a header that says how its columns were read. */
export function asRead(
  { kinds, names }: Table,
  { cells }: Row
): { header: string[]; cells: string[] } {
  const header =
    markedHeaders.get(kinds) ??
    kinds.map((kind, at) => markedHeader(markOf(names[at] ?? '').name, kind ?? 'ignored'));
  markedHeaders.set(kinds, header);
  return { header, cells };
}

/** Lists a row as unused. With `mendable` it can be downloaded, mended and loaded again. */
export function leaveOut(
  table: Table,
  row: Row,
  reason: Phrase,
  mendable?: ReturnType<typeof asRead>
): void {
  const text = table.by === 'outline' ? row.cells[1] : rowText(row);
  addUnused(
    table.input.summary,
    row.line,
    table.name ? `${table.name}: ${text}` : text,
    reason,
    mendable
  );
}

const columnName = ({ names }: Table, at: number): string =>
  excerpt(markOf(names[at] ?? '').name || String(at + 1), 30);

function inWords(table: Table, kinds: ColumnKinds): Phrase {
  const each = kinds.flatMap((kind, at) => {
    if (!kind) return [];
    const name = markOf(table.names[at] ?? '').name && `“${columnName(table, at)}”`;
    const [en, zh] = [COLUMN_KINDS[kind].en, COLUMN_KINDS[kind].zh].map((text) =>
      text.replace(/[:：].*/, '')
    );
    return phrase(`${name || `column ${at + 1}`} = ${en}`, `${name || `第 ${at + 1} 列`}＝${zh}`);
  });
  return phrase(each.map(({ en }) => en).join(', '), each.map(({ zh }) => zh).join('，'));
}

const asOption = (kinds: ColumnKinds, hasHeader?: boolean): string =>
  columnsOption(Array.from(kinds.slice(0, kinds.findLastIndex(Boolean) + 1)), hasHeader);

function unrecognised(table: Table, purpose: Purpose): InputError {
  const { input, header, rows, rivals } = table;
  const first = header ?? rows.at(0);
  if (purpose === 'vocabulary' && holdsMappings(table))
    return input.error(ONLY_MAPPINGS, first?.line);
  const row = excerpt(first ? rowText(first) : '');
  if (rivals) {
    const readings = rivals.slice(0, 4).map((kinds) => ({
      text: inWords(table, kinds),
      choice: { columns: asOption(kinds, Boolean(header)) }
    }));
    const question = phrase(
      `the columns (${row}) can be read in more than one way`,
      `各列（${row}）有不止一种读法`
    );
    return input.question(question, readings, first?.line);
  }
  const [en, zh] =
    purpose === 'mappings'
      ? ['hold the two ends of each mapping', '映射的两端']
      : ['hold the terms or classes', '主题词或类目'];
  const flag = input.flag('columns', EXAMPLES[purpose]);
  const reason = phrase(
    `cannot tell which columns ${en} (${row}); say what each column holds${flag.en}`,
    `无法判断哪些列是${zh}（${row}）；请指定各列的内容${flag.zh}`
  );
  return input.error(reason, first?.line);
}

/** The names of the columns that hold something and were not read. */
export const unreadColumns = (table: Table): string =>
  excerpt(
    table.profile.used
      .filter((at) => !table.kinds[at] && table.headings[at] !== 'ignored')
      .map((at) => columnName(table, at))
      .join(', '),
    300
  );

function report(table: Table): void {
  const { header, headings, kinds, rows, by, input, remarks = [] } = table;
  const { inferred, warnings } = input.summary;
  for (const row of table.titles) if (!isDeclaration(row)) leaveOut(table, row, ABOVE_HEADER);
  if (by === 'content' || by === 'header') {
    const byCells = kinds.some((kind, at) => kind && !headings[at]);
    const how =
      by === 'content'
        ? phrase('by their content', '据内容判断')
        : phrase(
            `by the header${byCells ? ' and the cells' : ''}`,
            `据表头${byCells ? '和内容' : ''}判断`
          );
    const [words, flag] = [inWords(table, kinds), input.flag('columns', asOption(kinds))];
    inferred.push(
      phrase(
        `${how.en}, the columns are ${words.en}${flag.en}`,
        `${how.zh}，各列是：${words.zh}${flag.zh}`
      )
    );
  }
  if (by === 'outline' && !table.outline)
    inferred.push(
      phrase('each column further in was read as a level further down', '每向右一列，视为低一级')
    );
  inferred.push(...remarks);
  if (!header && by !== 'outline' && rows.length > 0) {
    inferred.push(
      phrase(
        `there is no header: line ${rows[0].line} is data`,
        `没有表头：第 ${rows[0].line} 行即是数据`
      )
    );
  }
  const unread = unreadColumns(table);
  if (unread) warnings.push(phrase(`columns not read: ${unread}`, `未读取的列：${unread}`));
}

function withoutFurniture(table: Table): Table {
  const { names } = table;
  const reasonAgainst = ({ cells, overflows }: Row): Phrase | false | undefined => {
    if (names.length > 1 && names.every((cell, column) => cells[column] === cell))
      return REPEATED_HEADER;
    if (
      FOOTNOTE.test(
        cells
          .slice(table.by === 'outline' ? 1 : 0)
          .join('\n')
          .trim()
      )
    )
      return NOTE;
    return cells.every((cell) => /^[-=_*`~:+ ]*$/.test(cell)) ? RULE : overflows && OVERFLOW;
  };
  const rows = table.rows.filter((row) => {
    const reason = reasonAgainst(row);
    if (reason) leaveOut(table, row, reason);
    return !reason;
  });
  return { ...table, rows };
}

const longestOf = (tables: Table[]): Table =>
  tables.reduce((most, table) => (table.rows.length > most.rows.length ? table : most));

/** Given columns apply to one sheet and those with its header. */
export function layOutAll(
  sheets: Sheet[],
  input: Input,
  wanted: Wanted,
  columns = input.options.columns
): Table[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw input.error(EMPTY);
  if (filled.length === 1)
    return [layOut({ ...filled[0], name: undefined }, input, wanted, columns)];
  const tables = filled.map((sheet) => layOut(sheet, input, wanted));
  if (!columns?.trim()) return tables;
  // The browser always says whether there is a header, and shows the sheet that would be read.
  const model = /^(?:no)?header:/.test(columns) ? shownTable(tables, wanted.purpose) : tables[0];
  const isMeant = (table: Table): boolean =>
    table === model || (!!table.header && table.names.join() === model.names.join());
  return tables.map((table, at) =>
    isMeant(table) ? layOut(filled[at], input, wanted, columns) : table
  );
}

export const shownTable = (tables: Table[], purpose: Purpose = 'vocabulary'): Table =>
  servingTables(tables, purpose).at(0) ?? longestOf(tables);

const isReadMe = ({ name = '' }: Table): boolean =>
  /^(?:read ?me|notes?|about|info|legend|contents|说明|填表说明|封面|目录)$/i.test(name);

/**
 * The sheets that serve the purpose. Once one has a header that we know, sheets without are taken
 * for covers and notes. Without any, it is the longest sheet and those like it.
 */
export function servingTables(all: Table[], purpose: Purpose): Table[] {
  const tables = all.every(isReadMe) ? all : all.filter((table) => !isReadMe(table));
  const fitting = tables.filter((table) => serves(table, purpose));
  const given = fitting.find(({ by }) => by === 'option');
  const headed = fitting.filter(({ by }) => by === 'header');
  const model = given ?? longestOf(tables);
  const isAlike = ({ header, names, kinds }: Table): boolean =>
    header
      ? names.toSorted().join() === model.names.toSorted().join()
      : !given &&
        !model.header &&
        kinds.filter(Boolean).length > 1 &&
        kinds.join() === model.kinds.join();
  if (headed.length > 0 && !given) return headed;
  if (!fitting.includes(model)) return [];
  return fitting.filter((table) => table === model || isAlike(table) || headed.includes(table));
}

/** The serving tables without their titles and dividing lines, all told to the summary. */
export function usableTables(tables: Table[], purpose: Purpose): Table[] {
  const usable = servingTables(tables, purpose);
  if (usable.length === 0) throw unrecognised(longestOf(tables), purpose);
  for (const table of tables) {
    if (usable.includes(table)) report(table);
    else if (!table.names.every((name) => markOf(name).kind) || !table.header)
      addUnused(table.input.summary, undefined, table.name ?? '', OTHER_SHEET);
  }
  return usable.map(withoutFurniture);
}
