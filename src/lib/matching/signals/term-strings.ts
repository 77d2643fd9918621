import { phrase } from '../../core/phrase.js';
import { isHan } from '../text/grams.js';
import { saturate, type Signal } from './signal.js';

/** A term string by its parts: the first names the subject, the others narrow it. */
export const termStrings: Signal = {
  name: 'termStrings',
  features: [
    'chinese',
    'length',
    'isString',
    'firstOnPath',
    'lastOnPath',
    'weakestOnPath',
    'meanOnPath*'
  ],
  reader(_, shortlist) {
    const parts = () => shortlist.term.names.filter(({ kind }) => kind === 'piece');
    return {
      measure({ rows, width }, column) {
        const { term, foundOnPath } = shortlist;
        const masks = parts().map(({ grams }) => shortlist.bitsOf(grams));
        const chinese = isHan(term.names[0]?.key.charCodeAt(0)) ? 1 : 0;
        const length = saturate(term.names[0]?.key.length ?? 0, chinese ? 4 : 14);
        const isString = term.concept.kind === 'compound' || (chinese && masks.length) ? 1 : 0;
        for (let slot = 0; slot < shortlist.candidates; slot++) {
          let at = slot * width + column;
          rows[at++] = chinese;
          rows[at++] = length;
          rows[at++] = isString;
          if (!masks.length) continue;
          let [weakest, sum, last] = [1, 0, 0];
          for (const mask of masks) {
            last = shortlist.coverage(foundOnPath[slot], mask);
            weakest = Math.min(weakest, last);
            sum += last;
          }
          rows[at++] = shortlist.coverage(foundOnPath[slot], masks[0]);
          rows[at++] = last;
          rows[at++] = weakest;
          rows[at] = sum / masks.length;
        }
      },
      explain(slot, evidence) {
        const all = parts();
        const held = all
          .filter(
            ({ grams }) =>
              shortlist.coverage(shortlist.foundOnPath[slot], shortlist.bitsOf(grams)) > 0.9
          )
          .map(({ written }) => written);
        if (held.length < 2) return;
        evidence.push(
          phrase(
            `The class and those above it name ${held.length} of the ${all.length} parts: ${held.join(', ')}`,
            `该类及其上位类含有 ${all.length} 个组配成分中的 ${held.length} 个：${held.join('、')}`
          )
        );
      }
    };
  }
};
