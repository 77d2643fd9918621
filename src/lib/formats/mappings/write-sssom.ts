import { phrase } from '../../core/phrase.js';
import { relationIri } from '../../core/relations.js';
import type { Slots, Statement } from '../../core/statement.js';
import { looksLikeIri } from '../iri.js';
import { batched, type Written } from '../output/written.js';
import { Remarks } from '../summary.js';
import { completed, isVersionSlot, prefixesInText, withVersions } from './about.js';
import { Curies } from './curies.js';
import { iriFor, isNoMatchStatement, labelIn, withSearchedScheme, type MappingSet } from './set.js';
import { COLUMN, isPartsSlot, isRecordSlot, otherOf, SLOTS, slotsOf } from './slots.js';

const JUSTIFICATIONS = new Set([
  'ManualMappingCuration',
  'MappingReview',
  'LexicalMatching',
  'LexicalSimilarityThresholdMatching',
  'SemanticSimilarityThresholdMatching',
  'CompositeMatching',
  'LogicalReasoning',
  'MappingChaining',
  'UnspecifiedMatching'
]);

const OTHER_JUSTIFICATION = phrase(
  'justifications that SSSOM 1.0 does not know were written as the nearest one that it does',
  'SSSOM 1.0 没有的映射依据已写成最接近的一种'
);
const TIME_OF_DAY = phrase(
  'SSSOM keeps the day of a date, not the time',
  'SSSOM 只保留日期，不保留时间'
);

function justificationFor({ justification = '' }: Statement): string {
  if (JUSTIFICATIONS.has(justification)) return justification;
  return justification === 'MappingInversion' ? 'LogicalReasoning' : 'UnspecifiedMatching';
}

const cell = (text: string): string =>
  /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

const NOT_ASCII = phrase(
  "SSSOM's reference library drops rows whose identifiers are not ASCII; they can be percent-encoded (--ascii)",
  'SSSOM 的参考程序库会丢弃标识符不是 ASCII 的行；可对其作百分号编码（--ascii）'
);
const IN_OTHER = phrase(
  'slots that would make the file invalid, or need SSSOM 1.1, were written into the column `other`',
  '会使文件无效或需要 SSSOM 1.1 的项，已写入 other 列'
);

