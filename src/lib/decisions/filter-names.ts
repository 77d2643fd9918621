import type { ConceptKind } from '../core/concept.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { relationName, RELATIONS } from '../core/relations.js';
import { CHECKS } from '../reconcile/checks/index.js';
import { STATE_NAMES } from '../reconcile/state.js';
import type { Filter } from './requests.js';

export type Names<Key extends string | undefined> = Record<NonNullable<Key>, Phrase>;

const ORIGIN_NAMES: Names<Filter['origin']> = {
  imported: phrase('Imported', '导入'),
  decided: phrase('Decided by a person', '人工决定'),
  automatic: phrase('Automatic', '自动处理')
};

export const REVIEW_NAMES: Names<Filter['review']> = {
  waiting: phrase('Awaiting review', '待审核'),
  unchecked: phrase('Not reviewed', '未经审核'),
  approved: phrase('Approved', '已通过'),
  returned: phrase('Returned', '已退回')
};

export const KIND_NAMES: Names<ConceptKind> = {
  concept: phrase('Topic', '普通概念'),
  compound: phrase('Term string', '主题词串'),
  general: phrase('General concept', '通用概念'),
  person: phrase('Person', '人物'),
  location: phrase('Place', '地名'),
  organization: phrase('Organization', '机构'),
  family: phrase('Family', '家族'),
  title: phrase('Title', '题名'),
  time: phrase('Time', '时间'),
  nationality: phrase('Nationality', '民族'),
  language: phrase('Language', '语种'),
  resourceType: phrase('Resource type', '资源类型'),
  mediaFormat: phrase('Media format', '载体格式')
};

export const FILTER_NAMES: Names<keyof Filter> = {
  code: phrase('Finding', '问题'),
  pattern: phrase('One pattern', '单个问题类型'),
  waived: phrase('Waived', '已忽略'),
  state: phrase('State', '状态'),
  relation: phrase('Relation', '关系'),
  within: phrase('Within class', '类目范围'),
  assignee: phrase('Assigned to', '负责人'),
  kind: phrase('Concept type', '概念类型'),
  min: phrase('Confidence ≥', '置信度 ≥'),
  max: phrase('Confidence ≤', '置信度 ≤'),
  origin: phrase('Origin', '来源'),
  review: phrase('Review', '审核'),
  flagged: phrase('Flagged for later', '待办'),
  author: phrase('Author', '操作人'),
  firstDay: phrase('From', '起始日'),
  lastDay: phrase('Until', '截止日'),
  text: phrase('Containing', '包含文字'),
  order: phrase('Order', '排序')
};

/** For the fields whose values are a closed list. */
export const FILTER_VALUES: Partial<Record<keyof Filter, Record<string, Phrase>>> = {
  code: Object.fromEntries(CHECKS.map(({ code, title }) => [code, title])),
  state: STATE_NAMES,
  relation: Object.fromEntries(RELATIONS.map((relation) => [relation, relationName(relation)])),
  kind: KIND_NAMES,
  origin: ORIGIN_NAMES,
  review: REVIEW_NAMES
};

/** One field of a filter as people read it. `within` is given the name of its class. */
export function filterInWords(field: keyof Filter, value: string): Phrase {
  const name = FILTER_NAMES[field];
  if (field === 'pattern' || field === 'waived' || field === 'flagged') return name;
  if (field === 'min' || field === 'max') {
    const share = `${Math.round(1000 * Number(value)) / 10}%`;
    return phrase(`${name.en} ${share}`, `${name.zh} ${share}`);
  }
  const known = Object.hasOwn(FILTER_VALUES[field] ?? {}, value) && FILTER_VALUES[field]?.[value];
  const { en, zh } = known || phrase(value, value);
  return phrase(`${name.en}: ${en}`, `${name.zh}：${zh}`);
}
