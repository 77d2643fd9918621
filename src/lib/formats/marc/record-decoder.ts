import { isAscii, isUtf8 } from 'node:buffer';
import { phrase, type Phrase } from '../../core/phrase.js';
import { CHUNK } from '../input/bytes.js';
import { chooseEncoding, encodingNamed, encodingTitle, type Encoding } from '../input/encoding.js';
import type { Input } from '../input/input.js';
import { Remarks } from '../summary.js';

const MARC_8 = phrase(
  'its text is not UTF-8, GBK or Big5. Give the encoding (--encoding); MARC-8 and ISO 5426 must first be converted, as yaz-marcdump does',
  '文本不是 UTF-8、GBK 或 Big5。请指定编码（--encoding）；MARC-8 和 ISO 5426 须先用 yaz-marcdump 等工具转换'
);
const notIn = (encoding: string): Phrase =>
  phrase(
    `some of its bytes are not ${encodingTitle(encoding)}`,
    `其中有些字节不是 ${encodingTitle(encoding)}`
  );

// eslint-disable-next-line no-control-regex -- MARC-8 changes to another script so, and stays within ASCII
const ESCAPE = /\x1b[$(),\-bgps]/;
const THREE_BYTES = /[\xe0-\xef][\x80-\xbf]{2}/;
const TWO_HAN = /(?:[\xe4-\xe9][\x80-\xbf]{2}){2}/;

// eslint-disable-next-line no-control-regex -- the language of cataloguing in UNIMARC's field 100
const IN_CHINESE = /\x1fa\d{8}.{1,14}chi/;

/** A few GBK characters can be valid UTF-8, but then none of them is Chinese. */
const isShortGbk = (latin1: string): boolean =>
  IN_CHINESE.test(latin1) && /[\x80-\xff]{4}/.test(latin1) && !THREE_BYTES.test(latin1);

export const bytesIn = (latin1: string): Buffer => Buffer.from(latin1, 'latin1');

/** Decodes each record by itself: a file that was put together from several may mix UTF-8 and GBK. */
export class RecordDecoder {
  /** The code page of the records that are not UTF-8. */
  private legacy?: InstanceType<typeof TextDecoder>;
  private guess?: Phrase;
  private readonly given?: string;
  private readonly seen = { utf8: 0, legacy: 0 };
  private readonly first = { utf8: 0, legacy: 0 };

  constructor(private readonly input: Input) {
    const { encoding } = input.options;
    this.given = encoding ? encodingNamed(encoding) : undefined;
    if (encoding && !this.given)
      throw input.error(
        phrase(`the encoding ${encoding} is not known`, `无法识别编码 ${encoding}`)
      );
    if (this.given && !this.given.startsWith('utf-'))
      this.legacy = new TextDecoder(this.given, { fatal: true });
  }

  /** Looks at records before they are decoded, as one alone is too short to tell its code page. */
  survey(records: string[]): void {
    if (this.legacy || this.given) return;
    const text = records.filter((one) => !isUtf8(bytesIn(one)) || isShortGbk(one)).join('');
    const guessed = chooseEncoding(bytesIn(text).subarray(0, 2 * CHUNK));
    const { name, remark }: Partial<Encoding> =
      guessed?.name === 'utf-8' && isShortGbk(text) ? { name: 'gb18030' } : (guessed ?? {});
    // What looks like a Western code page in MARC is far more often MARC-8, which would read as nonsense.
    if (name !== 'gb18030' && name !== 'big5') return;
    this.legacy = new TextDecoder(name, { fatal: true });
    this.guess = remark;
  }

  decode(latin1: string, number: number): { text: string; encoding: string } | { cause: Phrase } {
    const bytes = bytesIn(latin1);
    const { legacy, seen } = this;
    if (ESCAPE.test(latin1)) return { cause: MARC_8 };
    if (isAscii(bytes))
      return { text: latin1, encoding: legacy && !seen.utf8 ? legacy.encoding : 'utf-8' };
    // Short GBK text can pass for two-byte UTF-8, but not for three-byte Chinese.
    if (isUtf8(bytes) && (!legacy || THREE_BYTES.test(latin1) || seen.utf8 > seen.legacy)) {
      this.count('utf8', number);
      return { text: bytes.toString(), encoding: 'utf-8' };
    }
    const isBrokenUtf8 = TWO_HAN.test(latin1) && seen.utf8 >= seen.legacy;
    if (!legacy || (isBrokenUtf8 && seen.utf8 > 0))
      return { cause: isBrokenUtf8 || this.given ? notIn('utf-8') : MARC_8 };
    try {
      const text = legacy.decode(bytes);
      this.count('legacy', number);
      return { text, encoding: legacy.encoding };
    } catch {
      return { cause: notIn(legacy.encoding) };
    }
  }

  /** Says in the summary what the file was. */
  report(): void {
    const { seen, first, guess } = this;
    const { summary } = this.input;
    const title = encodingTitle(this.legacy?.encoding ?? '');
    summary.encoding = seen.legacy > seen.utf8 ? title : 'UTF-8';
    if (seen.legacy > 0 && guess) summary.inferred.push(guess);
    if (seen.legacy === 0 || seen.utf8 === 0) return;
    const [name, rare] =
      seen.legacy > seen.utf8 ? ['UTF-8', 'utf8' as const] : [title, 'legacy' as const];
    const remarks = new Remarks();
    const mixed = phrase(
      `some records are in ${name}, unlike the rest`,
      `有些记录的编码与其余不同，是 ${name}`
    );
    for (let i = 0; i < seen[rare]; i++) remarks.add(mixed, `#${first[rare]}`);
    summary.warnings.push(...remarks.phrases());
  }

  private count(kind: 'utf8' | 'legacy', number: number): void {
    if (this.seen[kind]++ === 0) this.first[kind] = number;
  }
}
