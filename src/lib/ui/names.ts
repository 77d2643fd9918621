import type { EntryType } from '$lib/core/concept.js';
import { phrase } from '$lib/core/phrase.js';
import type { Side } from '$lib/core/vocabulary.js';
import type { Names } from '$lib/decisions/filter-names.js';
import type { LinkKind } from '$lib/server/queries/concepts.js';

export { FILTER_NAMES, KIND_NAMES, REVIEW_NAMES } from '$lib/decisions/filter-names.js';
export { STATE_NAMES } from '$lib/reconcile/state.js';

export const SIDE_NAMES: Names<Side> = {
  source: phrase('Source', '源词表'),
  target: phrase('Target', '目标词表')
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
