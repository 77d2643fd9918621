import type { Alignment } from '../../core/alignment.js';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { remove } from '../cures/cure.js';
import { STATE_NAMES } from '../state.js';
import type { Check } from './check.js';

const UNKNOWN = phrase('No concept resembles the missing one.', '找不到与缺失概念相似的概念。');

const missing = (alignment: Alignment, pair: Pair): Side[] =>
  SIDES.filter((side) => !alignment.concept(side, pair[side]));

export const dangling: Check<'dangling'> = {
  code: 'dangling',
  severity: 'error',
  rule: 'CNKOS 11.5',
  title: STATE_NAMES.dangling,
  explanation: phrase(
    'The mapping points to a concept that its vocabulary does not describe: a slip, a built number, or a concept of another edition.',
    '映射所指的概念在其词表中不存在，可能是笔误、组配类号，或其他版本的概念。'
  ),
  inAnyPair: (pair, { alignment }) => !pair.outdated && missing(alignment, pair).length > 0,
  describe(alignment, _, pair) {
    const iris = pair ? missing(alignment, pair).map((side) => pair[side]) : [];
    return phrase(`Nothing describes ${iris.join(' or ')}.`, `词表中没有 ${iris.join('、')}。`);
  },
  cure(pair, cures) {
    const [side] = missing(cures.alignment, pair);
    return side && (cures.toLikelyConcept(pair, side) ?? remove(0.3, UNKNOWN));
  }
};
