import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { readFrom } from '../../core/relations.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import { remove } from '../cures/cure.js';
import { Links } from '../links.js';
import { states } from '../state.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'The mapping to the more specific class already implies it.',
  '已映射到更专指的类目，此映射可由它推出。'
);

/** The side of the narrower concept, and the nearer concept that it is also mapped under. */
function nearerMapping(pair: Pair, links: Links): { side: Side; nearer: string } | undefined {
  for (const side of SIDES) {
    if (!states(pair, readFrom(side, 'broadMatch'))) continue;
    const nearer = links.impliedAbove(side, pair[side]).get(pair[otherSide(side)]);
    if (nearer !== undefined) return { side, nearer };
  }
  return undefined;
}

export const redundant: Check<'redundant'> = {
  code: 'redundant',
  severity: 'notice',
  rule: 'S24, S41',
  title: phrase('Redundant', '多余的映射'),
  explanation: phrase(
    'The concept is mapped under a class and also under one of its ancestors, which adds nothing.',
    '该概念同时上位映射到某类目及其上位类，后一条映射是多余的。'
  ),
  inPair: (pair, links) => !!nearerMapping(pair, links),
  describe(alignment, _, pair) {
    const found = pair && nearerMapping(pair, new Links(alignment));
    if (!found) return undefined;
    const lower = quoted(alignment, pair[found.side], found.side);
    const nearer = quoted(alignment, found.nearer);
    return phrase(
      `This follows from the mapping of ${lower.en} under ${nearer.en}.`,
      `${lower.zh}已上位映射到${nearer.zh}，本条可由此推出。`
    );
  },
  cure: () => remove(0.9, REASON)
};
