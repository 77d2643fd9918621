import { WHOLE } from '../indexes/habits.js';
import { NONE } from '../indexes/tree.js';
import { SHAPES, shapeOf } from '../text/wording.js';
import { saturate, type Signal } from './signal.js';

/** The share of the times that something held, drawn toward a fifth while the times are few. */
const rate = (held: number, times: number): number => (held + 0.3) / (times + 1.5);

/**
 * How the specialists have worked so far. Some classes take strings, or terms unlike their caption.
 * Some words, such as 中国, are nearly always on both sides of a mapping, and others may be missing.
 */
export const habits: Signal = {
  name: 'habits',
  features: [
    'shapeInClass',
    'shapeInBranch',
    'usualCosine',
    'aboveUsualCosine',
    'knownWords',
    'wordsMissed*',
    'mostMissed',
    'wordsMet'
  ],
  reader({ knownPairs }, shortlist) {
    const { ownTexts, branchTexts, totals } = knownPairs.gramCounts.counts;
    const { ownShapes, branchShapes, allShapes, cosines, onPath } = knownPairs.habits.counts;
    /** By the number of a bit of the term: how often the class or one above it has that gram. */
    const expected = new Float32Array(32);
    const telling = new Float32Array(32);
    return {
      measure({ rows, width }, column) {
        if (!knownPairs.mappedCount) return;
        const { term, nodes, above, places, bits, weights, allBits } = shortlist;
        const shape = shapeOf(term);
        const usual = (allShapes[shape] + 1) / allShapes.reduce((a, b) => a + b, SHAPES);
        let [all, known] = [1, 0];
        for (const gram of shortlist.grams) {
          const place = places[gram];
          if (!bits[place]) continue;
          const bit = 31 - Math.clz32(bits[place]);
          // A gram that no other concept has is not counted in the totals.
          expected[bit] = rate(onPath[gram], Math.max(onPath[gram], totals[gram]));
          telling[bit] = weights[place] * expected[bit];
          all += weights[place];
          if (totals[gram]) known += weights[place];
        }
        for (let slot = 0; slot < shortlist.candidates; slot++) {
          const id = nodes[slot];
          const parent = above[slot] === NONE ? id : nodes[above[slot]];
          const inBranch =
            (branchShapes[parent * SHAPES + shape] + 5 * usual) / (branchTexts[parent] + 5);
          const inClass = (ownShapes[id * SHAPES + shape] + 3 * inBranch) / (ownTexts[id] + 3);
          const usualCosine = (cosines[id] / WHOLE + 0.3) / (ownTexts[id] + 1);
          let at = slot * width + column;
          rows[at++] = saturate(inClass, usual);
          rows[at++] = saturate(inBranch, usual);
          rows[at++] = usualCosine;
          rows[at++] = saturate(shortlist.cosines[slot], usualCosine);
          rows[at++] = known / all;
          let [missed, most, met] = [0, 0, 0];
          for (let bit = 0, found = shortlist.foundOnPath[slot]; allBits >> bit; bit++) {
            const held = (found >> bit) & 1;
            met += held * telling[bit];
            missed += (1 - held) * expected[bit] ** 2;
            most = Math.max(most, (1 - held) * expected[bit]);
          }
          rows[at++] = 1 - saturate(missed, 1);
          rows[at++] = most;
          rows[at] = met / all;
        }
      }
    };
  }
};
