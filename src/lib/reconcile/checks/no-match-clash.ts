import type { Alignment } from '../../core/alignment.js';
import { endsWith, type Ends } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { NO_MATCH } from '../../core/statement.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

/** The side whose concept is said to have no match. */
export const unmatchedSide = (alignment: Alignment, pair: Ends): Side | undefined =>
  SIDES.find((side) => {
    const { source, target } = endsWith(side, pair[side], NO_MATCH);
    const said = alignment.get(source, target);
    return !!said && !said.rejected;
  });

export const noMatchClash: Check<'no-match-clash'> = {
  code: 'no-match-clash',
  severity: 'error',
  rule: 'SSSOM NoTermFound',
  title: phrase('Mapped, yet “no match”', '既有映射又标为无对应'),
  explanation: phrase(
    'The concept is said to have no match, and is mapped all the same. Choosing a relation ends the “no match”; removing the mapping keeps it.',
    '该概念已标为无对应，却又有映射。选定关系即取消“无对应”；删除映射则保留“无对应”。'
  ),
  inAnyPair: (pair, { alignment }) => !!unmatchedSide(alignment, pair),
  describe(alignment, _, pair) {
    const side = pair && unmatchedSide(alignment, pair);
    const name = side && quoted(alignment, pair[side], side);
    return (
      name && phrase(`${name.en} is also said to have no match.`, `${name.zh}同时被标为无对应。`)
    );
  }
};
