import { phrase, type Phrase } from '../../core/phrase.js';

export const SUBFIELD = '\x1f';
export const FIELD_END = '\x1e';
export const RECORD_END = '\x1d';

export interface Field {
  tag: string;
  /** A control field's value, or a data field's indicators and subfields as ISO 2709 holds them. */
  data: string;
  /** The bytes that `data` was decoded from, one character each. They are written back as they are. */
  bytes?: string;
}

export interface MarcRecord {
  leader: string;
  fields: Field[];
  /** Of the fields' `bytes`. A record from XML has none. */
  encoding?: string;
}

/** Where a record stands in its file. */
export interface Place {
  number: number;
  line?: number;
}

/** What a reader of records tells. */
export interface RecordListener {
  record(record: MarcRecord, place: Place): void;
  /** `id` is its control number, if that much can be read. */
  damaged(cause: Phrase, place: Place, id?: string): void;
}

export type Subfield = [code: string, value: string];

export const isControlField = ({ tag, data }: Field): boolean =>
  tag.startsWith('00') && !data.includes(SUBFIELD);

export const subfieldsOf = ({ data }: Field): Subfield[] =>
  data
    .split(SUBFIELD)
    .slice(1)
    .map((one) => [one.slice(0, 1), one.slice(1)]);

/** The values of the subfields that have one of these codes, without the empty ones. */
export function valuesOf(subfields: Subfield[], codes: string): string[] {
  const values = [];
  for (const [code, value] of subfields)
    if (code && codes.includes(code) && value.trim()) values.push(value.trim());
  return values;
}

export const fieldOf = ({ fields }: MarcRecord, tag: string): Field | undefined =>
  fields.find((field) => field.tag === tag);

export function firstValue(record: MarcRecord, tag: string, code: string): string | undefined {
  const field = fieldOf(record, tag);
  return field && valuesOf(subfieldsOf(field), code)[0];
}

export const dataField = (tag: string, subfields: Subfield[], indicators = '  '): Field => ({
  tag,
  data: indicators + subfields.map(([code, value]) => SUBFIELD + code + value).join('')
});

/** A field as cataloguers print it: `0# $a经济发展 $y中国`. */
export const printed = (field: Field): string =>
  field.data.includes(SUBFIELD)
    ? field.data.split(SUBFIELD)[0].replaceAll(' ', '#') +
      subfieldsOf(field)
        .map(([code, value]) => ` $${code}${value}`)
        .join('')
    : field.data;

export const DIALECTS = {
  unimarcAuthority: phrase('CNMARC or UNIMARC authority records', 'CNMARC 或 UNIMARC 规范记录'),
  unimarcClassification: phrase(
    'CLCMARC or UNIMARC classification records',
    'CLCMARC 或 UNIMARC 分类记录'
  ),
  unimarcBibliographic: phrase(
    'CNMARC or UNIMARC bibliographic records',
    'CNMARC 或 UNIMARC 书目记录'
  ),
  marc21Authority: phrase('MARC 21 authority records', 'MARC 21 规范记录'),
  marc21Classification: phrase('MARC 21 classification records', 'MARC 21 分类记录'),
  marc21Bibliographic: phrase('MARC 21 bibliographic records', 'MARC 21 书目记录')
} as const;
export type Dialect = keyof typeof DIALECTS;

export const isBibliographic = (dialect: Dialect): boolean => dialect.endsWith('Bibliographic');

/** UNIMARC's 100 is coded data that starts with a date; MARC 21's is a person's name. */
function isMarc21(record: MarcRecord): boolean {
  if (/^\d{8}/.test(firstValue(record, '100', 'a') ?? '')) return false;
  const has = (pattern: RegExp): boolean => record.fields.some(({ tag }) => pattern.test(tag));
  return has(/^(?:008|245)/) || (has(/^1/) && !has(/^2[0-5]/));
}

/** By the type in the leader, and by the fields that only one of the two families has. */
export function dialectOf(record: MarcRecord): Dialect {
  const family = isMarc21(record) ? 'marc21' : 'unimarc';
  const type = record.leader[6] ?? ' ';
  if (type === 'w') return `${family}Classification`;
  if (/[a-v]/.test(type)) return `${family}Bibliographic`;
  if (type === 'z') return `${family}Authority`;
  // In MARC 21, x and y are holdings.
  if (type === 'x' || type === 'y')
    return family === 'unimarc' ? 'unimarcAuthority' : 'marc21Bibliographic';
  if (fieldOf(record, '153')) return 'marc21Classification';
  const isBook = record.fields.some(({ tag }) => /^(?:245|60[0-7]|65[01])/.test(tag));
  return isBook ? `${family}Bibliographic` : `${family}Authority`;
}

/** The leader says that the record was deleted, split or replaced. */
export const isDeleted = ({ leader }: MarcRecord): boolean => /[dsx]/.test(leader[5] ?? '');
