import { bytesIn } from './record-decoder.js';
import { FIELD_END, type MarcRecord } from './record.js';

/** A record as it came, after the IRI of its concept, which is empty if it gave none. */
export type StoredRecord = [iri: string, encoding: string, text: string];

/** What is needed to read a side's records again, and to write them as they came. */
export interface AboutRecords {
  /** The user's overrides of the field table. */
  fields?: string;
  /** The line break after each record, if any. */
  separator: string;
  /** How many records could not be read, and so are not kept. */
  damaged: number;
  /** Whether they describe terms, which can take class numbers. */
  areTerms: boolean;
}

export interface KeptRecords extends AboutRecords {
  records: StoredRecord[];
}

export const stored = ({ leader, fields, encoding = '' }: MarcRecord): StoredRecord => [
  '',
  encoding,
  [leader, ...fields.map(({ tag, data, bytes }) => tag + (bytes ?? data))].join(FIELD_END)
];

const decoders = new Map<string, InstanceType<typeof TextDecoder>>();

export function restored([, encoding, text]: StoredRecord): MarcRecord {
  const [leader, ...given] = text.split(FIELD_END);
  if (!encoding)
    return { leader, fields: given.map((one) => ({ tag: one.slice(0, 3), data: one.slice(3) })) };
  const decoder = decoders.get(encoding) ?? new TextDecoder(encoding);
  decoders.set(encoding, decoder);
  const decoded = decoder.decode(bytesIn(text)).split(FIELD_END);
  const fields = given.map((one, at) => ({
    tag: one.slice(0, 3),
    data: decoded[at + 1].slice(3),
    bytes: one.slice(3)
  }));
  return { leader, fields, encoding };
}
