import { phrase } from '../../core/phrase.js';
import { readerFor } from '../../formats/registry.js';
import { Input } from '../../formats/input/input.js';
import type { InputFile } from '../../formats/load-sides.js';
import { isListingHeader } from '../../formats/tables/listing-mark.js';
import { usedColumns } from '../../formats/tables/table.js';
import { fieldOf, type Field } from './columns.js';

export interface ReturnedRow {
  line: number;
  /** Without the columns that the table lacks. */
  cells: Partial<Record<Field, string>>;
  overflows?: true;
}

export interface ReturnedTable {
  name: string;
  rows: ReturnedRow[];
  /** Columns and sheets that somebody added. */
  unread: string[];
}

const NOT_OURS = phrase(
  'it has no column of row keys, so it is no table by class or by term from a workspace; add it as a mapping file',
  '没有“行标识”列，不是从工作区导出的对应表；请作为映射文件添加'
);

/** A table by class or by term as a colleague gave it back, in any order of rows and columns. */
export async function readListing({ path, ...options }: InputFile): Promise<ReturnedTable> {
  const input = await Input.open(path, options);
  const content = await readerFor(input).read(input, {});
  const table: ReturnedTable = { name: input.summary.file, rows: [], unread: [] };
  let ours: string | undefined;
  for (const { name = '', rows } of 'sheets' in content ? content.sheets : []) {
    const at = rows.findIndex(isListingHeader);
    if (at < 0) {
      if (rows.length > 0 && !/^(?:Read me|说明)$/.test(name)) table.unread.push(name);
      continue;
    }
    if (ours !== undefined)
      throw input.error(
        phrase(
          `the sheets “${ours}” and “${name}” both hold a table; keep only the one that counts`,
          `工作表“${ours}”和“${name}”都是对应表，请只保留要载入的那一张`
        )
      );
    ours = name;
    const [header, ...body] = rows.slice(at);
    const fields = header.cells.map(fieldOf);
    const twice = header.cells.find(
      (_, column) => fields[column] && fields.indexOf(fields[column]) < column
    );
    if (twice)
      throw input.error(
        phrase(`the column “${twice}” comes twice`, `“${twice}”列出现了两次`),
        header.line
      );
    for (const column of usedColumns(body))
      if (!fields[column]) table.unread.push(header.cells[column] || `#${column + 1}`);
    for (const { line, cells, overflows } of body.filter((row) => !isListingHeader(row))) {
      const named = fields.flatMap((field, column) =>
        field ? [[field, cells[column] ?? '']] : []
      );
      table.rows.push({ line, cells: Object.fromEntries(named), overflows });
    }
  }
  if (ours === undefined) throw input.error(NOT_OURS);
  return table;
}
