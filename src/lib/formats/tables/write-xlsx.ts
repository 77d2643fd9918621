import { forXml } from '../rdf/xml-escape.js';

export interface SheetToWrite {
  name: string;
  /** The first row is the header. */
  rows: (string | number | undefined)[][];
  /** Each header gets Excel's menu for sorting and filtering. */
  filters?: boolean;
}

// Excel's own limits.
const MOST_ROWS = 1_048_576;
export const MOST_CHARACTERS = 32_767;

/** XLSX writes `_x000D_` for what XML would lose, and so must mark text that looks like that. */
const escaped = (text: string): string =>
  text.replace(
    /(?![\t\n])[\p{Cc}\p{Cs}\ufffd-\uffff\ufdd0-\ufdef]|_(?=x[0-9a-f]{4})/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
  );

/** A sheet that is too long goes on in further sheets, each with the header. */
function paged({ rows, ...sheet }: SheetToWrite): SheetToWrite[] {
  const pages = [{ ...sheet, rows: rows.slice(0, MOST_ROWS) }];
  for (let start = MOST_ROWS; start < rows.length; start += MOST_ROWS - 1) {
    pages.push({ ...sheet, rows: [rows[0], ...rows.slice(start, start + MOST_ROWS - 1)] });
  }
  return pages;
}

function sheetNames(sheets: SheetToWrite[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const stem =
      forXml(name)
        .replace(/[[\]\\/:*?']/g, ' ')
        .trim() || 'Sheet';
    let unique = stem.slice(0, 31);
    for (let n = 2; taken.has(unique.toLowerCase()); n++) unique = `${stem.slice(0, 26)} ${n}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

function columnWidths({ rows }: SheetToWrite): { width: number }[] {
  const sample = rows.slice(0, 200);
  return (rows[0] ?? []).map((_, column) => {
    const widths = sample.map((row) => String(row[column] ?? '').replace(/[^ -~]/g, '..').length);
    return { width: Math.min(50, Math.max(8, ...widths) + 2) };
  });
}

/** A workbook. Text is stored as text, in cells formatted as text, so none can run as a formula. */
export async function writeSheets(given: SheetToWrite[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const { getCellAddress } = await import('write-excel-file/utility');
  const sheets = (given.length ? given : [{ name: '', rows: [] }]).flatMap(paged);
  const names = sheetNames(sheets);
  const cell = (value: string | number | undefined, isHeader: boolean) => {
    if (value === undefined || value === '') return null;
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    const text = escaped(value.slice(0, MOST_CHARACTERS));
    return {
      type: String,
      value: text,
      format: '@',
      ...(isHeader && { fontWeight: 'bold' as const })
    };
  };
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const { filters, rows } = sheets[sheetIndex];
    if (!filters) return xml;
    const last = getCellAddress(rows.length - 1, rows[0].length - 1);
    return xml.replace('</sheetData>', `$&<autoFilter ref="A1:${last}"/>`);
  };
  return writeExcelFile(
    sheets.map((sheet, index) => ({
      sheet: names[index],
      data: sheet.rows.map((row, at) => row.map((value) => cell(value, at === 0))),
      columns: columnWidths(sheet),
      stickyRowsCount: 1
    })),
    { features: [{ files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } }] }
  ).toBuffer();
}
