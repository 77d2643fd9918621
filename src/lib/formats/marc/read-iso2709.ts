import iconv from 'iconv-lite';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { Remarks } from '../summary.js';
import { LEADER } from './recognition.js';
import { RecordDecoder } from './record-decoder.js';
import { FIELD_END, RECORD_END, type MarcRecord, type RecordListener } from './record.js';

export const LEADER_LENGTH = 24;
const ENTRY_LENGTH = 12;
/** Five digits give a record's length. */
export const LONGEST_RECORD = 99_999;

const NO_DIRECTORY = phrase('it has no leader and directory', '没有头标区和目次区');
const CUT_SHORT = phrase('it is cut short', '记录不完整');
const misplaced = (tag: string): Phrase =>
  phrase(`field ${tag} is not where its directory says`, `${tag} 字段的位置与目次区不符`);
const RECOUNTED = phrase(
  'the lengths in some records count the text in another encoding, so their fields were read in order',
  '有些记录的长度是按另一种编码计算的，其字段已按顺序读取'
);

// eslint-disable-next-line no-control-regex -- what systems and editors leave between records
const PADDING = /^(?:[\r\n\t\x00\x1a]|\xef\xbb\xbf| (?= *(?:[\r\n]|$)))+/;
const DIRECTORY = /^(?:[\dA-Za-z]{3}\d{9})+$/;
const NEXT_LEADER = new RegExp(`(?=${LEADER.source}..(?:[\\dA-Za-z]{3}\\d{9})+${FIELD_END})`);

interface DirectoryEntry {
  tag: string;
  length: number;
  start: number;
}

/** What lies between two record ends: one record, or several if an end was lost. */
function recordsIn(piece: string): string[] {
  const text = piece.replace(PADDING, '');
  if (Number(text.slice(0, 5)) === text.length + 1) return [text];
  return text
    .split(NEXT_LEADER)
    .filter((one) => one.trim())
    .map((one) => one.replace(/(?<![\r\n])[\r\n]+$/, ''));
}

/** A text editor that saves GBK as UTF-8 leaves the old lengths; some programs count characters. */
const isRecounted = (texts: string[], entries: DirectoryEntry[]): boolean =>
  [
    (text: string) => text.length,
    (text: string) => Buffer.byteLength(text),
    (text: string) => iconv.encode(text, 'gb18030').length
  ].some((size) => texts.every((text, at) => size(text) + 1 === entries[at].length));

class RecordParser {
  readonly remarks = new Remarks();
  private number = 0;

  constructor(
    private readonly decoder: RecordDecoder,
    private readonly listener: RecordListener
  ) {}

  take(records: string[]): void {
    this.decoder.survey(records);
    for (const bytes of records) {
      const place = { number: ++this.number };
      const read = this.parse(bytes);
      if ('leader' in read) this.listener.record(read, place);
      else {
        const [directory, first = ''] = bytes.split(FIELD_END, 2);
        const hasId = directory.startsWith('001', LEADER_LENGTH) && /^[ -~]{1,60}$/.test(first);
        this.listener.damaged(read, place, hasId ? first : undefined);
      }
    }
  }

  private parse(bytes: string): MarcRecord | Phrase {
    const base = bytes.indexOf(FIELD_END, LEADER_LENGTH) + 1;
    if (base === 0) return LEADER.test(bytes) ? CUT_SHORT : NO_DIRECTORY;
    if (!DIRECTORY.test(bytes.slice(LEADER_LENGTH, base - 1))) return NO_DIRECTORY;
    const entries: DirectoryEntry[] = [];
    for (let at = LEADER_LENGTH; at < base - 1; at += ENTRY_LENGTH) {
      const [length, start] = [+bytes.slice(at + 3, at + 7), +bytes.slice(at + 7, at + 12)];
      entries.push({ tag: bytes.slice(at, at + 3), length, start });
    }
    // Some systems let the record's end stand for that of its last field.
    const body = bytes.slice(base) + (bytes.endsWith(FIELD_END) ? '' : FIELD_END);
    const wrong = entries.find(
      ({ start, length }) =>
        body.indexOf(FIELD_END, start) !== start + length - 1 ||
        (start > 0 && body[start - 1] !== FIELD_END)
    );
    const fields = wrong
      ? body.split(FIELD_END).slice(0, -1)
      : entries.map(({ start, length }) => body.slice(start, start + length - 1));
    const fault = wrong && (fields.length < entries.length ? CUT_SHORT : misplaced(wrong.tag));
    if (fault && fields.length !== entries.length) return fault;
    const decoded = this.decoder.decode(fields.join(FIELD_END), this.number);
    if ('cause' in decoded) return fault ?? decoded.cause;
    const texts = decoded.text.split(FIELD_END);
    if (fault && !isRecounted(texts, entries)) return fault;
    if (fault) this.remarks.add(RECOUNTED, `#${this.number}`);
    return {
      leader: bytes.slice(0, LEADER_LENGTH),
      fields: entries.map(({ tag }, at) => ({ tag, data: texts[at], bytes: fields[at] })),
      encoding: decoded.encoding
    };
  }
}

/** The line break that a file has after each record, if any. */
export const separatorOf = ({ start }: Input): string =>
  new RegExp(`${RECORD_END}(\r?\n)`).exec(start.toString('latin1'))?.[1] ?? '';

/**
 * Streams the records of an ISO 2709 file. They are cut as bytes and then decoded, which no MARC
 * library for Node does: those take every file for UTF-8.
 */
export async function readIso2709(input: Input, listener: RecordListener): Promise<void> {
  const decoder = new RecordDecoder(input);
  const parser = new RecordParser(decoder, listener);
  let rest = '';
  for await (const chunk of input.bytes()) {
    const pieces = (rest + chunk.toString('latin1')).split(RECORD_END);
    rest = pieces.pop() ?? '';
    if (rest.length > 2 * LONGEST_RECORD) {
      const unended = rest.split(NEXT_LEADER);
      rest = unended.length > 1 ? (unended.pop() ?? '') : '';
      pieces.push(...unended);
    }
    parser.take(pieces.flatMap(recordsIn));
  }
  if (!input.cut) parser.take(recordsIn(rest));
  decoder.report();
  input.summary.warnings.push(...parser.remarks.phrases());
}
