import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { addCount, addUnused } from '../summary.js';
import { readIso2709 } from './read-iso2709.js';
import { readMarcXml } from './read-marcxml.js';
import type { MarcRecord, Place } from './record.js';

/** Lists a record as not used, by its number in the file. */
export function leaveOut(input: Input, { number, line }: Place, text: string, why: Phrase): void {
  const reason = phrase(
    `record ${figure(number)} ${why.en}`,
    `第 ${figure(number)} 条记录${why.zh}`
  );
  addUnused(input.summary, line, text || `#${number}`, reason);
}

/** Streams the sound records of a MARC file, and lists the damaged ones. Returns how many those are. */
export async function readRecords(
  input: Input,
  onRecord: (record: MarcRecord, place: Place) => void
): Promise<number> {
  let [sound, damaged] = [0, 0];
  await (input.isIso2709 ? readIso2709 : readMarcXml)(input, {
    record(record, place) {
      sound++;
      onRecord(record, place);
    },
    damaged({ en, zh }, place, id = '') {
      damaged++;
      leaveOut(input, place, id, phrase(`cannot be read: ${en}`, `无法读取：${zh}`));
    }
  });
  if (sound === 0) {
    const [first] = input.summary.unused;
    throw input.error(
      first?.reason ?? phrase('there are no records in it', '文件中没有记录'),
      first?.line
    );
  }
  addCount(input.summary, 'records', '记录', sound);
  addCount(input.summary, 'damaged records', '损坏的记录', damaged);
  return damaged;
}
