import { InvalidArgumentError } from 'commander';
import { languageOf, type Language, type Phrase } from '../lib/core/phrase.js';
import type { OnProgress } from '../lib/core/progress.js';

const { LC_ALL, LC_MESSAGES, LANG } = process.env;
export const language: Language = languageOf(LC_ALL || LC_MESSAGES || LANG);

/** Help stands in both languages where it is used. */
export const t = (en: string, zh: string): string => (language === 'zh' ? zh : en);

// Labels come from files, and a control character in one must not steer the terminal.
const plain = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

/** A result, on standard output. */
export const say = (text: Phrase): void => void process.stdout.write(`${plain(text[language])}\n`);

/** A warning or a summary, on standard error. */
export const tell = (text: Phrase): void =>
  void process.stderr.write(`${CLEAR_LINE}${plain(text[language])}\n`);

let shown = { stage: '', time: Date.now() };

/** One updating line on a terminal; in a log, a line every few seconds. */
export const showProgress: OnProgress = ({ stage, done, total }) => {
  const { isTTY } = process.stderr;
  const due = Date.now() - shown.time > (isTTY ? 100 : 3000);
  if (!due && !(isTTY && stage.en !== shown.stage)) return;
  shown = { stage: stage.en, time: Date.now() };
  const share = total > 0 ? ` ${Math.floor((100 * done) / total)}%` : '';
  process.stderr.write(`${CLEAR_LINE}${plain(stage[language])}${share}${isTTY ? '' : '\n'}`);
};

export const endProgress = (): void => void process.stderr.write(CLEAR_LINE);

/** Parses an option that is a number from `least` to `most`. */
export const numberFrom =
  (least: number, most: number, kind: 'whole' | 'decimal' = 'whole') =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most && (kind === 'decimal' || Number.isInteger(value))) {
      return value;
    }
    throw new InvalidArgumentError(
      t(
        `Give a ${kind} number from ${least} to ${most}.`,
        `请给出 ${least} 至 ${most} 之间的${kind === 'whole' ? '整数' : '数'}。`
      )
    );
  };

export const example = (...lines: string[]): string =>
  `\n${t('Example:', '示例：')}\n${lines.map((line) => `  duizhao ${line}`).join('\n')}`;
