import { caption, printedNotation, type Concept } from '../../core/concept.js';
import { isNoMatch, relationsOf, type Pair } from '../../core/pair.js';
import { phrase, type Language, type Phrase } from '../../core/phrase.js';
import { relationName } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import { ROW_KEY } from '../../formats/tables/listing-mark.js';

// The columns of the tables by class and by term. This module is safe to import in the browser.

export const LAYOUTS = ['by-class', 'by-term'] as const;
export type Layout = (typeof LAYOUTS)[number];

export const LISTING_FORMATS = [
  { id: 'xlsx', extension: '.xlsx', title: phrase('Excel (XLSX)', 'Excel（XLSX）') },
  { id: 'csv', extension: '.csv', title: phrase('CSV', 'CSV') },
  { id: 'html', extension: '.html', title: phrase('HTML, to print', 'HTML（供打印）') }
] as const;
export type ListingFormat = (typeof LISTING_FORMATS)[number]['id'];

export type ListedSides = Record<Side, { title: string; numbered: boolean }>;

export const isTermsToClasses = ({ source, target }: ListedSides): boolean =>
  target.numbered && !source.numbered;

/** The side that a layout goes by. */
export function leadingSide(layout: Layout, { source, target }: ListedSides): Side {
  const isTurned = source.numbered && !target.numbered;
  return (layout === 'by-class') === isTurned ? 'source' : 'target';
}

export function titleOfListing(layout: Layout, sides: ListedSides): Phrase {
  if (isTermsToClasses(sides)) {
    return layout === 'by-class'
      ? phrase('Classes and their terms', '分类号—主题词对应表')
      : phrase('Terms and their classes', '主题词—分类号对应表');
  }
  const { source, target } = sides;
  const [first, second] =
    leadingSide(layout, sides) === 'source' ? [source, target] : [target, source];
  return phrase(`${first.title} to ${second.title}`, `${first.title}—${second.title} 对应表`);
}

export const END_FIELDS = ['sourceNumber', 'sourceName', 'targetNumber', 'targetName'] as const;

/** What a colleague may change. A row key holds a digest of each, in this order. */
export const EDITABLE = [...END_FIELDS, 'relation', 'main', 'note'] as const;
export type Editable = Record<(typeof EDITABLE)[number], string>;
export type Field = keyof Editable | 'state' | 'author' | 'date' | 'review' | 'key';

const HEADERS: Record<Field, Phrase> = {
  sourceNumber: phrase('Source number', '源编号'),
  sourceName: phrase('Source', '源词表'),
  targetNumber: phrase('Target number', '目标编号'),
  targetName: phrase('Target', '目标词表'),
  relation: phrase('Relation (source → target)', '关系（源→目标）'),
  main: phrase('Main mapping', '主要映射'),
  note: phrase('Note', '备注'),
  state: phrase('State', '状态'),
  author: phrase('Author', '映射者'),
  date: phrase('Date', '日期'),
  review: phrase('Review', '审核'),
  key: ROW_KEY
};

const CLASS_HEADERS: Partial<Record<Field, Phrase>> = {
  sourceName: phrase('Term', '主题词'),
  targetNumber: phrase('Class number', '分类号'),
  targetName: phrase('Caption', '类名'),
  main: phrase('Main class', '主要类号'),
  relation: phrase('Relation (term → class)', '关系（主题词→类目）')
};

export function headerOf(field: Field, sides: ListedSides, language: Language): string {
  if (isTermsToClasses(sides)) return (CLASS_HEADERS[field] ?? HEADERS[field])[language];
  const side = field === 'sourceName' ? 'source' : field === 'targetName' && 'target';
  return HEADERS[field][language] + (side ? `: ${sides[side].title}` : '');
}

export const fieldOf = (header: string): Field | undefined =>
  (Object.keys(HEADERS) as Field[]).find((field) =>
    [HEADERS[field], CLASS_HEADERS[field] ?? HEADERS[field]].some(({ en, zh }) =>
      [en, zh].includes(header.split(': ')[0])
    )
  );

export const NO_MATCH_CELL = phrase('no match', '无对应');
export const REJECT_CELL = phrase('rejected', '否决');
export const REMOVE_CELL = phrase('remove', '删除');

export function relationCell(pair: Pair, language: Language): string {
  if (pair.rejected) return REJECT_CELL[language];
  if (isNoMatch(pair)) return NO_MATCH_CELL[language];
  return relationsOf(pair)
    .map((one) => relationName(one)[language])
    .join(' / ');
}

/** `name` is for an end that no edition describes. */
export function endCells(
  concept: Concept | undefined,
  name: string,
  language: Language
): [number: string, name: string] {
  return concept ? [printedNotation(concept), caption(concept, language)] : ['', name];
}
