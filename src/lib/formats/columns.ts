import { phrase } from '../core/phrase.js';

export const VOCABULARY_COLUMNS = {
  label: phrase('Term or caption', '主题词或类名'),
  notation: phrase('Class number of this class', '类号'),
  id: phrase('Identifier or IRI', '标识符或 IRI'),
  classNumber: phrase('Class numbers that the term maps to', '主题词对应的分类号'),
  broader: phrase('Broader term or parent class', '属（上位词、上位类）'),
  narrower: phrase('Narrower terms', '分（下位词）'),
  related: phrase('Related terms', '参（相关词）'),
  top: phrase('Top terms', '族（族首词）'),
  alt: phrase('Entry terms (used for)', '代（入口词）'),
  use: phrase('Use (this row is an entry term)', '用（本行是入口词）'),
  hidden: phrase('Hidden labels', '隐藏标签'),
  pinyin: phrase('Pinyin', '拼音'),
  english: phrase('English name', '英译名'),
  note: phrase('Scope note', '注释'),
  definition: phrase('Definition', '定义'),
  historyNote: phrase('History note', '历史注释'),
  entryType: phrase('Class entry type', '类目类型'),
  scheme: phrase('Auxiliary table', '附表'),
  level: phrase('Depth in the hierarchy', '层级'),
  path: phrase('One level of the hierarchy', '某一级类目')
} as const;

export const MAPPING_COLUMNS = {
  subject: phrase('Mapped from: IRI, class number or label', '映射起点：IRI、类号或名称'),
  relation: phrase('Relation', '映射关系'),
  object: phrase('Mapped to: IRI, class number or label', '映射终点：IRI、类号或名称'),
  confidence: phrase('Confidence', '置信度'),
  author: phrase('Author', '映射者'),
  date: phrase('Date', '日期'),
  justification: phrase('Justification', '依据'),
  reviewer: phrase('Reviewer', '审核人'),
  comment: phrase('Comment', '备注'),
  rejected: phrase('Rejected', '已否决'),
  main: phrase('Main class', '主要类号'),
  automatic: phrase('Automatic', '自动'),
  queued: phrase('Awaiting review', '待复核'),
  givenNumber: phrase('Class number as given', '原分类号')
} as const;

/** What a column of a table can hold. This module is safe to import in the browser. */
export const COLUMN_KINDS = { ...VOCABULARY_COLUMNS, ...MAPPING_COLUMNS };
export type ColumnKind = keyof typeof COLUMN_KINDS;
export type ColumnKinds = (ColumnKind | undefined)[];

export const isColumnKind = (name: string): name is ColumnKind => Object.hasOwn(COLUMN_KINDS, name);

/** Kinds in the syntax of `--columns`. `hasHeader` settles whether the first row is data. */
export function columnsOption(kinds: ColumnKinds, hasHeader?: boolean): string {
  const start = hasHeader === undefined ? '' : hasHeader ? 'header:' : 'noheader:';
  return start + kinds.map((kind) => kind ?? '').join(',');
}
