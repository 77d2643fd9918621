import { group } from 'd3-array';
import { notationKey } from '../../core/notation.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { relationIri, type Relation } from '../../core/relations.js';
import { Remarks } from '../summary.js';
import type { Fact } from './facts.js';
import { listedNumbers, type ListedNumber } from './listed-numbers.js';
import { dataField, subfieldsOf, type Field, type MarcRecord, type Subfield } from './record.js';

/** A mapping of a term, as its record should give it. */
export interface TermNumber {
  /** The class's identity. */
  id: number;
  /** The class's own number, or the built one that the mapping keeps. */
  number: string;
  isBuilt: boolean;
  /** A person gave it that number, or took its built one away. */
  isSet: boolean;
  relation: Relation;
  main?: boolean;
  /** Outside the export's filter: it stays if the record has it, and is not added. */
  isHeldBack?: boolean;
}

/** What the workspace says of one term. */
export interface Standing {
  name: string;
  numbers: TermNumber[];
  /** The export has a filter. */
  isFiltered: boolean;
  /**
   * The class that a number of the record was read as; whether the number still leads to that class;
   * and whether a person has taken that mapping away.
   */
  classOf(number: string): { id: number; stillLeads: boolean; isRemoved: boolean } | undefined;
}

/** How a new field is written. */
export interface NumberField {
  tag: string;
  /** The subfield of the number. */
  code: string;
  indicators?: string;
  /** The scheme's code or edition. */
  more: Subfield[];
  hasRelation: boolean;
  /** The records put related classes between bars. */
  hasBars: boolean;
}

// ISO 25964
const RELATION_CODES: Partial<Record<Relation, string>> = {
  exactMatch: '=EQ',
  closeMatch: '~EQ',
  broadMatch: 'BM',
  narrowMatch: 'NM',
  relatedMatch: 'RM'
};
const codeOf = (relation: Relation): Subfield => [
  '4',
  RELATION_CODES[relation] ?? relationIri(relation)
];

const ADDED = phrase('class numbers added', '新增的分类号');
const REMOVED = phrase('class numbers taken out', '删去的分类号');
const UNKNOWN = phrase(
  'numbers that gave no mapping stay as they came',
  '未形成映射的分类号保持原样'
);

const KEPT = phrase(
  'numbers that are no longer mapped stay, since the filter holds back the change',
  '因筛选条件未包含该改动，已不再映射的分类号仍予保留'
);

export const isEquivalence = (relation: Relation): boolean =>
  /^(?:close|exact)Match$/.test(relation);

/** A number in a record, and what becomes of it. */
interface Placed extends ListedNumber {
  fact: Fact;
  fate: TermNumber | 'gone' | 'unknown' | 'kept';
}

/** The mapping by which a number is written, unless the number stays as it is or goes. */
const mappingOf = ({ fate }: Placed): TermNumber | undefined =>
  typeof fate === 'string' || fate.isHeldBack ? undefined : fate;

const staysBarred = (one: Placed): boolean =>
  one.isBarred && (mappingOf(one)?.relation ?? 'relatedMatch') === 'relatedMatch';

/** The relation that its `$4` must say from now on, if that is another. */
function restated(one: Placed): Relation | undefined {
  const [said, now] = [one.fact.relation, mappingOf(one)?.relation];
  return said && now !== said && !staysBarred(one) ? now : undefined;
}

/** The field with only these of its numbers, all of which take the same `$4`. */
function withOnly(field: Field, all: Placed[], staying: Placed[]): Field {
  const relation = restated(staying[0]);
  const isSame = (one: Placed) => staying.includes(one) && staysBarred(one) === one.isBarred;
  if (!relation && all.every(isSame)) return field;
  const subfields = subfieldsOf(field).flatMap(([code, value]): Subfield[] => {
    if (relation && code === '4') return [];
    const own = all.filter(({ fact }) => fact.text === value.trim());
    if (own.every(isSame)) return [[code, value]];
    const numbers = own
      .filter((one) => staying.includes(one))
      .map((one) => (staysBarred(one) ? `|${one.number}|` : one.number));
    return numbers.length > 0 ? [[code, [...new Set(numbers)].join(';')]] : [];
  });
  if (relation) subfields.push(codeOf(relation));
  return dataField(field.tag, subfields, field.data.slice(0, 2));
}

/** Puts the current class numbers into records. A field that is still right is not touched. */
export class Renumbering {
  hasAdded = false;
  private readonly changes = new Remarks();
  private changed = 0;
  private withoutRelation = 0;

  constructor(private readonly form: NumberField) {}

