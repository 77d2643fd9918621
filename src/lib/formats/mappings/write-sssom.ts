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
  text && /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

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

/** An IRI as it is written. */
interface End {
  iri: string;
  id: string;
  label: string;
  isAscii: boolean;
}

/** Of a slot: in how many records it is, and its values if those all agree. */
interface Use {
  count: number;
  only?: readonly string[];
}

type Column = [
  name: string,
  value: (statement: Statement, place: number) => string,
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
  private readonly ends = new Map<string, End>();
  private readonly statements: Statement[];
  /** The ends of each statement, as a lookup among all concepts is slow. */
  private readonly subjects: End[] = [];
  private readonly objects: End[] = [];
  private readonly used = new Map<string, Use>();
  private readonly recordIds = new Set<string>();

  constructor(private readonly set: MappingSet) {
    this.curies = new Curies(set.about?.curie_map);
    this.statements = withVersions(set);
    // The metadata comes first, so every prefix must be known before the first row.
    this.survey();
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
    const values = columns.map(([, value]) => value);
    for (let place = 0; place < this.statements.length; place++) {
      const statement = this.statements[place];
      yield `${values.map((value) => value(statement, place)).join('\t')}\n`;
    }
  }

  private survey(): void {
    // Proposals all share one object of slots, which is then looked through once.
    let before: Slots | undefined;
    let uses: Use[] = [];
    for (const statement of this.statements) {
      this.surveyFields(statement);
      const slots = this.slotsOf(statement);
      if (slots !== before) [before, uses] = [slots, this.usesOf(slots)];
      for (const use of uses) use.count++;
    }
  }

  private surveyFields({ subject, object, relation, justification, date }: Statement): void {
    this.end(relationIri(relation));
    const last = this.subjects.at(-1);
    // Subjects come in runs, and are far too many to be worth remembering.
    const from = last?.iri === subject ? last : this.endOf(subject);
    const to = this.end(object);
    this.subjects.push(from);
    this.objects.push(to);
    if (!from.isAscii || !to.isAscii) this.losses.add(NOT_ASCII, (from.isAscii ? to : from).id);
    if (justification && !JUSTIFICATIONS.has(justification))
      this.losses.add(OTHER_JUSTIFICATION, justification);
    if (date && date.length > 10) this.losses.add(TIME_OF_DAY);
  }

  private usesOf(slots: Slots): Use[] {
    return Object.entries(slots).flatMap(([name, values = []]) => {
      if (name === 'other' || isPartsSlot(name)) return [];
      const use = this.used.get(name) ?? { count: 0, only: values };
      this.used.set(name, use);
      if (use.only !== values && use.only?.join('\n') !== values.join('\n')) use.only = undefined;
      if (name === 'record_id') this.recordIds.add(values[0]);
      this.written(name, values);
      return use;
    });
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

  private end(iri: string): End {
    let found = this.ends.get(iri);
    if (!found) this.ends.set(iri, (found = this.endOf(iri)));
    return found;
  }

  private endOf(iri: string): End {
    const id = this.curies.of(iriFor(iri));
    return { iri, id, label: cell(labelIn(this.set, iri)), isAscii: !/[^ -~]/.test(id) };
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
      (statement) => {
        const values = this.written(name, this.slotsOf(statement)[name] ?? []);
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
      ['subject_id', (_, place) => this.subjects[place].id, true],
      ['subject_label', (_, place) => this.subjects[place].label],
      ...take(/^subject_category/),
      ['predicate_id', (s) => this.end(relationIri(s.relation)).id, true],
      ...take(/^predicate_label/),
      ['predicate_modifier', (s) => (s.negated ? 'Not' : '')],
      ['object_id', (_, place) => this.objects[place].id, true],
      ['object_label', (_, place) => this.objects[place].label],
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
    return columns.filter(([, value, required]) => required ?? this.statements.some(value));
  }
}

export function writeSssom(set: MappingSet): Written {
  const writer = new SssomWriter(set);
  return { chunks: batched(writer.lines()), losses: writer.losses.phrases() };
}
