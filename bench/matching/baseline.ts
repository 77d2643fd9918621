import levenshtein from 'fast-levenshtein';
import { caption, type Concept } from '../../src/lib/core/concept.js';
import type { Proposal } from '../../src/lib/core/proposal.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Leaders } from '../../src/lib/matching/indexes/scores.js';

const labelOf = (concept: Concept): string => caption(concept).toLowerCase();

/** The baseline: one label of a term against one label of every class, by edit distance. */
export function allPairs(target: Vocabulary): (term: Concept) => Proposal[] {
  const classes = [...target.concepts.values()];
  const captions = classes.map(labelOf);
  return (term) => {
    const label = labelOf(term);
    const nearest = new Leaders(10);
    for (let i = 0; i < captions.length; i++) {
      const longer = Math.max(label.length, captions[i].length, 1);
      nearest.offer(i, 1 - levenshtein.get(label, captions[i]) / longer);
    }
    return nearest.ids.map((i, rank) => ({
      source: term.iri,
      target: classes[i].iri,
      relation: 'closeMatch',
      confidence: nearest.scores[rank],
      evidence: []
    }));
  };
}