  /** `facts` are the record's numbers in the classification. */
  apply(record: MarcRecord, facts: Fact[], standing: Standing): MarcRecord {
    const placed = this.place(facts, standing);
    /** The fields of the classification, each with its numbers. */
    const held = new Map<Field, Placed['fate'][]>();
    const fields = record.fields.flatMap((field) => {
      const own = placed.filter(({ fact }) => fact.field === field);
      if (own.length === 0) return field;
      return this.parted(own).map((staying) => {
        const revised = withOnly(field, own, staying);
        held.set(
          revised,
          staying.map(({ fate }) => fate)
        );
        return revised;
      });
    });
    const { tag, code, indicators, more, hasRelation, hasBars } = this.form;
    for (const one of standing.numbers) {
      if (one.isHeldBack || placed.some(({ fate }) => fate === one)) continue;
      const isBarred = hasBars && !hasRelation && one.relation === 'relatedMatch';
      const field = dataField(
        tag,
        [
          [code, isBarred ? `|${one.number}|` : one.number],
          ...more,
          ...(hasRelation ? [codeOf(one.relation)] : [])
        ],
        indicators
      );
      fields.splice(
        fields.findLastIndex((before) => /^\d/.test(before.tag) && before.tag <= tag) + 1,
        0,
        field
      );
      held.set(field, [one]);
      this.hasAdded = true;
      this.changes.add(ADDED, `${standing.name} ${one.number}`);
      if (!hasRelation && !isBarred && !isEquivalence(one.relation)) this.withoutRelation++;
    }
    const marked = standing.numbers.find((one) => one.main && !one.isHeldBack);
    const [main] = [...held].find(([, fates]) => marked && fates.includes(marked)) ?? [];
    // Library systems take the first number for the main one.
    if (main) {
      const first = fields.findIndex((field) => field.tag === main.tag && held.has(field));
      fields.splice(first, 0, ...fields.splice(fields.indexOf(main), 1));
    }
    const isSame =
      fields.length === record.fields.length &&
      fields.every((field, at) => field === record.fields[at]);
    if (!isSame) this.changed++;
    return { ...record, fields };
  }

  account(records: number): Phrase[] {
    const [all, changed] = [records, this.changed].map(figure);
    return [
      phrase(
        `Records written: ${all}. With other class numbers than they came with: ${changed}.`,
        `已写出 ${all} 条记录，其中 ${changed} 条的分类号有改动。`
      ),
      ...this.changes.phrases()
    ];
  }

  losses(): Phrase[] {
    const [{ tag }, plain] = [this.form, figure(this.withoutRelation)];
    const loss = phrase(
      `Field ${tag} cannot say a relation, so mappings that are no closeMatch (${plain}) are plain numbers there. The mapping set keeps the relations.`,
      `${tag} 字段无法记录映射关系，因此 ${plain} 对非近似的映射只写出了类号。映射集保留这些关系。`
    );
    return this.withoutRelation > 0 ? [loss] : [];
  }

  private place(facts: Fact[], standing: Standing): Placed[] {
    const listed = facts.flatMap((fact) => listedNumbers(fact).map((one) => ({ ...one, fact })));
    const given = new Set(listed.map(({ number }) => notationKey(number)));
    const placed: Placed[] = listed.map((one) => ({
      ...one,
      fate: this.fateOf(one.number, standing, given)
    }));
    // Half a move would leave the record without the old number and without the new.
    const { numbers, isFiltered } = standing;
    const isPending = (one: TermNumber) =>
      one.isHeldBack && !placed.some(({ fate }) => fate === one);
    const mayLose =
      !isFiltered || (numbers.some((one) => !one.isHeldBack) && !numbers.some(isPending));
    for (const one of placed) {
      if (one.fate === 'gone' && !mayLose) one.fate = 'kept';
      const { fate, number, fact } = one;
      if (typeof fate === 'string')
        this.changes.add(
          { gone: REMOVED, unknown: UNKNOWN, kept: KEPT }[fate],
          `${standing.name} ${number}`
        );
      else if (
        !fate.isHeldBack &&
        !fact.relation &&
        !staysBarred(one) &&
        !isEquivalence(fate.relation)
      )
        this.withoutRelation++;
    }
    return placed;
  }

  /** The numbers of a field that stay. One moves to a field of its own for another `$4`, or to come first. */
  private parted(own: Placed[]): Placed[][] {
    const staying = own.filter(({ fate }) => fate !== 'gone');
    const main = staying.find((one) => mappingOf(one)?.main);
    return [
      ...group(staying, (one) =>
        one === main && one !== staying[0] ? 'main' : restated(one)
      ).values()
    ];
  }

  private fateOf(
    number: string,
    standing: Standing,
    given: Set<string>
  ): TermNumber | 'gone' | 'unknown' {
    const key = notationKey(number);
    const same = standing.numbers.find((one) => notationKey(one.number) === key);
    if (same) return same;
    const found = standing.classOf(number);
    const mapping = standing.numbers.find(({ id }) => id === found?.id);
    if (!mapping) return found?.isRemoved ? 'gone' : 'unknown';
    // A record may have several numbers built on one class, of which the mapping keeps one.
    const isStill =
      found?.stillLeads &&
      !mapping.isSet &&
      (!mapping.isBuilt || given.has(notationKey(mapping.number)));
    return isStill || mapping.isHeldBack ? mapping : 'gone';
  }
}
