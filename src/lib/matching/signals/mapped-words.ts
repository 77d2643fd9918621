import { figure, phrase } from '../../core/phrase.js';
import {
  BY_HEAD,
  BY_LEAD,
  COSINE,
  Poll,
  RETURNS,
  SOFT_VOTES,
  STRONGEST,
  VOTES
} from '../indexes/poll.js';
import { NONE } from '../indexes/tree.js';
import { saturate, type Signal } from './signal.js';

/** Where the words of this term have gone so far: to the class, its branch, its namesakes. */
export const mappedWords: Signal = {
  name: 'mappedWords',
  features: [
    'workspaceSize',
    'lopsided',
    'unreached',
    'classUsed',
    'classSize',
    'branchSize',
    'parentSize',
    'fieldUsed',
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
    const { own, branch, ownFound, branchFound } = poll;
    return {
      measure({ rows, width }, column) {
        const { mappedCount, directCounts, backlog } = precedents;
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
          const field = inquiry.slotOf[tree.fields[id]];
          const top = above[field] === NONE ? field : above[field];
          let at = slot * width + column;
          rows[at++] = workspaceSize;
          rows[at++] = backlog.share;
          rows[at++] = backlog.at(id) ** 2;
          rows[at++] = saturate(ownTexts[id], 1);
          rows[at++] = saturate(ownTexts[id], 15);
          rows[at++] = saturate(branchTexts[id] - ownTexts[id], 10);
          rows[at++] = saturate(branchTexts[nodes[parent]], 10);
          rows[at++] = saturate(branchTexts[nodes[field]], 3);
          rows[at++] = saturate(directCounts[id], 0.5);
          rows[at++] = directCounts[id] / (ownTexts[id] + 1);
          rows[at++] = own[slot * RETURNS + COSINE];
          rows[at++] = own[slot * RETURNS + VOTES];
          rows[at++] = own[slot * RETURNS + SOFT_VOTES];
          rows[at++] = own[slot * RETURNS + STRONGEST];
          rows[at++] = Math.sqrt(own[slot * RETURNS + BY_HEAD]);
          rows[at++] = Math.sqrt(own[slot * RETURNS + BY_LEAD]);
          rows[at++] = inquiry.coverage(ownFound[slot]);
          rows[at++] = inquiry.coverage(ownFound[slot] | inquiry.foundOnPath[slot]);
          rows[at++] = branch[slot * RETURNS + COSINE];
          rows[at++] = branch[slot * RETURNS + SOFT_VOTES];
          rows[at++] = branch[parent * RETURNS + COSINE];
          rows[at++] = branch[parent * RETURNS + SOFT_VOTES];
          rows[at++] = branch[parent * RETURNS + BY_HEAD];
          rows[at++] = branch[parent * RETURNS + BY_LEAD];
          rows[at++] = inquiry.coverage(branchFound[parent]);
          rows[at++] = branch[grandparent * RETURNS + COSINE];
          rows[at++] = branch[grandparent * RETURNS + VOTES];
          rows[at++] = branch[field * RETURNS + COSINE];
          rows[at++] = branch[field * RETURNS + VOTES];
          rows[at++] = branch[top * RETURNS + VOTES];
          rows[at++] = branch[namesake * RETURNS + COSINE];
          rows[at++] = branch[namesake * RETURNS + SOFT_VOTES];
          rows[at] = Math.sqrt(branch[namesake * RETURNS + BY_HEAD]);
        }
      },
      explain(slot, evidence) {
        const count = ownTexts[inquiry.nodes[slot]];
        if (evidence.length || count < 2 || !ownFound[slot]) return;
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
