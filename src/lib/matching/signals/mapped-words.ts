import { figure, phrase } from '../../core/phrase.js';
import {
  BY_HEAD,
  BY_LEAD,
  COSINE,
  GramVotes,
  MEASURES,
  SOFT_VOTES,
  STRONGEST,
  VOTES
} from '../indexes/gram-votes.js';
import { NONE } from '../indexes/tree.js';
import { saturate, type Signal } from './signal.js';

/** Where the words of this term have gone so far: to the class and to the branches above it. */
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
    'topVotes*'
  ],
  reader({ tree, grams, knownPairs }, shortlist) {
    const { ownTexts, branchTexts } = knownPairs.gramCounts.counts;
    const votes = new GramVotes(knownPairs.gramCounts, grams, shortlist);
    const { own, branch, ownFound, branchFound } = votes;
    return {
      measure({ rows, width }, column) {
        const { mappedCount, directCounts, unreached } = knownPairs;
        if (!mappedCount) return;
        const { above, nodes, candidates } = shortlist;
        votes.count();
        const workspaceSize = Math.min(1, Math.log(1 + mappedCount) / 9);
        for (let slot = 0; slot < candidates; slot++) {
          const id = nodes[slot];
          const parent = above[slot] === NONE ? slot : above[slot];
          const grandparent = above[parent] === NONE ? parent : above[parent];
          const field = shortlist.slotOf[tree.fields[id]];
          const top = above[field] === NONE ? field : above[field];
          let at = slot * width + column;
          rows[at++] = workspaceSize;
          rows[at++] = unreached.share;
          rows[at++] = unreached.at(id) ** 2;
          rows[at++] = saturate(ownTexts[id], 1);
          rows[at++] = saturate(ownTexts[id], 15);
          rows[at++] = saturate(branchTexts[id] - ownTexts[id], 10);
          rows[at++] = saturate(branchTexts[nodes[parent]], 10);
          rows[at++] = saturate(branchTexts[nodes[field]], 3);
          rows[at++] = saturate(directCounts[id], 0.5);
          rows[at++] = directCounts[id] / (ownTexts[id] + 1);
          rows[at++] = own[slot * MEASURES + COSINE];
          rows[at++] = own[slot * MEASURES + VOTES];
          rows[at++] = own[slot * MEASURES + SOFT_VOTES];
          rows[at++] = own[slot * MEASURES + STRONGEST];
          rows[at++] = Math.sqrt(own[slot * MEASURES + BY_HEAD]);
          rows[at++] = Math.sqrt(own[slot * MEASURES + BY_LEAD]);
          rows[at++] = shortlist.coverage(ownFound[slot]);
          rows[at++] = shortlist.coverage(ownFound[slot] | shortlist.foundOnPath[slot]);
          rows[at++] = branch[slot * MEASURES + COSINE];
          rows[at++] = branch[slot * MEASURES + SOFT_VOTES];
          rows[at++] = branch[parent * MEASURES + COSINE];
          rows[at++] = branch[parent * MEASURES + SOFT_VOTES];
          rows[at++] = branch[parent * MEASURES + BY_HEAD];
          rows[at++] = branch[parent * MEASURES + BY_LEAD];
          rows[at++] = shortlist.coverage(branchFound[parent]);
          rows[at++] = branch[grandparent * MEASURES + COSINE];
          rows[at++] = branch[grandparent * MEASURES + VOTES];
          rows[at++] = branch[field * MEASURES + COSINE];
          rows[at++] = branch[field * MEASURES + VOTES];
          rows[at] = branch[top * MEASURES + VOTES];
        }
      },
      explain(slot, evidence) {
        const count = ownTexts[shortlist.nodes[slot]];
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
