import type { Language } from '../core/phrase.js';
import { writeSheets } from '../formats/index.js';
import { batched } from '../formats/output/written.js';
import {
  comparisonLines,
  comparisonTables,
  describeComparison,
  type Comparison
} from './comparison.js';
import { writeJson } from './json.js';
import type { Report } from './report.js';
import { tablesOf, type Table } from './tables.js';
import { asText, writeText } from './text.js';
import { wordsIn } from './words.js';

export { compareSets, type ComparedSet, type Comparison } from './comparison.js';
export type { Action } from './history.js';
export { buildReport, hasErrors, type Report, type ReportOptions } from './report.js';

export const REPORT_FORMATS = [
  { id: 'text', extension: '.txt', mediaType: 'text/plain; charset=utf-8' },
  { id: 'json', extension: '.json', mediaType: 'application/json' },
  { id: 'html', extension: '.html', mediaType: 'text/html; charset=utf-8' },
  {
    id: 'xlsx',
    extension: '.xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
  }
] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number]['id'];

/** The format that a file name asks for. */
export function reportFormatOf(path: string): ReportFormat | undefined {
  const name = path.toLowerCase().replace(/\.htm$/, '.html');
  return REPORT_FORMATS.find(({ extension }) => name.endsWith(extension))?.id;
}

const asWorkbook = async (tables: Table[]): Promise<Uint8Array[]> => [
  await writeSheets(tables.map(({ name, columns, rows }) => ({ name, rows: [columns, ...rows] })))
];

export async function writeReport(
  report: Report,
  format: ReportFormat,
  language: Language
): Promise<Iterable<string | Uint8Array>> {
  switch (format) {
    case 'text':
      return batched(writeText(report, language));
    case 'json':
      return batched(writeJson(report, language));
    case 'html': {
      // d3 takes a moment to load, which the other formats need not wait for.
      const { writeHtml } = await import('./html/index.js');
      return batched(writeHtml(report, language));
    }
    case 'xlsx':
      return asWorkbook(tablesOf(report, language));
  }
}

export async function writeComparison(
  comparison: Comparison,
  format: ReportFormat,
  language: Language
): Promise<Iterable<string | Uint8Array>> {
  switch (format) {
    case 'text':
      return batched(asText(comparisonLines(comparison, language)));
    case 'json':
      return [`${JSON.stringify(comparison, undefined, 2)}\n`];
    case 'html':
      return batched((await import('./html/index.js')).writeComparisonHtml(comparison, language));
    case 'xlsx': {
      const { overview, comparison: title } = wordsIn(language);
      const summary = {
        name: overview,
        columns: [title],
        rows: [[describeComparison(comparison)[language]]]
      };
      return asWorkbook([summary, ...comparisonTables(comparison, language)]);
    }
  }
}
