import { figure, phrase } from '../../core/phrase.js';
import { Poll } from '../indexes/poll.js';
import { NONE } from '../indexes/tree.js';
import { saturate, type Signal } from './signal.js';

/** Where the words of this term have gone so far: to the class, its branch, its namesakes. */
export const mappedWords: Signal = {
  name: 'mappedWords',
  features: [
    'workspaceSize',
    'classUsed',
    'classSize',
    'branchSize',
    'parentSize',
    'fieldShare',
    'hasDirect',
    'directShare',
    'cosine*',
    'votes',
    'softVotes*',
    'strongest',
    'head',
    'lead',
    'covered',
    'coveredWithPath*',
    'branchCosine',
    'branchVotes',
    'parentCosine*',
    'parentVotes*',
    'parentHead',
    'parentLead',
    'parentCovered',
    'grandparentCosine',
    'grandparentVotes',
    'fieldCosine*',
    'fieldVotes',
    'topVotes*',
    'namesakeCosine',
    'namesakeVotes',
    'namesakeHead'
  ],
  reader({ tree, grams, precedents }, inquiry) {
    const { ownTexts, branchTexts } = precedents.tally;
    const poll = new Poll(precedents.tally, grams, inquiry);
    const { own, branch } = poll;
    return {
      measure({ rows, width }, column) {
        const { mappedCount, directCounts } = precedents;
        if (!mappedCount) return;
        const { above, nodes, candidates } = inquiry;
        for (let slot = 0; slot < candidates; slot++) {
          if (tree.namesakes[nodes[slot]] !== NONE) inquiry.seat(tree.namesakes[nodes[slot]]);
        }
        poll.take();
        const workspaceSize = Math.min(1, Math.log(1 + mappedCount) / 9);
        for (let slot = 0; slot < candidates; slot++) {
          const id = nodes[slot];
          const parent = above[slot] === NONE ? slot : above[slot];
          const grandparent = above[parent] === NONE ? parent : above[parent];
          const namesake = tree.namesakes[id] === NONE ? slot : inquiry.slotOf[tree.namesakes[id]];
          let [field, top] = [slot, slot];
          while (above[top] !== NONE) [field, top] = [top, above[top]];
          let at = slot * width + column;
          rows[at++] = workspaceSize;
          rows[at++] = saturate(ownTexts[id], 1);
          rows[at++] = saturate(ownTexts[id], 15);
          rows[at++] = saturate(branchTexts[id] - ownTexts[id], 10);
          rows[at++] = saturate(branchTexts[nodes[parent]], 10);
          rows[at++] = saturate(branchTexts[nodes[field]], 3);
          rows[at++] = saturate(directCounts[id], 0.5);
          rows[at++] = directCounts[id] / (ownTexts[id] + 1);
          rows[at++] = own.cosine[slot];
          rows[at++] = own.votes[slot];
          rows[at++] = own.softVotes[slot];
          rows[at++] = own.strongest[slot];
          rows[at++] = Math.sqrt(own.head[slot]);
          rows[at++] = Math.sqrt(own.lead[slot]);
          rows[at++] = inquiry.coverage(own.found[slot]);
          rows[at++] = inquiry.coverage(own.found[slot] | inquiry.foundOnPath[slot]);
          rows[at++] = branch.cosine[slot];
          rows[at++] = branch.softVotes[slot];
          rows[at++] = branch.cosine[parent];
          rows[at++] = branch.softVotes[parent];
          rows[at++] = branch.head[parent];
          rows[at++] = branch.lead[parent];
          rows[at++] = inquiry.coverage(branch.found[parent]);
          rows[at++] = branch.cosine[grandparent];
          rows[at++] = branch.votes[grandparent];
          rows[at++] = branch.cosine[field];
          rows[at++] = branch.votes[field];
          rows[at++] = branch.votes[top];
          rows[at++] = branch.cosine[namesake];
          rows[at++] = branch.softVotes[namesake];
          rows[at] = Math.sqrt(branch.head[namesake]);
        }
      },
      explain(slot, evidence) {
        const count = ownTexts[inquiry.nodes[slot]];
        if (evidence.length || count < 2 || !own.found[slot]) return;
        evidence.push(
          phrase(
            `The ${figure(count)} terms in this class share some of its wording`,
            `该类已有的 ${figure(count)} 个主题词与它有部分字词相同`
          )
        );
      }
    };
  }
};
