import { phrase } from '../../core/phrase.js';
import { relate } from '../cures/cure.js';
import { Links } from '../links.js';
import { shortestPath } from '../walks.js';
import { route } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'closeMatch agrees with the exactMatch. If the two really differ, weaken an exactMatch instead.',
  '近似映射与准确映射不矛盾；若两者确有差别，应改动准确映射。'
);

export const exactClash: Check<'exact-clash'> = {
  code: 'exact-clash',
  severity: 'error',
  rule: 'S45, S46',
  title: phrase('Clash with exactMatch', '准确映射矛盾'),
  explanation: phrase(
    'Two concepts that mean the same, directly or through a chain of exactMatch, cannot also be broader, narrower or related.',
    '两个概念既已直接或经传递构成准确映射，就不能再有上位、下位或相关映射。'
  ),
  // S46, with S43 for narrowMatch and S45 for chains
  inLink: (from, to, holds, links) =>
    (holds('broadMatch') || holds('narrowMatch') || holds('relatedMatch')) &&
    links.same(to).length > 0 &&
    links.equalsOf(to).has(from),
  describe(alignment, { subject, object = subject, assuming }) {
    const path = shortestPath(subject, object, new Links(alignment, assuming).same);
    const chain = path && route(alignment, path);
    return (
      chain &&
      phrase(
        `exactMatch makes these the same: ${chain.en}. They cannot also be broader, narrower or related.`,
        `${chain.zh}经准确映射而含义相同，不能再有上位、下位或相关映射。`
      )
    );
  },
  cure: () => relate('closeMatch', 0.5, REASON)
};
