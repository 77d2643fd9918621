import { Poll } from '../indexes/poll.js';
import { Tally } from '../indexes/tally.js';
import { NONE } from '../indexes/tree.js';
import type { Signal } from './signal.js';

/** The field of a term, told by where in the schedule its words occur. */
export const branch: Signal = {
  name: 'branch',
  features: [
    'cosine',
    'votes',
    'parentCosine',
    'parentVotes',
    'fieldCosine*',
    'fieldVotes',
    'topCosine*',
    'topVotes'
  ],
  reader({ tree, grams, classes }, inquiry) {
    const tally = new Tally(tree, grams);
    for (const entry of classes.entries) tally.file(entry.grams, entry.id, 1);
    const poll = new Poll(tally, grams, inquiry);
    return {
      measure({ rows, width }, column) {
        poll.take();
        const { cosine, softVotes } = poll.branch;
        const { above } = inquiry;
        for (let slot = 0; slot < inquiry.candidates; slot++) {
          const parent = above[slot] === NONE ? slot : above[slot];
          let [field, top] = [slot, slot];
          while (above[top] !== NONE) [field, top] = [top, above[top]];
          let at = slot * width + column;
          rows[at++] = cosine[slot];
          rows[at++] = softVotes[slot];
          rows[at++] = cosine[parent];
          rows[at++] = softVotes[parent];
          rows[at++] = 2 * cosine[field];
          rows[at++] = softVotes[field];
          rows[at++] = 2 * cosine[top];
          rows[at] = softVotes[top];
        }
      }
    };
  }
};
