import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { isOverPacked, LIMITS, TOO_PACKED, tooLarge, tooMany } from '../limits.js';
import { excerpt } from '../summary.js';
import { cleanRow, type Sheet } from './table.js';

const OLD_OR_LOCKED = phrase(
  'this is an old Excel file (.xls) or one with a password; save it as .xlsx without one',
  '这是旧版 Excel 文件（.xls）或带密码的文件；请另存为不带密码的 .xlsx'
);
const OTHER_ARCHIVE = phrase(
  'this archive is no Excel workbook; unpack it, or save it as .xlsx or CSV',
  '此压缩包不是 Excel 工作簿；请先解压，或另存为 .xlsx 或 CSV'
);
const SAMPLE = 512 * 1024;

/** The workbook's XML parts. None is unpacked beyond the size that was checked. */
function unpack(input: Input, archive: Buffer): Unzipped {
  let size = 0;
  return unzipSync(archive, {
    filter({ name, originalSize }) {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size > LIMITS.whole) throw input.error(tooLarge(LIMITS.whole));
      if (isOverPacked(size, archive.length)) throw input.error(TOO_PACKED);
      return true;
    }
  });
}

/** The size of the grid that a sheet's cells span, which is laid out whole however few they are. */
function gridSize(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(digits));
  }
  return rows > LIMITS.rows ? Infinity : rows * columns;
}

/** A sheet without its claimed size or its formatted empty cells, and only its top for a preview. */
function trimmed(xml: string, sampled: boolean): string {
  const end = sampled ? xml.indexOf('</row>', SAMPLE) : -1;
  const kept = end < 0 ? xml : `${xml.slice(0, end)}</row></sheetData></worksheet>`;
  return kept
    .replace(/<(?:\w+:)?dimension\s[^<>]*\/>|<c r="\w+" s="\d+"\/>/g, '')
    .replace(/<row\s[^<>]*(?:\/>|><\/row>)/g, '');
}

/** A number as Excel shows it: stored as 469.10000000000002, it was typed as 469.1. */
const shown = (stored: string): string =>
  /\.\d*\d{10}|e/i.test(stored) ? String(Number(Number(stored).toPrecision(15))) : stored;

const textOf = (value: unknown): string =>
  value instanceof Date
    ? (value.toJSON() ?? '').replace('T00:00:00.000Z', '')
    : String(value ?? '');

export async function readXlsx(input: Input): Promise<Sheet[]> {
  if (input.startsWith('d0cf11e0')) throw input.error(OLD_OR_LOCKED);
  try {
    const parts = unpack(input, await input.wholeBytes());
    if (!parts['xl/workbook.xml']) throw input.error(OTHER_ARCHIVE);
    let cells = 0;
    for (const name of Object.keys(parts)) {
      if (
        !Buffer.from(parts[name].buffer, parts[name].byteOffset, parts[name].length).includes(
          'sheetData'
        )
      )
        continue;
      const xml = trimmed(strFromU8(parts[name]), input.sampled);
      cells += gridSize(xml);
      if (cells > LIMITS.cells) throw input.error(tooMany(LIMITS.cells, phrase('cells', '单元格')));
      parts[name] = strToU8(xml);
    }
    const checked = Buffer.from(zipSync(parts, { level: 0 }).buffer);
    const sheets = await readExcelFile(checked, { parseNumber: shown });
    return sheets.map(({ sheet: name, data }) => ({
      name,
      rows: data.flatMap((row, index) => cleanRow(index + 1, row.map(textOf)) ?? [])
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = excerpt((error as Error).message);
    throw input.error(
      phrase(`the workbook is damaged or cut short (${cause})`, `工作簿已损坏或不完整（${cause}）`)
    );
  }
}
