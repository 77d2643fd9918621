import { figure, phrase, type Phrase } from '../core/phrase.js';

export interface UnusedRow {
  line?: number;
  text: string;
  reason: Phrase;
  /** Given when a side comes as several files. */
  file?: string;
  /** For a row that can be mended: its cells, and the place of their header in `headers`. */
  mendable?: { header: number; cells: string[] };
}

/** What a load read, inferred and left out, as plain JSON. */
export interface LoadSummary {
  file: string;
  format: string;
  encoding: string;
  counts: { label: Phrase; count: number }[];
  inferred: Phrase[];
  warnings: Phrase[];
  unused: UnusedRow[];
  headers?: string[][];
}

export const emptySummary = (file: string): LoadSummary => ({
  file,
  format: '',
  encoding: '',
  counts: [],
  inferred: [],
  warnings: [],
  unused: []
});

/** A user's text, short enough for one line of a message. */
export function excerpt(text: string, length = 80): string {
  const line = text.slice(0, 4 * length).replace(/\s+/g, ' ');
  return line.length > length ? `${[...line].slice(0, length).join('')}…` : line.trim();
}

export function addCount(summary: LoadSummary, en: string, zh: string, count: number): void {
  if (count > 0) summary.counts.push({ label: phrase(en, zh), count });
}

export function addUnused(
  summary: LoadSummary,
  line: number | undefined,
  text: string,
  reason: Phrase,
  row?: { header: string[]; cells: string[] }
): void {
  summary.unused.push({
    ...(line !== undefined && { line }),
    text: excerpt(text, 200),
    reason,
    ...(row && { mendable: { header: placeOf(summary, row.header), cells: row.cells } })
  });
}

function placeOf(summary: LoadSummary, header: string[]): number {
  const headers = (summary.headers ??= []);
  return headers.includes(header) ? headers.indexOf(header) : headers.push(header) - 1;
}

/** Takes what was said of a further file of a side into the summary of the first. */
export function addPart(summary: LoadSummary, part: LoadSummary): void {
  const { file, headers = [] } = part;
  const named = ({ en, zh }: Phrase): Phrase => phrase(`${file}: ${en}`, `${file}：${zh}`);
  summary.inferred.push(...part.inferred.map(named));
  summary.warnings.push(...part.warnings.map(named));
  for (const { mendable, ...row } of part.unused) {
    const header = mendable && placeOf(summary, headers[mendable.header]);
    summary.unused.push({
      ...row,
      file,
      ...(mendable && { mendable: { ...mendable, header: header ?? 0 } })
    });
  }
}

const EXAMPLES = 3;

/** Gathers remarks that may recur thousands of times into one line each, with a few examples. */
export class Remarks {
  private readonly found = new Map<Phrase, { count: number; examples: Phrase[] }>();

  add(remark: Phrase, example?: string, line?: number): void {
    let seen = this.found.get(remark);
    if (!seen) this.found.set(remark, (seen = { count: 0, examples: [] }));
    seen.count++;
    if (example === undefined || seen.examples.length === EXAMPLES) return;
    const text = excerpt(example);
    const shown =
      line === undefined
        ? phrase(text, text)
        : phrase(`“${text}” on line ${line}`, `第 ${line} 行的“${text}”`);
    if (!seen.examples.some(({ en }) => en === shown.en)) seen.examples.push(shown);
  }

  phrases(): Phrase[] {
    return [...this.found].map(([remark, { count, examples }]) => {
      const [en, zh] = [examples.map((e) => e.en).join('; '), examples.map((e) => e.zh).join('；')];
      return phrase(
        `${remark.en} (${figure(count)}${en && `, such as ${en}`})`,
        `${remark.zh}（${figure(count)} 处${zh && `，如 ${zh}`}）`
      );
    });
  }
}

function unusedLine({ line, text, reason, file }: UnusedRow): Phrase {
  const en = [file, line && `line ${line}`].filter(Boolean).join(', ');
  const zh = [file, line && `第 ${line} 行`].filter(Boolean).join(' ');
  const at = phrase(en && `, ${en}`, zh && `（${zh}）`);
  return phrase(
    `  not used${at.en}: ${text}: ${reason.en}`,
    `  未采用${at.zh}：${text}：${reason.zh}`
  );
}

/** The summary for a terminal, with at most `most` unused rows; Infinity gives them all. */
export function summaryLines(summary: LoadSummary, most = 10): Phrase[] {
  const { file, format, encoding, counts, inferred, warnings, unused } = summary;
  const kind = [format, encoding].filter(Boolean).join(', ');
  const en = counts.map(({ label, count }) => `${label.en} ${figure(count)}`).join(', ');
  const zh = counts.map(({ label, count }) => `${label.zh} ${figure(count)}`).join('，');
  const lines = [
    phrase(`${file} (${kind})${en && `: ${en}`}`, `${file}（${kind}）${zh && `：${zh}`}`),
    ...inferred.map((text) => phrase(`  inferred: ${text.en}`, `  推断：${text.zh}`)),
    ...warnings.map((text) => phrase(`  warning: ${text.en}`, `  警告：${text.zh}`)),
    ...unused.slice(0, most).map(unusedLine)
  ];
  if (unused.length > most) {
    const more = figure(unused.length - most);
    lines.push(phrase(`  and ${more} more not used`, `  另有 ${more} 条未采用`));
  }
  return lines;
}
