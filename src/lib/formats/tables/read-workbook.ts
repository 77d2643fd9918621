import * as excel from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { notRead } from '../input/other-formats.js';
import { isOverPacked, LIMITS, TOO_PACKED, tooLarge, tooMany } from '../limits.js';
import { excerpt } from '../summary.js';
import { cleanRow, widthOf, type Row, type Sheet } from './table.js';

const LOCKED = phrase(
  'the workbook has a password; save it without one',
  '工作簿带有密码；请另存为不带密码的文件'
);
const OTHER_ARCHIVE = phrase(
  'this archive is no Excel workbook; unpack it, or save it as .xlsx or CSV',
  '此压缩包不是 Excel 工作簿；请先解压，或另存为 .xlsx 或 CSV'
);
const WORD = notRead(phrase('a Word document', ' Word 文档'));
const SAMPLED_ROWS = 5000;

const damaged = (cause: string) =>
  phrase(`the workbook is damaged or cut short (${cause})`, `工作簿已损坏或不完整（${cause}）`);

/** The archive without compression, so that no part is unpacked beyond the size that was checked. */
function checkedArchive(input: Input, archive: Buffer): Uint8Array {
  let size = 0;
  const parts = unzipSync(archive, {
    filter({ name, originalSize }) {
      if (!/\.(?:xml|rels|bin)$|^mimetype$/.test(name)) return false;
      size += originalSize;
      if (size > LIMITS.whole) throw input.error(tooLarge(LIMITS.whole));
      if (isOverPacked(size, archive.length)) throw input.error(TOO_PACKED);
      return true;
    }
  });
  if (parts['word/document.xml']) throw input.error(WORD);
  const isOds = Buffer.from(parts.mimetype ?? []).includes('spreadsheet');
  if (!parts['xl/workbook.xml'] && !parts['xl/workbook.bin'] && !isOds)
    throw input.error(OTHER_ARCHIVE);
  // The library reads what it can of a broken sheet, and says nothing.
  for (const [name, part] of Object.entries(parts)) {
    const end = Buffer.from(part.subarray(-200)).toString();
    if (
      /^xl\/(?:worksheets\/[^/]+|sharedStrings)\.xml$/.test(name) &&
      !/(?:<\/(?:\w+:)?(?:worksheet|sst)>|<(?:\w+:)?sst\b[^<>]*\/>|"\s*\/>)\s*$/.test(end)
    )
      throw input.error(damaged(name));
  }
  if (isOds) input.summary.format = 'ODS';
  return zipSync(parts, { level: 0 });
}

/** A number as Excel shows it, with its leading and trailing zeros, unless that hides digits. */
function shown(value: number, format = 'General', formatted = '', date1904 = false): string {
  // Stored as 469.10000000000002, it was typed as 469.1.
  const typed = Number(value.toPrecision(15));
  if (excel.SSF.is_date(format)) {
    const day = Math.round((value - (date1904 ? 24_107 : 25_569)) * 86_400) * 1000;
    return (new Date(day).toJSON() ?? formatted).replace('T00:00:00.000Z', '');
  }
  const digits = formatted.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  const isWhole =
    digits ===
    String(typed)
      .replace(/\D/g, '')
      .replace(/^0+|0+$/g, '');
  if (format === 'General' || !isWhole || /[,E%]/.test(format)) return String(typed);
  // Before a decimal point, the library leaves out the zeros that a format asks for.
  const least = /^0+(?=\.)/.exec(format)?.[0].length ?? 0;
  return formatted.replace(/^\d+(?=\.)/, (whole) => whole.padStart(least, '0'));
}

function textOf(cell: excel.CellObject | undefined, date1904?: boolean): string {
  if (cell?.t === 'e') return cell.w ?? '#N/A';
  if (typeof cell?.v === 'number')
    return shown(cell.v, typeof cell.z === 'string' ? cell.z : undefined, cell.w, date1904);
  return cell?.v instanceof Date
    ? cell.v.toJSON().replace('T00:00:00.000Z', '')
    : String(cell?.v ?? '');
}

/** Gives the rows under a merged cell its value. Across columns it stays one cell, as a title does. */
function fillMerged(rows: Row[], merges: excel.Range[]): void {
  const places = new Map(rows.map(({ line }, at) => [line - 1, at]));
  for (const { s: first, e: last } of merges) {
    const start = places.get(first.r);
    const value = start !== undefined && rows[start].cells[first.c];
    if (!value) continue;
    for (let at = start + 1; at < rows.length && rows[at].line - 1 <= last.r; at++) {
      const { cells } = rows[at];
      while (cells.length < first.c) cells.push('');
      cells[first.c] = value;
    }
  }
}

async function contentOf(input: Input): Promise<Uint8Array | string> {
  if (!input.isWorkbook) return input.wholeText();
  const bytes = await input.wholeBytes();
  if (!input.startsWith('d0cf11e0')) return checkedArchive(input, bytes);
  if (bytes.includes('WordDocument', 0, 'utf16le') && !bytes.includes('Workbook', 0, 'utf16le'))
    throw input.error(WORD);
  // Before Excel 97, text was in a code page.
  excel.set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  return bytes;
}

export async function readWorkbook(input: Input): Promise<Sheet[]> {
  if (!input.startsWith('504b0304')) input.summary.format = 'XLS';
  try {
    const content = await contentOf(input);
    const book = excel.read(content, {
      type: typeof content === 'string' ? 'string' : 'buffer',
      dense: true,
      nodim: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      cellFormula: false,
      sheetRows: input.sampled ? SAMPLED_ROWS : 0
    });
    const date1904 = book.Workbook?.WBProps?.date1904;
    let cells = 0;
    return book.SheetNames.map((name) => {
      const sheet = book.Sheets[name] as excel.WorkSheet | undefined;
      if (!sheet) throw input.error(damaged(excerpt(name)));
      const data = (sheet['!data'] ?? []) as excel.CellObject[][];
      const rows = data.flatMap(
        (row, index) =>
          cleanRow(
            index + 1,
            Array.from(row, (cell) => textOf(cell, date1904))
          ) ?? []
      );
      cells += (rows.at(-1)?.line ?? 0) * widthOf(rows);
      if (cells > LIMITS.cells) throw input.error(tooMany(LIMITS.cells, phrase('cells', '单元格')));
      fillMerged(rows, sheet['!merges'] ?? []);
      return { name, rows };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    throw input.error(/password|encrypt/i.test(message) ? LOCKED : damaged(excerpt(message)));
  }
}
