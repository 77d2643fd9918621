import { relationsOf } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { relate, remove } from '../cures/cure.js';
import { Links } from '../links.js';
import { broaderIn, closure, shortestPath } from '../walks.js';
import { quoted, route } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'The hierarchy already links the two, and says more than relatedMatch.',
  '两者已有等级关系，比相关映射更具体。'
);

export const relatedClash: Check<'related-clash'> = {
  code: 'related-clash',
  severity: 'error',
  rule: 'S27, S41',
  title: phrase('Related to an ancestor', '相关与等级矛盾'),
  explanation: phrase(
    'A concept cannot be both related to another and below it. broadMatch and narrowMatch count as hierarchy.',
    '两个概念之间不能既是相关关系又是等级关系；上位映射和下位映射也属于等级关系。'
  ),
  inLink: (from, to, holds, links) =>
    holds('relatedMatch') && (links.isBelow(from, to) || links.isBelow(to, from)),
  // The subject is the lower concept.
  *inVocabulary({ vocabulary }) {
    const broader = broaderIn(vocabulary);
    for (const { iri, related, broader: parents } of vocabulary.concepts.values()) {
      if (!related || !parents) continue;
      const above = closure(parents, broader);
      for (const other of related)
        if (other !== iri && above.has(other)) yield { subject: iri, object: other };
    }
  },
  describe(alignment, { subject, object = subject, side, assuming }) {
    if (side) {
      const [a, b] = [quoted(alignment, subject, side), quoted(alignment, object, side)];
      const path = shortestPath(subject, object, broaderIn(alignment[side])) ?? [subject, object];
      const up = route(alignment, path, side);
      return phrase(
        `${a.en} is related to ${b.en} and also lies under it: ${up.en}.`,
        `${a.zh}与${b.zh}既是相关关系，又是等级关系：${up.zh}。`
      );
    }
    const links = new Links(alignment, assuming);
    const path = shortestPath(subject, object, links.up) ?? shortestPath(object, subject, links.up);
    const up = path && route(alignment, path);
    return (
      up &&
      phrase(
        `Each of these lies under the next: ${up.en}. The first and the last cannot also be related.`,
        `${up.zh}逐级向上构成等级关系，首尾两者不能又是相关关系。`
      )
    );
  },
  cure(pair) {
    const own = relationsOf(pair).find((r) => r === 'broadMatch' || r === 'narrowMatch');
    return own ? relate(own, 0.6, REASON) : remove(0.6, REASON);
  }
};
