import type { Alignment } from '../../core/alignment.js';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { REPLACEMENT_NAMED } from '../cures/cure.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

// The classification may be on either side.
const sideAtFault = (alignment: Alignment, pair: Pair): Side | undefined =>
  SIDES.findLast((side) => alignment.concept(side, pair[side])?.entryType === 'discontinued');

export const discontinuedTarget: Check<'discontinued-target'> = {
  code: 'discontinued-target',
  severity: 'warning',
  rule: 'CNKOS 12.1, C20',
  title: phrase('Discontinued class', '映射到停用类目'),
  explanation: phrase(
    'The class is no longer used. The mapping belongs with the class that replaces it.',
    '该类目已停用，应改为映射到其改入类目。'
  ),
  inPair: (pair, { alignment }) =>
    !pair.outdated?.some(({ change }) => change === 'discontinued') &&
    !!sideAtFault(alignment, pair),
  describe(alignment, _, pair) {
    const side = pair && sideAtFault(alignment, pair);
    const name = side && quoted(alignment, pair[side], side);
    return name && phrase(`${name.en} is discontinued.`, `${name.zh}已停用。`);
  },
  cure(pair, cures) {
    const side = sideAtFault(cures.alignment, pair);
    if (!side) return undefined;
    const successors = cures.alignment.concept(side, pair[side])?.successors ?? [];
    const to = cures.namesake(pair, side, successors) ?? successors[0];
    return cures.moving(pair, side, to, successors.length === 1 ? 0.9 : 0.5, REPLACEMENT_NAMED);
  }
};
