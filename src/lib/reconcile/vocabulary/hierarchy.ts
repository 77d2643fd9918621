import type { Vocabulary } from '../../core/vocabulary.js';
import { closure, Rings, shortestPath, type Step } from '../walks.js';
import type { VocabularyCheck } from './check.js';

export const broaderIn =
  (vocabulary: Vocabulary): Step =>
  (iri) =>
    vocabulary.concepts.get(iri)?.broader ?? [];

/** One finding for each tangle of concepts that lie above each other, with a way round it. */
export const cycles: VocabularyCheck = function* ({ vocabulary }) {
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
    yield { code: 'cycle', subject: iri, values: shortestPath(iri, iri, within) };
  }
};

// S27. The subject is the lower concept.
export const relatedAncestors: VocabularyCheck = function* ({ vocabulary }) {
  const broader = broaderIn(vocabulary);
  for (const { iri, related, broader: parents } of vocabulary.concepts.values()) {
    if (!related || !parents) continue;
    const above = closure(parents, broader);
    for (const other of related) {
      if (other !== iri && above.has(other)) {
        yield { code: 'related-clash', subject: iri, object: other };
      }
    }
  }
};
