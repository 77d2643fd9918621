import { phrase } from '../../core/phrase.js';
import { agreement, STATE_NAMES } from '../state.js';
import type { Check } from './check.js';

const REASON = phrase(
  'The finer relation implies the coarser one, so nothing is lost.',
  '较专指的关系已包含较笼统的，不会丢失信息。'
);

export const uneven: Check<'uneven'> = {
  code: 'uneven',
  severity: 'warning',
  rule: 'CNKOS 11.5',
  title: STATE_NAMES.uneven,
  explanation: phrase(
    'The two directions agree, but one is more precise. The finer relation can stand for both.',
    '两个方向并不矛盾，但一方更专指。可统一采用较专指的关系。'
  ),
  inPair: (pair) => agreement(pair) === 'uneven',
  cure: (pair, cures) => cures.asStated(pair, REASON)
};
