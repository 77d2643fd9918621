import { isAscii } from 'node:buffer';
import { InputError } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { CHUNK } from './bytes.js';
import {
  chooseEncoding,
  declaredLabel,
  encodingNamed,
  encodingTitle,
  markedEncoding,
  type Encoding
} from './encoding.js';

const NOT_TEXT = phrase(
  'this is not text: it holds zero bytes. Save it as UTF-8',
  '这不是文本：其中含有零字节。请另存为 UTF-8'
);
const UNKNOWN_ENCODING = phrase(
  'the text is not UTF-8, GB18030, Big5 or Windows-1252; give its encoding (--encoding) or save it as UTF-8',
  '文本不是 UTF-8、GB18030、Big5 或 Windows-1252；请指定编码（--encoding）或另存为 UTF-8'
);
const CUT_CHARACTER = phrase(
  'the file is cut short in the middle of a character',
  '文件不完整，在一个字符的中间结束'
);

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** Line ends in a text, be they LF, CRLF or CR. */
export const lineBreaks = (text: string): number =>
  occurrences(text, '\n') || occurrences(text, '\r');

/** Chunks long enough to judge an encoding by, each with the one that follows it. */
async function* withLookahead(bytes: AsyncIterable<Buffer>): AsyncGenerator<[Buffer, Buffer?]> {
  let held: Buffer | undefined;
  for await (const chunk of bytes) {
    if (held && held.length >= CHUNK) {
      yield [held, chunk];
      held = chunk;
    } else held = held ? Buffer.concat([held, chunk]) : chunk;
  }
  if (held) yield [held];
}

/** Decodes a file. While it is plain ASCII the choice of encoding stays open. */
export async function* decoded(
  bytes: AsyncIterable<Buffer>,
  name: string,
  given: string | undefined,
  onEncoding: (encoding: Encoding) => void
): AsyncGenerator<string> {
  let line = 1;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let declared: string | undefined;
  let first = true;

  const refuse = (reason: Phrase, before = ''): InputError =>
    new InputError(name, line + lineBreaks(before), reason);

  function known(label: string): string {
    const found = encodingNamed(label);
    if (found) return found;
    const reason = phrase(`the encoding ${label} is not known`, `无法识别编码 ${label}`);
    throw new InputError(name, undefined, reason);
  }

  function choose(chunk: Buffer, next?: Buffer): Encoding | undefined {
    if (first) {
      first = false;
      const wanted = given ? known(given) : undefined;
      const fixed = markedEncoding(chunk) ?? (wanted?.startsWith('utf-') ? wanted : undefined);
      if (fixed) return { name: fixed };
      if (chunk.includes(0)) throw new InputError(name, undefined, NOT_TEXT);
      const label = declaredLabel(chunk);
      // One --encoding may cover several files, so it yields to a file that names its code page.
      declared = label && !(wanted && /^utf/i.test(label)) ? known(label) : wanted;
    }
    if (isAscii(chunk)) return undefined;
    const start = chunk.findIndex((byte) => byte >= 0x80);
    const sample = Buffer.concat(next ? [chunk, next] : [chunk]).subarray(Math.max(0, start - 2));
    const found = chooseEncoding(sample.subarray(0, CHUNK), declared);
    if (!found) throw refuse(UNKNOWN_ENCODING, chunk.toString('latin1', 0, start));
    return found;
  }

  function damage(chunk: Buffer, encoding: string): InputError {
    const loose = new TextDecoder(encoding).decode(chunk, { stream: true });
    // The first characters may be the end of one that began in the chunk before.
    const at = loose.indexOf('\ufffd', line === 1 ? 0 : 3);
    const title = encodingTitle(encoding);
    const reason = phrase(
      `these bytes are not ${title}: the file is damaged or mixes encodings`,
      `此处的字节不是 ${title}：文件已损坏或混用了多种编码`
    );
    return refuse(reason, loose.slice(0, Math.max(0, at)));
  }

  for await (const [chunk, next] of withLookahead(bytes)) {
    const chosen = decoder ? undefined : choose(chunk, next);
    if (chosen) {
      decoder = new TextDecoder(chosen.name, { fatal: true });
      onEncoding(chosen);
    }
    let text: string;
    try {
      text = decoder ? decoder.decode(chunk, { stream: true }) : chunk.toString('latin1');
    } catch {
      throw damage(chunk, decoder?.encoding ?? '');
    }
    if (chosen && line === 1) text = text.replace(/^\ufeff+/, '');
    if (text.includes('\0')) throw refuse(NOT_TEXT, text.slice(0, text.indexOf('\0')));
    line += lineBreaks(text);
    yield text;
  }
  try {
    decoder?.decode();
  } catch {
    throw refuse(CUT_CHARACTER);
  }
}
