import { phrase, type Language } from '../core/phrase.js';
import { withControls } from './choices.js';
import { markedHeader } from './columns.js';
import type { LoadSummary } from './summary.js';
import type { SheetToWrite } from './tables/write-xlsx.js';

const WHY = phrase('Why it was not used', '未采用的原因');
const LINE = phrase('Line', '原行号');
const FILE = phrase('File', '原文件');
const TEXT = phrase('Text', '内容');
const OTHERS = phrase('Other lines', '其他内容');

/**
 * The unused rows as sheets. Those that can be mended keep their columns, under headers that say how
 * each was read, so that the workbook loads again as it is. In CSV, Excel would turn 011 into 11.
 */
export function unusedSheets(
  summaries: Pick<LoadSummary, 'file' | 'unused' | 'headers'>[],
  language: Language
): SheetToWrite[] {
  const own = [WHY, FILE, LINE].map((name) => markedHeader(name[language], 'ignored'));
  const others: SheetToWrite = {
    name: OTHERS[language],
    rows: [[markedHeader(TEXT[language], 'ignored'), ...own]]
  };
  const sheets = summaries.flatMap(({ file: name, unused, headers = [] }) => {
    const tables = headers.map((header): SheetToWrite => ({ name, rows: [[...header, ...own]] }));
    for (const { line, text, reason, file = name, mendable } of unused) {
      const about = [withControls(reason[language], language), file, line];
      const cells = mendable && headers[mendable.header].map((_, at) => mendable.cells[at]);
      (mendable ? tables[mendable.header] : others).rows.push([...(cells ?? [text]), ...about]);
    }
    return tables;
  });
  return sheets.length === 0 || others.rows.length > 1 ? [...sheets, others] : sheets;
}
