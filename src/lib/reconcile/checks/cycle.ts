import { phrase } from '../../core/phrase.js';
import { relate } from '../cures/cure.js';
import { Links } from '../links.js';
import { states } from '../state.js';
import { broaderIn, Rings, shortestPath, type Step } from '../walks.js';
import { route } from '../wording.js';
import type { Check } from './check.js';

const REASON = phrase(
  'Concepts that lie under each other may mean nearly the same. Another link of the cycle may be the wrong one.',
  '互为上下位的概念可能含义相近；出错的也可能是循环中的其他环节。'
);

export const cycle: Check<'cycle'> = {
  code: 'cycle',
  severity: 'error',
  rule: 'S24, S41, O8',
  title: phrase('Hierarchy cycle', '等级循环'),
  explanation: phrase(
    'Going from broader concept to broader concept leads back to the start, so a concept lies above itself.',
    '沿上位关系逐级向上又回到起点，概念成了自己的上位概念。'
  ),
  // Every mapping on a cycle is reported, since any of them may be the wrong one.
  inLink: (from, to, holds, links) =>
    (holds('broadMatch') && links.isOnCycle(from, to)) ||
    (holds('narrowMatch') && links.isOnCycle(to, from)),
  // One finding for each tangle of concepts that lie above each other, with a way round it.
  *inVocabulary({ vocabulary }) {
    const broader = broaderIn(vocabulary);
    const rings = new Rings(broader);
    const reported = new Set<number | undefined>();
    for (const concept of vocabulary.concepts.values()) {
      const { iri } = concept;
      if (!concept.broader?.some((parent) => rings.closedBy(iri, parent))) continue;
      const ring = rings.ringOf(iri);
      if (reported.has(ring)) continue;
      reported.add(ring);
      const within: Step = (from) => broader(from).filter((to) => rings.ringOf(to) === ring);
      yield { subject: iri, values: shortestPath(iri, iri, within) };
    }
  },
  describe(alignment, { subject: a, object: b = a, side, values = [], assuming }, pair) {
    if (side) {
      const ring = route(alignment, values, side);
      return phrase(
        `Going up the hierarchy leads in a circle: ${ring.en}.`,
        `沿上位关系形成循环：${ring.zh}。`
      );
    }
    const { up } = new Links(alignment, assuming);
    const rises = pair ? states(pair, 'broadMatch') : up(a).includes(b);
    const back = (rises && shortestPath(b, a, up)) || shortestPath(a, b, up);
    const ring = back && route(alignment, a === b ? [a, a] : [...back, back[0]]);
    return (
      ring &&
      phrase(`Each of these lies under the next: ${ring.en}.`, `${ring.zh}逐级向上，又回到起点。`)
    );
  },
  cure: () => relate('closeMatch', 0.4, REASON)
};
