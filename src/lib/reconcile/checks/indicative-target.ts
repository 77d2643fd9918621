import type { Alignment } from '../../core/alignment.js';
import { isBuiltOn } from '../../core/building/writing.js';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'This neighbouring class has the same name, and can be used for classing.',
  '这一相邻类目与之同名，且可用于类分文献。'
);

const sideAtFault = (alignment: Alignment, pair: Pair): Side | undefined =>
  SIDES.findLast((side) => {
    const concept = alignment.concept(side, pair[side]);
    if (concept?.entryType === 'indicative') return true;
    // With F131.3 beside it, a mapping to F13/17 says where it is classed.
    return concept?.span && !(pair.givenNumber && isBuiltOn(pair.givenNumber, concept));
  });

export const indicativeTarget: Check<'indicative-target'> = {
  code: 'indicative-target',
  severity: 'notice',
  rule: 'CNKOS 12.1, 12.4',
  title: phrase('Indicative class or span', '映射到指示性类目或起止类'),
  explanation: phrase(
    'An indicative class or a span of numbers stands for a group of classes. Nothing is classed at it.',
    '指示性类目和类号范围只用来概括一组类目，本身不用于类分文献。'
  ),
  inPair: (pair, { alignment }) => !!sideAtFault(alignment, pair),
  describe(alignment, _, pair) {
    const side = pair && sideAtFault(alignment, pair);
    const name = side && quoted(alignment, pair[side], side);
    return (
      name &&
      phrase(
        `${name.en} stands for a group of classes, and nothing is classed at it.`,
        `${name.zh}只概括一组类目，不用于类分文献。`
      )
    );
  },
  cure(pair, cures) {
    const side = sideAtFault(cures.alignment, pair);
    if (!side) return undefined;
    const { broader = [], narrower = [] } = cures.alignment.concept(side, pair[side]) ?? {};
    return cures.moving(
      pair,
      side,
      cures.namesake(pair, side, [...narrower, ...broader]),
      0.7,
      REASON
    );
  }
};
