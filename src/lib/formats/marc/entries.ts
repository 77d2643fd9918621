import { figure, phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { EditionTally } from './editions.js';
import { factsOf, type Fact } from './facts.js';
import { faultIn, FieldTable } from './field-table.js';
import { separatorOf } from './read-iso2709.js';
import { leaveOut, readRecords } from './read-records.js';
import {
  DIALECTS,
  dialectOf,
  fieldOf,
  isBibliographic,
  isDeleted,
  type Dialect,
  type MarcRecord,
  type Place
} from './record.js';
import { Showcase, type ShownRecord } from './showcase.js';
import { stored, type AboutRecords, type StoredRecord } from './stored.js';

/** A fact without its field, which would keep the record's text in memory twice. */
export type EntryFact = Omit<Fact, 'field'> & { tag: string };

/** What one authority or classification record says. */
export interface Entry {
  input: Input;
  place: Place;
  dialect: Dialect;
  facts: EntryFact[];
  stored: StoredRecord;
  /** The body that gave its control number. */
  agency?: string;
  /** Its heading is no concept, but leads to one. */
  isReference: boolean;
  isDiscontinued: boolean;
}

/** A MARC file read as a vocabulary. */
export interface MarcFile extends AboutRecords {
  entries: Entry[];
  /** Every sound record, whether or not it gives an entry. */
  records: StoredRecord[];
  shown: ShownRecord[];
}

const BOOKS = phrase(
  'these are bibliographic records, not a vocabulary. They can serve as a catalogue: under Files in a workspace, or with propose --catalogue',
  '这些是书目记录，不是词表。可以用作书目依据：在工作区的“文件”页上传，或用 propose --catalogue'
);
const A_BOOK = phrase('is a bibliographic record', '是书目记录');

/** A new edition's own overrides come after those of the last. */
const overridesOf = ({ options }: Input): string | undefined =>
  [options.defaultFields, options.columns].filter(Boolean).join() || undefined;

/** The table of fields with the user's overrides, which must make sense. */
export function fieldTableFor(input: Input): FieldTable {
  const overrides = overridesOf(input);
  const fault = faultIn(overrides ?? '', input.flag('columns'));
  if (fault) throw input.error(fault);
  return new FieldTable(overrides);
}

function statusOf(record: MarcRecord, dialect: Dialect) {
  const coded = fieldOf(record, '008')?.data ?? '';
  return {
    isReference:
      dialect === 'marc21Authority' ? /[bcg]/.test(coded[9] ?? '') : record.leader[6] === 'y',
    isDiscontinued: isDeleted(record) || (dialect === 'marc21Classification' && coded[8] === 'e')
  };
}

const areTerms = (dialects: Map<Dialect, number>): boolean =>
  [...dialects.keys()].some((dialect) => dialect.endsWith('Authority'));

/** Tells which kinds of record a file has, and which of their fields gave nothing. */
function report({ summary }: Input, dialects: Map<Dialect, number>, unread: Map<string, number>) {
  for (const [dialect, count] of dialects) {
    const { en, zh } = DIALECTS[dialect];
    summary.inferred.push(
      phrase(`read as ${en}: ${figure(count)}`, `按 ${zh}读取：${figure(count)} 条`)
    );
  }
  const tags = [...unread].sort().map(([tag, count]) => `${tag} (${figure(count)})`);
  if (tags.length === 0) return;
  const kept = areTerms(dialects)
    ? phrase(', and are kept for export as MARC', '、但导出 MARC 时会保留')
    : phrase('', '');
  summary.inferred.push(
    phrase(
      `fields that gave nothing${kept.en}: ${tags.join(', ')}`,
      `未取用${kept.zh}的字段：${tags.join('、')}`
    )
  );
}

export async function readMarcFile(input: Input): Promise<MarcFile> {
  const { defaultFields, bareRelation } = input.options;
  const table = fieldTableFor(input);
  const [entries, records]: [Entry[], StoredRecord[]] = [[], []];
  const [dialects, unread] = [new Map<Dialect, number>(), new Map<string, number>()];
  const [showcase, editions] = [new Showcase(table), new EditionTally()];
  const damaged = await readRecords(input, (record, place) => {
    const dialect = dialectOf(record);
    const own = stored(record);
    records.push(own);
    if (isBibliographic(dialect)) {
      if (entries.length === 0 && records.length > 100) throw input.error(BOOKS);
      return leaveOut(input, place, fieldOf(record, '001')?.data ?? '', A_BOOK);
    }
    dialects.set(dialect, (dialects.get(dialect) ?? 0) + 1);
    const facts = factsOf(record, dialect, table, bareRelation);
    const read = new Set(facts.map(({ field }) => field));
    for (const field of record.fields)
      if (!read.has(field)) unread.set(field.tag, (unread.get(field.tag) ?? 0) + 1);
    showcase.offer(record, place, dialect, facts);
    editions.add(facts);
    entries.push({
      input,
      place,
      dialect,
      facts: facts.map(({ field, ...fact }) => Object.assign(fact, { tag: field.tag })),
      stored: own,
      agency: dialect.startsWith('marc21') ? fieldOf(record, '003')?.data : undefined,
      ...statusOf(record, dialect)
    });
  });
  if (entries.length === 0) throw input.error(BOOKS);
  report(input, dialects, unread);
  input.summary.warnings.push(...editions.warnings());
  if (defaultFields)
    input.summary.inferred.push(
      phrase(
        `as in the last edition, the fields are read with ${defaultFields}`,
        `沿用上一版的字段设置 ${defaultFields}`
      )
    );
  return {
    entries,
    records,
    shown: showcase.records,
    fields: overridesOf(input),
    separator: input.isIso2709 ? separatorOf(input) : '',
    damaged,
    areTerms: areTerms(dialects)
  };
}
