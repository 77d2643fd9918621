import { phrase } from '../../core/phrase.js';
import type { IndexedConcept } from '../text/wording.js';
import { listed, type Signal } from './signal.js';

const ALIKE = 0.25;
const PENALTY = 3;

/** A class that was rejected for a similar term is less likely for this one. */
export const rejections: Signal = {
  name: 'rejections',
  features: [],
  reader({ knownPairs, terms }, shortlist) {
    function nearestRejected(slot: number): IndexedConcept | undefined {
      let nearest: IndexedConcept | undefined;
      let best = ALIKE;
      for (const id of knownPairs.rejectedTerms.get(shortlist.nodes[slot]) ?? []) {
        const cosine = id === shortlist.term.id ? 0 : shortlist.cosineWith(id);
        if (cosine > best) [nearest, best] = [terms.at(id), cosine];
      }
      // That 客车厂 is not in the class 客车 says nothing against the term 客车.
      return shortlist.cosines[slot] < 0.99 ? nearest : undefined;
    }
    return {
      measure({ nudges }) {
        if (!knownPairs.rejectedTerms.size) return;
        for (let slot = 0; slot < shortlist.candidates; slot++) {
          const rejected = nearestRejected(slot);
          if (rejected) nudges[slot] -= PENALTY * shortlist.cosineWith(rejected.id);
        }
      },
      explain(slot, evidence) {
        const rejected = nearestRejected(slot);
        if (!rejected) return;
        const { en, zh } = listed([rejected.concept]);
        evidence.push(
          phrase(`Against: this class was rejected for ${en}`, `反证：${zh} 与该类的映射已被否决`)
        );
      }
    };
  }
};
