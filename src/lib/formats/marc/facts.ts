import type { Relation } from '../../core/relations.js';
import { looksLikeIri } from '../iri.js';
import { hasHan, splitBars } from '../tables/cells.js';
import { relationInCell } from '../tables/relation-words.js';
import type { FieldKind, FieldRule, FieldTable } from './field-table.js';
import { languageTag, pinyinOf, stringOf, termsOfHeading } from './heading.js';
import {
  firstValue,
  isControlField,
  subfieldsOf,
  valuesOf,
  type Dialect,
  type Field,
  type MarcRecord,
  type Subfield
} from './record.js';

/** One thing that a field says of its record's concept. */
export interface Fact {
  kind: Exclude<FieldKind, 'link' | 'indexTerm' | 'ignored'>;
  field: Field;
  /** A label or a note; or the heading or number by which another concept is named. */
  text: string;
  language?: string;
  /** Of a heading: its name and its subdivisions. */
  terms?: string[];
  /** `text` is a class number. */
  isNumber?: true;
  /** The control numbers and URIs by which another concept is named. */
  ids?: string[];
  /** The code of the vocabulary that it is in, or of a class's auxiliary table. */
  scheme?: string;
  /** Of a classification, as the field names it. */
  edition?: string;
  relation?: Relation;
  /** A `$4` that is no mapping relation. */
  unknownRelation?: string;
}

export const NUMBER_KINDS: readonly FieldKind[] = [
  'classNumber',
  'lccas',
  'udc',
  'ddc',
  'lcc',
  'otherNumber'
];
const NOTE_KINDS: readonly FieldKind[] = [
  'note',
  'definition',
  'historyNote',
  'remark',
  'editorialNote'
];
/** MARC 21's second indicator. */
const THESAURI: Partial<Record<string, string>> = {
  0: 'lcsh',
  1: 'lcshac',
  2: 'mesh',
  3: 'nal',
  5: 'cash',
  6: 'rvm'
};

const spanOf = (begin = '', end?: string): string => (begin && end ? `${begin}/${end}` : begin);

/** Reads the fields of one record. */
class FieldReader {
  private readonly isMarc21: boolean;
  private readonly language: string;
  private field: Field = { tag: '', data: '' };
  private subfields: Subfield[] = [];
  private headings = 0;

  constructor(
    record: MarcRecord,
    private readonly dialect: Dialect,
    private readonly bare?: Relation
  ) {
    this.isMarc21 = dialect.startsWith('marc21');
    this.language = languageTag(
      this.isMarc21 ? firstValue(record, '040', 'b') : firstValue(record, '100', 'a')?.slice(9, 12)
    );
  }

  read(field: Field, rule: FieldRule): Fact[] {
    const { kind, skipped } = rule;
    [this.field, this.subfields] = [field, subfieldsOf(field)];
    if (skipped) this.subfields = this.subfields.filter(([code]) => !skipped.includes(code));
    if (NUMBER_KINDS.includes(kind)) return this.numbers(rule);
    if (NOTE_KINDS.includes(kind)) return [this.worded(kind, this.given(rule) ?? this.prose())];
    switch (kind) {
      case 'id':
      case 'entryType':
        return [this.fact(kind, this.given(rule) ?? this.plain())];
      case 'uri':
        return [
          this.fact(kind, this.given(rule) ?? this.values('a01')[0] ?? this.plain(), {
            scheme: this.values('2')[0]
          })
        ];
      case 'class':
        return this.class();
      case 'label':
      case 'alt':
      case 'hidden':
      case 'english':
      case 'pinyin':
        return this.labels(rule);
      case 'mapping':
      case 'indexTerm':
        return this.mapping(rule);
      case 'subject':
        return [this.heading(rule, kind)];
      default:
        return this.links(rule);
    }
  }

  private values(codes: string): string[] {
    return valuesOf(this.subfields, codes);
  }

  private fact(kind: FieldKind, text: string, more?: Partial<Fact>): Fact {
    return { kind: kind as Fact['kind'], field: this.field, text, ...more };
  }

  private plain(): string {
    return isControlField(this.field) ? this.field.data.trim() : (this.values('a')[0] ?? '');
  }

  /** The text that a user's rule points at. */
  private given({ codes, position }: FieldRule): string | undefined {
    if (position === undefined) return codes && this.values(codes).join(' ');
    const coded = this.subfields.find(([code]) => (codes ?? 'a').includes(code))?.[1];
    return (isControlField(this.field) ? this.field.data : coded)?.[position]?.trim() ?? '';
  }

  private prose(): string {
    if (isControlField(this.field)) return this.plain();
    const parts = this.values(this.field.tag === '670' ? 'a' : 'abcdefghijklmnopqrstvwxyz');
    return parts.join(' ');
  }

  /** The language of cataloguing holds for all text but Chinese, and for no other in a Chinese record. */
  private worded(kind: FieldKind, text: string): Fact {
    const own = this.isMarc21 ? '' : languageTag(this.values('8')[0]?.slice(-3));
    const general = own || this.language;
    const isChinese = hasHan(text) && !/^(?:ja|ko)$/.test(general);
    return this.fact(kind, text, { language: isChinese ? 'zh' : general === 'zh' ? '' : general });
  }

