import { figure, phrase, type Phrase } from '../core/phrase.js';

export interface UnusedRow {
  line?: number;
  text: string;
  reason: Phrase;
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
  reason: Phrase
): void {
  summary.unused.push({ ...(line !== undefined && { line }), text: excerpt(text, 200), reason });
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

function unusedLine({ line, text, reason }: UnusedRow): Phrase {
  const at = line === undefined ? phrase('', '') : phrase(`, line ${line}`, `（第 ${line} 行）`);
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
