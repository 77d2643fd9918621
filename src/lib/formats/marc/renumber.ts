import { notationKey } from '../../core/notation.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { relationIri, type Relation } from '../../core/relations.js';
import { Remarks } from '../summary.js';
import { splitBars, splitClassNumbers } from '../tables/cells.js';
import type { Fact } from './facts.js';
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

function numbersIn(text: string): { number: string; isBarred: boolean }[] {
  const { plain, barred } = splitBars(text);
  return [
    ...splitClassNumbers(plain).map((number) => ({ number, isBarred: false })),
    ...barred.flatMap(splitClassNumbers).map((number) => ({ number, isBarred: true }))
  ];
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
    const given = new Set(
      facts.flatMap(({ text }) => numbersIn(text).map(({ number }) => notationKey(number)))
    );
    /** Each mapping that the record gives, with its first field. */
    const written = new Map<TermNumber, Field>();
    const fields = record.fields.flatMap((field) => {
      const own = facts.filter((fact) => fact.field === field);
      return own.length > 0 ? this.revise(field, own, standing, given, written) : field;
    });
    const { tag, code, indicators, more, hasRelation } = this.form;
    for (const one of standing.numbers) {
      if (written.has(one) || one.isHeldBack) continue;
      const field = dataField(
        tag,
        [[code, one.number], ...more, ...(hasRelation ? [codeOf(one.relation)] : [])],
        indicators
      );
      fields.splice(
        fields.findLastIndex((before) => /^\d/.test(before.tag) && before.tag <= tag) + 1,
        0,
        field
      );
      written.set(one, field);
      this.hasAdded = true;
      this.changes.add(ADDED, `${standing.name} ${one.number}`);
      if (!hasRelation && !/^(?:close|exact)Match$/.test(one.relation)) this.withoutRelation++;
    }
    const main = [...written].find(([one]) => one.main && !one.isHeldBack)?.[1];
    // Library systems take the first number for the main one.
    if (main) {
      const first = fields.findIndex(
        (field) => field.tag === main.tag && [...written.values()].includes(field)
      );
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

  private revise(
    field: Field,
    facts: Fact[],
    standing: Standing,
    given: Set<string>,
    written: Map<TermNumber, Field>
  ): Field[] {
    let subfields = subfieldsOf(field);
    const held: TermNumber[] = [];
    let [kept, isChanged] = [0, false];
    for (const { text, relation } of facts) {
      const numbers = numbersIn(text);
      const staying = numbers.flatMap(({ number, isBarred }) => {
        const fate = this.fateOf(number, standing, given);
        if (fate !== 'unknown' && fate !== 'gone') held.push(fate);
        else this.changes.add(fate === 'gone' ? REMOVED : UNKNOWN, `${standing.name} ${number}`);
        if (fate === 'gone') return [];
        if (fate === 'unknown' || fate.isHeldBack) return isBarred ? `|${number}|` : number;
        const isRelated = isBarred && fate.relation === 'relatedMatch';
        if (relation && relation !== fate.relation)
          subfields = [...subfields.filter(([code]) => code !== '4'), codeOf(fate.relation)];
        if (!relation && !isRelated && !/^(?:close|exact)Match$/.test(fate.relation))
          this.withoutRelation++;
        isChanged ||= isBarred !== isRelated || (!!relation && relation !== fate.relation);
        return isRelated ? `|${number}|` : number;
      });
      kept += staying.length;
      isChanged ||= staying.length < numbers.length;
      if (isChanged)
        subfields = subfields.flatMap(([code, value]): Subfield[] =>
          value.trim() !== text
            ? [[code, value]]
            : staying.length > 0
              ? [[code, staying.join(';')]]
              : []
        );
    }
    if (isChanged && kept === 0) return [];
    const revised = isChanged ? dataField(field.tag, subfields, field.data.slice(0, 2)) : field;
    for (const one of held) if (!written.has(one)) written.set(one, revised);
    return [revised];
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
