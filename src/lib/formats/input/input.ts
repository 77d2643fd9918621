import { basename } from 'node:path';
import { InputError } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Side } from '../../core/vocabulary.js';
import { Question, type Choices, type Flag, type Reading } from '../choices.js';
import { defaultBase, hasScheme, legalIri } from '../iri.js';
import { LIMITS, TOO_LONG, tooLarge } from '../limits.js';
import { isIso2709 } from '../marc/recognition.js';
import { emptySummary, type LoadSummary } from '../summary.js';
import { bytesOf, CHUNK } from './bytes.js';
import { encodingTitle } from './encoding.js';
import { otherFormat } from './other-formats.js';
import { decoded } from './text.js';

export interface ReadOptions extends Choices {
  /** The file name to show and to take the extension from. */
  name?: string;
  onProgress?: OnProgress;
  /** Keeps two files' blank nodes apart. */
  blankPrefix?: string;
  /** The base of a file that neither has nor is given one. */
  defaultBase?: string;
  /** The overrides for MARC fields, where `columns` gives none. */
  defaultFields?: string;
  /** The `.sssom.yml` of an SSSOM table, when it does not lie beside it. */
  metadata?: { path: string; name?: string };
  /** Set where the command line has an option for each side, such as `--source-columns`. */
  flagsFor?: Side | 'catalogue';
}

export const EMPTY = phrase('the file is empty', '文件是空的');

const SAMPLE = 8 * CHUNK;

/** One file being read: its text, and the summary that its reader fills. */
export class Input {
  readonly name: string;
  readonly extension: string;
  readonly base: string;
  readonly summary: LoadSummary;
  /** The first bytes, unpacked. */
  start: Buffer = Buffer.alloc(0);
  /** The first text; empty for a workbook and for ISO 2709. */
  head = '';
  /** Whether `text` stopped early for a preview, so that the end is no true end. */
  cut = false;
  isIso2709 = false;

  private constructor(
    readonly path: string,
    readonly options: ReadOptions,
    /** For a preview, only the start of the file is read. */
    readonly sampled: boolean
  ) {
    this.name = options.name ?? path;
    this.extension = /\.(\w+)(?:\.gz)?$/i.exec(this.name)?.[1].toLowerCase() ?? '';
    this.base = options.base
      ? legalIri(options.base)
      : legalIri(options.defaultBase ?? defaultBase(this.name));
    this.summary = emptySummary(options.name ?? basename(path));
  }

  static async open(path: string, options: ReadOptions, sampled = false): Promise<Input> {
    const input = new Input(path, options, sampled);
    if (!hasScheme(input.base)) {
      throw input.error(
        phrase(
          `the base ${input.base} is not a whole IRI, such as http://example.org/vocab/terms`,
          `基准 ${input.base} 不是完整的 IRI（例如 http://example.org/vocab/terms）`
        )
      );
    }
    for await (const chunk of bytesOf(path, input.name)) {
      input.start = chunk;
      break;
    }
    if (input.isWorkbook) return input;
    const other = otherFormat(input.start);
    if (other) throw input.error(other);
    input.isIso2709 = isIso2709(input.start);
    if (input.isIso2709) return input;
    for await (const text of decoded(
      bytesOf(path, input.name),
      input.name,
      options.encoding,
      () => {}
    )) {
      input.head = (input.head + text).trimStart().slice(0, CHUNK);
      if (input.head.length === CHUNK) break;
    }
    if (!input.head && input.extension !== 'ndjson') throw input.error(EMPTY);
    return input;
  }

  /** The same file for a look at its start, with a summary of its own. */
  preview(): Promise<Input> {
    return Input.open(this.path, { ...this.options, onProgress: undefined }, true);
  }

  /** A zip archive, or the container of old and of encrypted Excel files. */
  get isWorkbook(): boolean {
    return this.startsWith('504b0304') || this.startsWith('d0cf11e0');
  }

  startsWith(hex: string): boolean {
    return this.start.toString('hex', 0, hex.length / 2) === hex;
  }

  error(reason: Phrase, line?: number): InputError {
    return new InputError(this.name, line, reason);
  }

  /** An option as messages give it, in brackets; see `withControls`. */
  flag(name: Flag, value?: string): Phrase {
    const { flagsFor } = this.options;
    const side = flagsFor && ['columns', 'parents', 'base'].includes(name) ? `${flagsFor}-` : '';
    const text = `--${side}${name}${value ? ` ${value}` : ''}`;
    return phrase(` (${text})`, `（${text}）`);
  }

  question(question: Phrase, readings: Reading[], line?: number): Question {
    const offered = readings.map(({ text, choice: { columns, fromSide } }) => {
      const flag = fromSide ? this.flag('from-side', fromSide) : this.flag('columns', columns);
      return phrase(text.en + flag.en, text.zh + flag.zh);
    });
    const reason = phrase(
      `${question.en}: either ${offered.map(({ en }) => en).join(', or ')}`,
      `${question.zh}：或者${offered.map(({ zh }) => zh).join('，或者')}`
    );
    return new Question(this.name, line, reason, question, readings);
  }

  async *bytes(): AsyncGenerator<Buffer> {
    let length = 0;
    for await (const chunk of bytesOf(this.path, this.name, this.options.onProgress)) {
      this.cut = this.sampled && length > SAMPLE;
      if (this.cut) return;
      length += chunk.length;
      yield chunk;
    }
  }

  async *text(): AsyncGenerator<string> {
    const { summary, options } = this;
    const bytes = bytesOf(this.path, this.name, options.onProgress);
    summary.encoding = 'UTF-8';
    let length = 0;
    for await (const text of decoded(bytes, this.name, options.encoding, ({ name, remark }) => {
      summary.encoding = encodingTitle(name);
      if (remark) summary.inferred.push(remark);
    })) {
      this.cut = this.sampled && length > SAMPLE;
      if (this.cut) return;
      length += text.length;
      yield text;
    }
  }

  /** Whole lines, many at a time, each ended by LF. Only the file's last line may lack its end. */
  async *lines(): AsyncGenerator<string> {
    let rest = '';
    for await (const text of this.text()) {
      // A CR at the very end may be half of a CRLF.
      const end = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
      if (end > 0) yield (rest + text.slice(0, end)).replace(/\r\r?\n|\r/g, '\n');
      rest = end > 0 ? text.slice(end) : rest + text;
      if (rest.length > LIMITS.value) throw this.error(TOO_LONG);
    }
    if (rest && !this.cut) yield rest.replaceAll('\r', '\n');
  }

  async wholeText(): Promise<string> {
    let whole = '';
    for await (const text of this.text()) {
      if (whole.length + text.length > LIMITS.whole) throw this.error(tooLarge(LIMITS.whole));
      whole += text;
    }
    return whole;
  }

  async wholeBytes(): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of bytesOf(this.path, this.name, this.options.onProgress)) {
      size += chunk.length;
      if (size > LIMITS.whole) throw this.error(tooLarge(LIMITS.whole));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }
}
