import { phrase } from '../../core/phrase.js';
import { agreement, STATE_NAMES } from '../state.js';
import type { Check } from './check.js';

const REASON = phrase(
  'A mapping implies its inverse (S43, S44).',
  '有了一个方向，另一个方向即可推出。'
);

export const oneWay: Check<'one-way'> = {
  code: 'one-way',
  severity: 'warning',
  rule: 'S43, S44',
  title: STATE_NAMES['one-way'],
  explanation: phrase(
    'Only one vocabulary states the mapping, so a reader of the other cannot find it.',
    '只有一方词表声明了该映射，从另一方查不到。'
  ),
  inPair: (pair) => agreement(pair) === 'one-way',
  cure: (pair, cures) => cures.asStated(pair, REASON)
};
