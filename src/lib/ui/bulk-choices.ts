import { relationName, type Relation } from '$lib/core/relations.js';
import type { BulkRequest, Filter, ListName } from '$lib/decisions/requests.js';
import { RELATION_KEYS } from './keys.js';
import { t } from './words.js';

export type BulkChoice =
  'suggested' | 'approve' | 'waive' | 'remove' | 'flag' | 'unflag' | Relation;

/** What can be done to a whole selection, with the words for it. */
export function bulkChoices(
  list: ListName,
  filter: Filter,
  { areTicked, mayApprove }: { areTicked: boolean; mayApprove?: boolean }
): [BulkChoice, string][] {
  const all: [BulkChoice, string, boolean][] = [
    [
      'suggested',
      list === 'proposals'
        ? t('Accept each as proposed', '按建议逐条接受')
        : t('Apply each suggested cure', '采用各自的处理建议'),
      list !== 'mappings'
    ],
    ['approve', t('Approve', '审核通过'), !!mayApprove],
    ...RELATION_KEYS.map(([, relation]): [BulkChoice, string, boolean] => [
      relation,
      t(`Set all to ${relation}`, `全部设为${relationName(relation).zh}`),
      // exactMatch is transitive, so it is given only to pairs that somebody has looked at.
      relation !== 'exactMatch' || areTicked
    ]),
    ['flag', t('Flag for later', '标记为待办'), list !== 'proposals'],
    ['unflag', t('Take the flag off', '取消待办标记'), list === 'mappings'],
    ['waive', t('Waive', '忽略'), list === 'findings' && !filter.waived],
    ['remove', t('Remove the pairs', '删除这些映射'), list !== 'proposals']
  ];
  return all.filter(([, , offered]) => offered).map(([choice, label]) => [choice, label]);
}

export function operationOf(choice: BulkChoice, reason: string): BulkRequest['operation'] {
  if (choice === 'waive') return { type: choice, reason };
  if (choice === 'flag' || choice === 'unflag') return { type: 'flag', flagged: choice === 'flag' };
  if (choice === 'suggested' || choice === 'approve' || choice === 'remove')
    return { type: choice };
  return { type: 'relate', relation: choice };
}
