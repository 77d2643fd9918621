import { phrase, type Phrase } from '../../core/phrase.js';
import { isRelation, type Relation } from '../../core/relations.js';
import { COLUMN_KINDS } from '../columns.js';
import type { Dialect } from './record.js';

// This module is safe to import in the browser.

const { alt, hidden, english, pinyin, broader, narrower, related, top, use } = COLUMN_KINDS;
const { note, definition, historyNote, entryType } = COLUMN_KINDS;

/** What a field of a MARC record can hold. */
export const FIELD_KINDS = {
  id: phrase('Control number', '记录控制号'),
  uri: phrase('URI, or identifier elsewhere', 'URI 或其他标识符'),
  label: phrase('Heading', '标目'),
  class: phrase('Class number and caption', '类号与类名'),
  ...{ alt, hidden, english, pinyin },
  link: phrase('Link, of the kind that $5 or $w says', '参照，类型见 $5 或 $w'),
  ...{ broader, narrower, related, top, use },
  ...{ note, definition, historyNote },
  remark: phrase('General note', '一般附注'),
  editorialNote: phrase('Editorial note', '编目员附注'),
  entryType,
  classNumber: phrase('CLC number', '中图法分类号'),
  lccas: phrase('LCCAS number', '科图法分类号'),
  udc: phrase('UDC number', 'UDC 分类号'),
  ddc: phrase('DDC number', 'DDC 分类号'),
  lcc: phrase('LCC number', 'LCC 分类号'),
  otherNumber: phrase('Number in the scheme that $2 names', '$2 所指分类法的类号'),
  mapping: phrase('Term of another vocabulary', '其他词表的主题词'),
  indexTerm: phrase('Index term: entry term and mapping', '索引词：入口词及映射'),
  subject: phrase('Subject of the book', '文献的主题'),
  ignored: phrase('Not used', '不使用')
} as const;
export type FieldKind = keyof typeof FIELD_KINDS;

export interface FieldRule {
  /** X stands for any digit. */
  tag: string;
  kind: FieldKind;
  /** The subfields that give the text, where not the kind's usual ones. */
  codes?: string;
  /** One character of a coded value, from 0. */
  position?: number;
  /** For a class number or a mapping whose field names none in $4. */
  relation?: Relation;
  /** A user wrote it. */
  given?: true;
  /** The subfields that a user wants left out. */
  skipped?: string;
}

const UNIMARC_NUMBERS = '690=classNumber 692=lccas 675=udc 676=ddc 680=lcc 686=otherNumber';
const MARC21_LINKED = ['700', '710', '711', '730', '747', '748', '750', '751', '755'];
const MARC21_NOTES = '667=editorialNote 677=definition 680=note 681=remark 688=historyNote';

const each = (tags: string[], kind: FieldKind): string =>
  tags.map((tag) => `${tag}=${kind}`).join(' ');

/** In the syntax in which a user overrides them; docs/marc.md shows them. */
const TABLES: Record<Dialect, string> = {
  unimarcAuthority: `001=id 003=uri 2XX=label 4XX=alt 5XX=link 7XX=alt 310=use
    300=remark 305=remark 320=remark 330=note 340=remark 356=remark 830=editorialNote ${UNIMARC_NUMBERS}`,
  unimarcClassification: `001=id 003=uri 250=class 330=note 353=note 553=link 830=editorialNote
    7XX=mapping`,
  unimarcBibliographic: `001=id 60X=subject 610=subject ${UNIMARC_NUMBERS}`,
  marc21Authority: `001=id 024=uri 1XX=label 4XX=alt 5XX=link 260=use ${each(MARC21_LINKED, 'mapping')}
    053=lcc:exactMatch 065=otherNumber:exactMatch 080=udc:exactMatch 083=ddc:exactMatch 690=classNumber
    360=remark 670=remark 678=remark 682=historyNote ${MARC21_NOTES}`,
  marc21Classification: `001=id 024=uri 153=class 253=note 353=note 553=link 683=editorialNote
    684=editorialNote 685=historyNote ${MARC21_NOTES} ${each(MARC21_LINKED, 'indexTerm')} 753=alt`,
  marc21Bibliographic: `001=id ${each(['600', '610', '611', '630', '650', '651', '653'], 'subject')}
    050=lcc 080=udc 082=ddc 084=otherNumber`
};

