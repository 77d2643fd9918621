import type { Alignment } from '../../core/alignment.js';
import { isMapped, withEnd, type Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { joined, quoted } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'An alternative class and its regular class hold the same subject.',
  '交替类目与其使用类目的主题相同。'
);

const regularOf = (alignment: Alignment, pair: Pair, side: Side): string[] =>
  alignment.concept(side, pair[side])?.regular ?? [];

const sideAtFault = (alignment: Alignment, pair: Pair): Side | undefined =>
  SIDES.findLast((side) => {
    const regular = regularOf(alignment, pair, side);
    const isMissing = (iri: string): boolean => {
      const { source, target } = withEnd(pair, side, iri);
      const other = alignment.get(source, target);
      return !other || !isMapped(other);
    };
    // A schedule that does not name the regular class leaves nothing to look for.
    return regular.length > 0 && regular.every(isMissing);
  });

export const alternativeTarget: Check<'alternative-target'> = {
  code: 'alternative-target',
  severity: 'notice',
  rule: 'CNKOS 12.1, C7',
  title: phrase('Alternative class only', '仅映射到交替类目'),
  explanation: phrase(
    'The concept is mapped to an alternative class, but not to the regular class that most libraries use.',
    '该概念映射到了交替类目，却没有映射到多数图书馆采用的使用类目。'
  ),
  inPair: (pair, { alignment }) => !!sideAtFault(alignment, pair),
  describe(alignment, _, pair) {
    const side = pair && sideAtFault(alignment, pair);
    if (!side) return undefined;
    const name = quoted(alignment, pair[side], side);
    const regular = joined(
      regularOf(alignment, pair, side).map((iri) => quoted(alignment, iri, side))
    );
    return phrase(
      `${name.en} is an alternative to ${regular.en}, to which there is no mapping.`,
      `${name.zh}是交替类目，宜入${regular.zh}，但没有到后者的映射。`
    );
  },
  cure(pair, cures) {
    const side = sideAtFault(cures.alignment, pair);
    if (!side) return undefined;
    const [to] = regularOf(cures.alignment, pair, side);
    const moved = cures.moving(pair, side, to, 0.85, REASON);
    if (moved?.edit.kind !== 'move') return undefined;
    const { source, target } = withEnd(pair, side, to);
    return { ...moved, edit: { kind: 'add', source, target, relation: moved.edit.relation } };
  }
};
