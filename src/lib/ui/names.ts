import type { ConceptKind, EntryType } from '$lib/core/concept.js';
import { phrase, type Phrase } from '$lib/core/phrase.js';
import type { Side } from '$lib/core/vocabulary.js';

import type { LinkKind } from '$lib/server/queries/concepts.js';
import type { Filter } from '$lib/decisions/requests.js';

export { STATE_NAMES } from '$lib/reconcile/state.js';

type Names<Key extends string | undefined> = Record<NonNullable<Key>, Phrase>;

export const SIDE_NAMES: Names<Side> = {
  source: phrase('Source', '源词表'),
  target: phrase('Target', '目标词表')
};

export const ORIGIN_NAMES: Names<Filter['origin']> = {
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

export const ENTRY_NAMES: Names<EntryType> = {
  alternative: phrase('Alternative class', '交替类目'),
  discontinued: phrase('Discontinued class', '停用类目'),
  indicative: phrase('Indicative class', '指示性类目'),
  cross: phrase('Cross class', '交叉类目')
};

export const LINK_NAMES: Names<LinkKind> = {
  broader: phrase('Broader', '属'),
  narrower: phrase('Narrower', '分'),
  related: phrase('Related', '参'),
  top: phrase('Top term', '族'),
  parts: phrase('Parts', '组配'),
  successors: phrase('Use', '改入'),
  regular: phrase('Regular', '宜入'),
  siblings: phrase('Siblings', '同位')
};

/** A class has no 属 and 分. */
export const CLASS_LINK_NAMES: Partial<Names<LinkKind>> = {
  broader: phrase('Broader', '上位类'),
  narrower: phrase('Narrower', '下位类'),
  related: phrase('See also', '参见'),
  siblings: phrase('Siblings', '同位类')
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