  private heading(rule: FieldRule, kind: FieldKind): Fact {
    const terms = rule.codes
      ? this.values(rule.codes)
      : termsOfHeading(this.field.tag, this.subfields, this.dialect);
    const fact = this.worded(kind, stringOf(terms));
    fact.terms = terms;
    return fact;
  }

  private labels(rule: FieldRule): Fact[] {
    const fact = this.heading(rule, rule.kind);
    // A repeated heading is the first in another script, which $7 names.
    const isRepeated = rule.kind === 'label' && fact.text && this.headings++ > 0;
    const isLatin = !this.isMarc21 && this.values('7')[0]?.includes('ba') && !hasHan(fact.text);
    if (isRepeated) fact.kind = isLatin && !fact.language ? 'pinyin' : 'alt';
    const isOwn = rule.kind === 'label' && !this.isMarc21 && hasHan(fact.text);
    return isOwn ? [fact, this.fact('pinyin', pinyinOf(this.subfields))] : [fact];
  }

  private number(kind: FieldKind): Fact {
    const text = spanOf(this.values('a')[0], this.values('c')[0]);
    return this.fact(kind, text, { isNumber: true, scheme: this.values('z')[0] });
  }

  /** The last $e, with the $f after it, is the class above. */
  private class(): Fact[] {
    const own = this.number('class');
    const at = this.isMarc21 ? this.subfields.findLastIndex(([code]) => code === 'e') : -1;
    const [begin, end] = at < 0 ? [] : valuesOf(this.subfields.slice(at), 'ef');
    const caption = this.worded(this.headings++ > 0 ? 'alt' : 'label', this.values('j').join(' '));
    return [own, caption, { ...own, kind: 'broader', text: spanOf(begin, end) }];
  }

  private links(rule: FieldRule): Fact[] {
    const code = this.values(this.isMarc21 ? 'w' : '5')[0]?.[0];
    const named = this.values('4').join(' ');
    const isAbove = code === 'g' || /#broader|^BT/.test(named);
    const isBelow = code === 'h' || /#narrower|^NT/.test(named);
    const coded = isAbove ? 'broader' : isBelow ? 'narrower' : 'related';
    const kind = rule.kind === 'link' ? coded : rule.kind;
    // A reference record says in words where to look, and may name several headings.
    if (kind === 'use' && /^(?:260|310)$/.test(this.field.tag) && !rule.codes)
      return this.values(this.isMarc21 ? 'a' : 'b').map((text) => this.fact(kind, text));
    const isClass = this.dialect.endsWith('Classification') && !rule.codes;
    const fact = isClass ? this.number(kind) : this.heading(rule, kind);
    fact.ids = this.ids();
    return [fact];
  }

  private ids(): string[] {
    return this.values(this.isMarc21 ? '01' : '3R');
  }

  private relation(rule: FieldRule): Pick<Fact, 'relation' | 'unknownRelation'> {
    const stated = this.values('4');
    const found = stated.map(relationInCell).find((one) => one && one !== 'none');
    if (found && found !== 'none') return { relation: found };
    if (stated.length > 0) return { relation: 'mappingRelation', unknownRelation: stated[0] };
    return { relation: rule.given ? rule.relation : rule.relation && (this.bare ?? rule.relation) };
  }

  private mapping(rule: FieldRule): Fact[] {
    const heading = this.heading(rule, 'mapping');
    const [barred] = splitBars(heading.text).barred;
    const scheme =
      this.values('2')[0] ?? (this.isMarc21 ? THESAURI[this.field.data[1]] : undefined);
    const { relation = barred ? 'relatedMatch' : this.bare, unknownRelation } = this.relation(rule);
    const fact: Fact = {
      ...heading,
      text: barred ?? heading.text,
      ids: this.ids(),
      scheme,
      relation: relation ?? 'closeMatch',
      unknownRelation
    };
    return rule.kind === 'indexTerm' ? [{ ...heading, kind: 'alt' }, fact] : [fact];
  }

  /** In an authority record $b ends a span; in a book's it is the item's own mark. */
  private numbers(rule: FieldRule): Fact[] {
    const end = this.dialect.endsWith('Authority') && !rule.codes ? this.values('b')[0] : undefined;
    const [source] = this.values('2');
    const isOther = rule.kind === 'otherNumber';
    const about = {
      isNumber: true as const,
      ids: this.ids().filter(looksLikeIri),
      scheme: isOther ? source : rule.kind === 'classNumber' ? 'clc' : rule.kind,
      edition: this.isMarc21 && !isOther ? source : this.values('v')[0],
      ...this.relation(rule)
    };
    // MARC 21's $z marks a number from one of Dewey's tables, which is not that of the schedule.
    const table = this.isMarc21 && rule.kind === 'ddc' ? this.values('z')[0] : undefined;
    return this.values(rule.codes ?? 'a').map((number) =>
      this.fact(rule.kind, (table ? `T${table}--` : '') + spanOf(number, end), about)
    );
  }
}

/** What a record says, field by field. `bare` is what a mapping without a relation means. */
export function factsOf(
  record: MarcRecord,
  dialect: Dialect,
  table: FieldTable,
  bare?: Relation
): Fact[] {
  const reader = new FieldReader(record, dialect, bare);
  const facts: Fact[] = [];
  for (const field of record.fields)
    for (const rule of table.rulesOf(dialect, field.tag))
      for (const fact of reader.read(field, rule))
        if (fact.text || fact.ids?.length) facts.push(fact);
  return facts;
}