/** A YAML scalar, quoted unless it is a plain web address. */
const scalar = (text: string): string =>
  /^https?:[\w./#-]+$/.test(text) ? text : JSON.stringify(text);

type Column = [
  name: string,
  value: (statement: Statement, slots: Slots) => string,
  required?: true
];

const inSchemaOrder = (names: Iterable<string>): string[] => {
  const order = [...SLOTS.keys()];
  const place = (name: string): number => order.indexOf(name) + 1 || Infinity;
  return [...names].sort((a, b) => place(a) - place(b) || Number(a > b) - Number(a < b));
};

class SssomWriter {
  readonly losses = new Remarks();
  private readonly curies: Curies;
  private readonly ends = new Map<string, { id: string; label: string }>();
  private readonly statements: Statement[];
  /** For each slot in use: in how many records, and its values if those all agree. */
  private readonly used = new Map<string, { count: number; only?: readonly string[] }>();
  private readonly recordIds = new Set<string>();

  constructor(private readonly set: MappingSet) {
    this.curies = new Curies(set.about?.curie_map);
    this.statements = withVersions(set);
    // The metadata comes first, so every prefix must be known before the first row.
    for (const statement of this.statements) this.survey(statement);
    for (const name of this.used.keys()) if (!this.holds(name)) this.losses.add(IN_OTHER, name);
  }

  *lines(): Generator<string> {
    const shared = [...this.used].filter(([name]) => this.isCondensed(name));
    const about = Object.entries(completed(this.set)).filter(
      ([name]) => !isVersionSlot(name) || this.statements.length === 0
    );
    const metadata = new Map([
      ...about,
      ...shared.map(([name, { only }]) => [name, only] as const)
    ]);
    const names = inSchemaOrder(metadata.keys()).filter((name) => name !== 'curie_map');
    const lines = names.map((name) => this.metadataLines(name, metadata.get(name) ?? []));
    const all = [...this.used.keys(), ...names];
    if (all.some((name) => SLOTS.get(name)?.isNew && this.holds(name)))
      yield '#sssom_version: "1.1"\n';
    yield '#curie_map:\n';
    // A value that SSSOM does not know may be a CURIE too.
    const hasOthers = all.some((name) => !SLOTS.has(name)) || prefixesInText(this.set).size > 0;
    for (const [prefix, namespace] of this.curies.declared(hasOthers))
      yield `#  ${/^[A-Za-z][\w.-]*$/.test(prefix) ? prefix : scalar(prefix)}: ${scalar(namespace)}\n`;
    yield* lines;
    const columns = this.columns();
    yield `${columns.map(([name]) => cell(name)).join('\t')}\n`;
    for (const statement of this.statements) {
      const slots = this.slotsOf(statement);
      yield `${columns.map(([, value]) => value(statement, slots)).join('\t')}\n`;
    }
  }

  private survey(statement: Statement): void {
    const { subject, object, relation, justification, date } = statement;
    this.end(relationIri(relation));
    const foreign = [subject, object]
      .map((iri) => this.end(iri).id)
      .find((id) => /[^ -~]/.test(id));
    if (foreign) this.losses.add(NOT_ASCII, foreign);
    if (justification && !JUSTIFICATIONS.has(justification))
      this.losses.add(OTHER_JUSTIFICATION, justification);
    if (date && date.length > 10) this.losses.add(TIME_OF_DAY);
    for (const [name, values = []] of Object.entries(this.slotsOf(statement))) {
      if (name === 'other' || isPartsSlot(name)) continue;
      const seen = this.used.get(name) ?? { count: 0, only: values };
      this.used.set(name, seen);
      seen.count++;
      if (seen.only !== values && seen.only?.join('\n') !== values.join('\n'))
        seen.only = undefined;
      if (name === 'record_id') this.recordIds.add(values[0]);
      this.written(name, values);
    }
  }

  private slotsOf(statement: Statement): Slots {
    return slotsOf(withSearchedScheme(this.set, statement));
  }

  // Either every record has an identifier of its own, or none has.
  private readonly holds = (name: string): boolean =>
    name === 'record_id'
      ? this.recordIds.size === this.statements.length
      : name !== 'review_date' && !isPartsSlot(name);

  private isCondensed(name: string): boolean {
    const { count, only } = this.used.get(name) ?? {};
    const isSearched = name.endsWith('_source') && this.statements.every(isNoMatchStatement);
    return (
      SLOTS.get(name)?.of === 'shared' && !!only && count === this.statements.length && !isSearched
    );
  }

  private end(iri: string): { id: string; label: string } {
    let found = this.ends.get(iri);
    if (!found)
      this.ends.set(
        iri,
        (found = { id: this.curies.of(iriFor(iri)), label: cell(labelIn(this.set, iri)) })
      );
    return found;
  }

  private written(name: string, values: readonly string[]): readonly string[] {
    if (SLOTS.get(name)?.type !== 'entity') return values;
    return values.map((value) => (looksLikeIri(value) ? this.end(value).id : value));
  }

  private metadataLines(name: string, values: readonly string[]): string {
    const key = name.startsWith(COLUMN)
      ? scalar(name.slice(COLUMN.length)).replace(/^"(\w+)"$/, '$1')
      : name;
    // A definition is JSON, which is YAML too.
    const texts =
      name === 'extension_definitions' ? values : this.written(name, values).map(scalar);
    const isList = SLOTS.get(name)?.many ?? (name === 'extension_definitions' || texts.length > 1);
    return isList
      ? `#${key}:\n${texts.map((text) => `#  - ${text}\n`).join('')}`
      : `#${key}: ${texts[0]}\n`;
  }

  /** In the order of the schema, without those that are empty. */
  private columns(): Column[] {
    const inRows = inSchemaOrder(this.used.keys()).filter(
      (name) => this.holds(name) && !this.isCondensed(name)
    );
    const columnOf = (name: string): Column => [
      name.replace(COLUMN, ''),
      (_, slots) => {
        const values = this.written(name, slots[name] ?? []);
        return cell(
          SLOTS.get(name)?.many
            ? values.map((value) => value.replace(/[\\|]/g, '\\$&')).join('|')
            : values.join('|')
        );
      },
      true
    ];
    const take = (pattern: RegExp): Column[] =>
      inRows
        .filter((name) => pattern.test(name))
        .map((name) => columnOf(inRows.splice(inRows.indexOf(name), 1)[0]));
    const columns: Column[] = [
      ...take(/^record_id/),
      ['subject_id', (s) => this.end(s.subject).id, true],
      ['subject_label', (s) => this.end(s.subject).label],
      ...take(/^subject_category/),
      ['predicate_id', (s) => this.end(relationIri(s.relation)).id, true],
      ...take(/^predicate_label/),
      ['predicate_modifier', (s) => (s.negated ? 'Not' : '')],
      ['object_id', (s) => this.end(s.object).id, true],
      ['object_label', (s) => this.end(s.object).label],
      ...take(/^object_category/),
      ['mapping_justification', (s) => `semapv:${justificationFor(s)}`, true],
      ...take(
        /^(?:author|reviewer_[il]|creator|license|(?:subject|object|predicate)_(?:type|source)|mapping_|cardinality)/
      ),
      ['mapping_date', (s) => s.date?.slice(0, 10) ?? ''],
      ...take(/^publication_date/),
      [
        'confidence',
        (s) => (s.confidence === undefined ? '' : String(Math.round(s.confidence * 1000) / 1000))
      ],
      ...inRows.filter(isRecordSlot).map(columnOf),
      ['other', (s) => cell(otherOf(s, this.holds))],
      ['comment', (s) => cell(s.comment ?? '')],
      ...take(/^column\./)
    ];
    return columns.filter(
      ([, value, required]) => required ?? this.statements.some((s) => value(s, {}))
    );
  }
}

export function writeSssom(set: MappingSet): Written {
  const writer = new SssomWriter(set);
  return { chunks: batched(writer.lines()), losses: writer.losses.phrases() };
}