const RULE = /^([\dA-Za-z]{3})((?:\$?[\dA-Za-z])*)(?:\/(\d{1,2}))?=(\w+)(?::(\w+))?$/;

const isFieldKind = (name: string): name is FieldKind => Object.hasOwn(FIELD_KINDS, name);

const itemsOf = (text: string): string[] =>
  text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s,，]+/)
    .filter(Boolean);

function ruleOf(item: string): FieldRule | undefined {
  const [, tag, codes, position, kind = '', relation] = RULE.exec(item) ?? [];
  if (!isFieldKind(kind) || (codes && !codes.startsWith('$'))) return undefined;
  if (relation !== undefined && !isRelation(relation)) return undefined;
  if (kind === 'ignored' && position !== undefined) return undefined;
  return {
    tag: tag.toUpperCase(),
    kind,
    codes: codes.replaceAll('$', '') || undefined,
    position: position === undefined ? undefined : Number(position),
    relation
  };
}

/** Why this is no list of overrides, if it is none. */
export function faultIn(overrides: string, flag: Phrase): Phrase | undefined {
  const item = itemsOf(overrides).find((one) => !ruleOf(one));
  const kinds = Object.keys(FIELD_KINDS).join(', ');
  return item === undefined
    ? undefined
    : phrase(
        `“${item}” does not say what a MARC field holds${flag.en}. Write 686=classNumber or 330$a=note, with one of ${kinds}`,
        `“${item}”没有说明 MARC 字段的内容${flag.zh}。请写成 686=classNumber 或 330$a=note 的形式，可选：${kinds}`
      );
}

/** The overrides with one more, for a whole field. */
export const withField = (overrides: string | undefined, tag: string, kind: string): string =>
  [...itemsOf(overrides ?? '').filter((item) => !item.startsWith(tag)), `${tag}=${kind}`].join(',');

const fits = (rule: FieldRule, tag: string): boolean =>
  [...rule.tag].every((digit, at) => digit === tag[at] || (digit === 'X' && /\d/.test(tag[at])));

/** What each field holds: the usual table of each dialect, under a user's overrides. */
export class FieldTable {
  private readonly overrides: FieldRule[];
  private readonly known = new Map<Dialect, Map<string, FieldRule[]>>();

  constructor(overrides = '') {
    this.overrides = itemsOf(overrides).flatMap((item) => {
      const rule = ruleOf(item);
      return rule ? { ...rule, given: true as const } : [];
    });
  }

  /** An override for a whole field replaces its rule. One for a part of it adds to that. */
  rulesOf(dialect: Dialect, tag: string): FieldRule[] {
    let byTag = this.known.get(dialect);
    if (!byTag) this.known.set(dialect, (byTag = new Map()));
    let rules = byTag.get(tag);
    if (rules) return rules;
    rules = itemsOf(TABLES[dialect]).flatMap((item) => ruleOf(item) ?? []);
    rules = rules.filter((rule) => fits(rule, tag));
    for (const given of this.overrides.filter((rule) => fits(rule, tag))) {
      const isPart = (given.codes ?? given.position) !== undefined;
      rules =
        given.kind === 'ignored' && given.codes
          ? rules.map((rule) => ({ ...rule, skipped: `${rule.skipped ?? ''}${given.codes}` }))
          : [...rules.filter(({ kind }) => isPart && kind !== given.kind), given];
    }
    byTag.set(tag, (rules = rules.filter(({ kind }) => kind !== 'ignored')));
    return rules;
  }

  /** The tags that a user gave to fields of this kind, the latest first. */
  givenTags(kind: FieldKind): string[] {
    const rules = this.overrides.filter((rule) => rule.kind === kind && !rule.tag.includes('X'));
    return rules.map(({ tag }) => tag).reverse();
  }
}
