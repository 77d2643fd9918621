import { phrase } from '../../core/phrase.js';
import { agreement, STATE_NAMES } from '../state.js';
import type { Check } from './check.js';

export const conflict: Check<'conflict'> = {
  code: 'conflict',
  severity: 'error',
  rule: 'CNKOS 11.5',
  title: STATE_NAMES.conflict,
  explanation: phrase(
    'The pair holds two relations, and neither is a finer form of the other. Choose one relation for both directions.',
    '同一对概念之间有两种映射关系，且哪一种都不是另一种的细化。请选定一种关系，使两个方向一致。'
  ),
  inPair: (pair) => agreement(pair) === 'conflict',
  cure: (pair, cures) => cures.byEvidence(pair)
};
