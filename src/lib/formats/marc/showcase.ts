import { phrase, type Phrase } from '../../core/phrase.js';
import { relationName } from '../../core/relations.js';
import { excerpt } from '../summary.js';
import type { Fact } from './facts.js';
import { FIELD_KINDS, type FieldKind, type FieldTable } from './field-table.js';
import { printed, type Dialect, type MarcRecord, type Place } from './record.js';

/** A record beside what was made of it. */
export interface ShownRecord {
  number: number;
  fields: { tag: string; text: string; kind: FieldKind; gives: Phrase[] }[];
}

const MOST_RECORDS = 8;
const MOST_FIELDS = 60;

function described({ kind, text, ids = [], relation }: Fact): Phrase {
  const name = relation ? relationName(relation) : FIELD_KINDS[kind];
  const value = excerpt(text || ids[0], 120);
  return phrase(`${name.en}: ${value}`, `${name.zh}：${value}`);
}

/** Chooses records for a preview: the first, and each that has a field which none before it had. */
export class Showcase {
  readonly records: ShownRecord[] = [];
  private readonly tags = new Set<string>();

  constructor(private readonly table: FieldTable) {}

  offer({ fields }: MarcRecord, { number }: Place, dialect: Dialect, facts: Fact[]): void {
    if (this.records.length === MOST_RECORDS || fields.every(({ tag }) => this.tags.has(tag)))
      return;
    for (const { tag } of fields) this.tags.add(tag);
    // Of a long record, each tag is shown at least once.
    const shown = fields.filter(({ tag }, at) => at < MOST_FIELDS || tag !== fields[at - 1].tag);
    this.records.push({
      number,
      fields: shown.map((field) => ({
        tag: field.tag,
        text: excerpt(printed(field), 200),
        kind: this.table.rulesOf(dialect, field.tag)[0]?.kind ?? 'ignored',
        gives: facts.filter((fact) => fact.field === field).map(described)
      }))
    });
  }
}
