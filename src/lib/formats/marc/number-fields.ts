import { greatest, group } from 'd3-array';
import type { Relation } from '../../core/relations.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { numberProperty, schemeNamed } from '../mappings/term-numbers.js';
import { factsOf, NUMBER_KINDS, type Fact } from './facts.js';
import { FieldTable, type FieldKind } from './field-table.js';
import { isBare, listedNumbers } from './listed-numbers.js';
import { dialectOf, type MarcRecord } from './record.js';
import { OtherSide } from './references.js';
import { isEquivalence, type NumberField } from './renumber.js';

const UNIMARC_TAGS: Partial<Record<string, string>> = {
  clc: '690',
  lccas: '692',
  udc: '675',
  ddc: '676',
  lcc: '680'
};

/** Where the records of terms hold the numbers of one classification. They hold others' too. */
export class NumberFields {
  private readonly table: FieldTable;
  private readonly facts = new Map<MarcRecord, Fact[]>();
  private readonly code: string;

  /** `classes` is the edition of the classification that the records were read against. */
  constructor(
    records: MarcRecord[],
    terms: Vocabulary,
    classes: Vocabulary,
    read: { fields?: string; bare?: Relation }
  ) {
    this.table = new FieldTable(read.fields);
    const other = new OtherSide(classes);
    const bareCode = schemeNamed(numberProperty(terms, classes));
    this.code = other.code ?? bareCode ?? 'clc';
    const all = records.map((record) =>
      factsOf(record, dialectOf(record), this.table, read.bare).filter(({ kind }) =>
        NUMBER_KINDS.includes(kind)
      )
    );
    const meant = new Set(other.meantAmong(all.flat().filter((fact) => !isBare(fact))).flat());
    records.forEach((record, at) =>
      this.facts.set(
        record,
        all[at].filter((fact) =>
          isBare(fact) ? schemeNamed(fact.scheme ?? '') === bareCode : meant.has(fact)
        )
      )
    );
  }

  of(record: MarcRecord): Fact[] {
    return this.facts.get(record) ?? [];
  }

  /** The editions that the records' numbers name. */
  editions(): Set<string | undefined> {
    return new Set([...this.facts.values()].flat().map(({ edition }) => edition));
  }

  /** Like most fields that the records have for this classification; without any, CNMARC's. */
  form(edition?: string): NumberField {
    const records = [...this.facts.keys()];
    const dialect = dialectOf(records.find((record) => this.of(record).length > 0) ?? records[0]);
    // A field that was declared to hold related classes must not get the others.
    const isGeneral = (tag: string): boolean =>
      this.table
        .rulesOf(dialect, tag)
        .every(({ relation }) => !relation || isEquivalence(relation));
    const byTag = [...group([...this.facts.values()].flat(), ({ field }) => field.tag)];
    const [, models = []] =
      greatest(
        byTag.filter(([tag]) => isGeneral(tag)),
        ([, facts]) => facts.length
      ) ?? [];
    const model = models.at(0);
    const kind = (this.code === 'clc' ? 'classNumber' : this.code) as FieldKind;
    const isMarc21 = dialect.startsWith('marc21');
    const usual =
      isMarc21 && this.code !== 'clc'
        ? this.code === 'ddc'
          ? '083'
          : '065'
        : UNIMARC_TAGS[this.code];
    const tag = model?.field.tag ?? this.table.givenTags(kind).find(isGeneral) ?? usual ?? '690';
    const rule = this.table.rulesOf(dialect, tag).find((one) => NUMBER_KINDS.includes(one.kind));
    const isOther = rule?.kind === 'otherNumber';
    const scheme = isOther ? (model?.scheme ?? this.code) : undefined;
    const hasEdition = edition && !(isOther && isMarc21);
    return {
      tag,
      code: rule?.codes?.[0] ?? 'a',
      indicators: model?.field.data.slice(0, 2) ?? (tag === '083' ? '04' : undefined),
      more: [
        ...(hasEdition
          ? [[isMarc21 && tag !== '690' ? '2' : 'v', edition] as [string, string]]
          : []),
        ...(scheme ? [['2', scheme] as [string, string]] : [])
      ],
      hasBars: models.some((fact) => listedNumbers(fact).some(({ isBarred }) => isBarred)),
      hasRelation:
        (isMarc21 && tag !== '690') || models.some(({ field }) => field.data.includes('\x1f4'))
    };
  }
}
