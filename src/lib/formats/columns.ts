import { phrase } from '../core/phrase.js';
import type { Side } from '../core/vocabulary.js';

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
  path: phrase('One level of the hierarchy', '某一级类目'),
  pathNumber: phrase('Class number of one level', '某一级的类号'),
  property: phrase('The RDF property that its header names', '表头所写的 RDF 属性')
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
  status: phrase('Status: approved, rejected or unchecked', '状态：通过、驳回或未审'),
  noMatch: phrase('“No match” flag', '“无对应”标记'),
  partial: phrase('Partial match flag', '部分对应标记'),
  vocabulary: phrase('The vocabulary of one end', '某一端所属的词表'),
  main: phrase('Main class', '主要类号'),
  automatic: phrase('Automatic', '自动'),
  queued: phrase('Awaiting review', '待复核'),
  tool: phrase('Tool', '工具'),
  appliedBy: phrase('Applied by', '执行人'),
  furtherDetails: phrase('Further details, as key=value', '其他信息（键=值）'),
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

/** A header that says in brackets how its column is read: `Old code [subject, target]`. */
export const markedHeader = (name: string, kind: ColumnKind | 'ignored', side?: Side): string =>
  `${name} [${kind}${side ? `, ${side}` : ''}]`.trim();

/** Undoes `markedHeader`. */
export function markOf(header: string): {
  name: string;
  kind?: ColumnKind | 'ignored';
  side?: Side;
} {
  const [, name, kind, side] = /^(.*)\[(\w+)(?:, (source|target))?\]$/s.exec(header) ?? [];
  if (name === undefined || !(kind === 'ignored' || isColumnKind(kind))) return { name: header };
  return { name: name.trim(), kind, side: side as Side | undefined };
}
