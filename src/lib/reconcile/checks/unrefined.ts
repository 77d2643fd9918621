import { phrase } from '../../core/phrase.js';
import { isUnrefined } from '../state.js';
import type { Check } from './check.js';

export const unrefined: Check<'unrefined'> = {
  code: 'unrefined',
  severity: 'notice',
  rule: 'CNKOS 11.5',
  title: phrase('Unrefined', '尚未细化'),
  explanation: phrase(
    'Both directions agree on a coarse relation, which does not say whether one concept is broader, narrower or related.',
    '两个方向一致，但仍是笼统的映射类型，未说明是上位、下位还是相关。'
  ),
  inPair: isUnrefined,
  cure: (pair, cures) => cures.byEvidence(pair)
};
