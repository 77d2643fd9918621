import { greatest, rollups } from 'd3-array';
import iconv from 'iconv-lite';
import { phrase } from '../../core/phrase.js';
import { batched, type Written } from '../output/written.js';
import { escapeAttribute, escapeText, fitsXml } from '../rdf/xml-escape.js';
import { Remarks } from '../summary.js';
import { LEADER_LENGTH, LONGEST_RECORD } from './read-iso2709.js';
import { bytesIn } from './record-decoder.js';
import {
  dialectOf,
  FIELD_END,
  fieldOf,
  isControlField,
  RECORD_END,
  SUBFIELD,
  subfieldsOf,
  type Field,
  type MarcRecord
} from './record.js';

const LONGEST_FIELD = 9999;

const TOO_LONG = phrase(
  'records too long for ISO 2709 were left out; MARCXML holds them',
  '超出 ISO 2709 长度上限的记录未写出，可改用 MARCXML'
);
const NOT_IN_XML = phrase(
  'records hold characters that XML cannot, or text outside any subfield; ISO 2709 keeps those',
  '有些记录含有 XML 无法容纳的字符或子字段之外的文字，ISO 2709 可以保留'
);

const digits = (value: number, width: number): string => String(value).padStart(width, '0');

const nameOf = (record: MarcRecord, at: number): string =>
  fieldOf(record, '001')?.data ?? `#${at + 1}`;

/** A whole leader. XML may come with a short one, or with blanks for what only ISO 2709 needs. */
function leaderOf(record: MarcRecord, isUnicode: boolean): string {
  const leader = [...record.leader.replace(/[^ -\xff]/g, ' ').padEnd(LEADER_LENGTH)].slice(
    0,
    LEADER_LENGTH
  );
  for (const [at, usual] of Object.entries({ 10: '2', 11: '2', 20: '4', 21: '5', 22: '0' }))
    if (!/\d/.test(leader[+at])) leader[+at] = usual;
  if (isUnicode && dialectOf(record).startsWith('marc21')) leader[9] = 'a';
  return leader.join('');
}

/** The record as bytes, one character each; undefined if the format cannot count so far. */
export function iso2709Of(record: MarcRecord, encoding = 'utf-8'): string | undefined {
  let [directory, body] = ['', ''];
  for (const {
    tag,
    data,
    bytes = iconv.encode(data, encoding).toString('latin1')
  } of record.fields) {
    if (bytes.length >= LONGEST_FIELD) return undefined;
    directory += tag + digits(bytes.length + 1, 4) + digits(body.length, 5);
    body += bytes + FIELD_END;
  }
  const base = LEADER_LENGTH + directory.length + 1;
  const length = base + body.length + 1;
  if (length > LONGEST_RECORD) return undefined;
  const leader = leaderOf(record, !record.encoding && encoding === 'utf-8');
  const counted = digits(length, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return counted + directory + FIELD_END + body + RECORD_END;
}

const ownEncoding = ({ fields, encoding }: MarcRecord): string | undefined =>
  fields.some(({ bytes = '' }) => /[\x80-\xff]/.test(bytes)) ? encoding : undefined;

/** Each record in the encoding that it came in; one that came as XML or ASCII, in that of most others. */
export function writeIso2709(records: MarcRecord[], separator = ''): Written {
  const own = records.map(ownEncoding);
  const counts = rollups(own.filter(Boolean), ({ length }) => length, String);
  const [usual] = greatest(counts, ([, count]) => count) ?? [];
  const losses = new Remarks();
  const written = records.flatMap((record, at) => {
    const bytes = iso2709Of(record, own[at] ?? usual);
    if (!bytes) losses.add(TOO_LONG, nameOf(record, at));
    return bytes ? bytes + separator : [];
  });
  return { chunks: Array.from(batched(written), bytesIn), losses: losses.phrases() };
}

function xmlOfField(field: Field): string {
  const { tag, data } = field;
  if (isControlField(field))
    return `    <controlfield tag="${tag}">${escapeText(data)}</controlfield>\n`;
  const code = (one = ' ') => (fitsXml(one) ? escapeAttribute(one) : ' ');
  const [first, second] = data.split(SUBFIELD, 1)[0];
  const subfields = subfieldsOf(field).map(
    ([name, value]) =>
      `      <subfield code="${code(name || undefined)}">${escapeText(value)}</subfield>\n`
  );
  return `    <datafield tag="${tag}" ind1="${code(first)}" ind2="${code(second)}">\n${subfields.join('')}    </datafield>\n`;
}

const fitsMarcXml = (field: Field): boolean =>
  fitsXml(field.data.replaceAll(SUBFIELD, '')) &&
  (isControlField(field) || field.data.split(SUBFIELD, 1)[0].length <= 2);

export function writeMarcXml(records: MarcRecord[]): Written {
  const losses = new Remarks();
  records.forEach(
    (record, at) => record.fields.every(fitsMarcXml) || losses.add(NOT_IN_XML, nameOf(record, at))
  );
  function* pieces(): Generator<string> {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
    for (const record of records) {
      const leader = escapeText(leaderOf(record, true));
      yield `  <record>\n    <leader>${leader}</leader>\n${record.fields.map(xmlOfField).join('')}  </record>\n`;
    }
    yield '</collection>\n';
  }
  return { chunks: batched(pieces()), losses: losses.phrases() };
}
