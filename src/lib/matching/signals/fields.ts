import { mean, range } from 'd3-array';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { Leaders, Scores } from '../indexes/scores.js';
import type { Guess } from '../indexes/source-fields.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { isWhole } from '../text/wording.js';
import { listed, saturate, type Measurements, type Reader, type Signal } from './signal.js';

const LINKS = ['broader', 'narrower', 'related'] as const;
const MOST_PER_LINK = 16;
const NOMINEES = 6;
/** A large branch gathers votes by its size alone. */
const BY_SIZE = 0.2;
const AMONG_NAMESAKES = 2;
const WORTH_SAYING = 0.5;

class FieldReader implements Reader {
  /** By class: the votes for anything in its branch, each voter giving its best there. */
  private readonly votes: Scores;
  private readonly lastVoter: Int32Array;
  private voters = 0;
  private cast = 0;
  private linked: number[] = [];

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    this.votes = new Scores(indexes.classes.size);
    this.lastVoter = new Int32Array(indexes.classes.size);
  }

  nominate(): void {
    const { votes, shortlist } = this;
    const { links, tree, guesses } = this.indexes;
    const { term } = shortlist;
    votes.clear();
    this.cast = 0;
    this.linked = [];
    for (const link of LINKS) {
      const others = links.of(term.id, link, MOST_PER_LINK);
      for (const other of others) {
        if (other === term.id) continue;
        this.linked.push(other);
        this.vote(this.classesOf(other), 1 / Math.sqrt(others.length));
      }
    }
    const synonyms = term.names.length > 1 && isWhole(term.names[1]);
    if (synonyms) for (const id of guesses.of(term).ids) shortlist.nominate(id);
    if (!this.linked.length) return;
    this.vote(guesses.of(term), 1);
    const leaders = new Leaders(NOMINEES);
    for (const id of votes.touched.subarray(0, votes.count)) {
      shortlist.pulls.add(id, votes.values[id] / this.cast);
      if (tree.sizes[id] > 1) leaders.offer(id, votes.values[id] / tree.sizes[id] ** BY_SIZE);
    }
    for (const id of leaders.ids) shortlist.nominate(id);
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist, cast } = this;
    const { values } = this.votes;
    const { parents, fields, sizes } = this.indexes.tree;
    const { density, drawn } = this.indexes.guesses.sourceFields;
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      const id = shortlist.nodes[slot];
      const parent = parents[id] === NONE ? id : parents[id];
      const grandparent = parents[parent] === NONE ? parent : parents[parent];
      const top = parents[fields[id]] === NONE ? fields[id] : parents[fields[id]];
      let at = slot * width + column;
      rows[at++] = saturate(drawn[id], 1);
      rows[at++] = saturate(density[parent], 3);
      rows[at++] = saturate(density[fields[id]], 1.5);
      rows[at++] = saturate(density[top], 1);
      if (!cast) continue;
      rows[at++] = saturate(cast, 1);
      rows[at++] = values[id] / cast;
      rows[at++] = values[id] / cast / sizes[id] ** BY_SIZE;
      rows[at++] = values[parent] / cast;
      rows[at++] = values[grandparent] / cast;
      rows[at++] = values[fields[id]] / cast;
      rows[at] = values[top] / cast;
    }
  }

  /** Classes with the term's very name differ only by their branches, so there the votes count for more. */
  settle(scores: Float32Array): void {
    const { shortlist, cast } = this;
    if (!cast) return;
    const { parents } = this.indexes.tree;
    const { key } = shortlist.term.names[0] ?? {};
    const namesakes = range(shortlist.candidates).filter(
      (slot) => shortlist.cosines[slot] > 0 && shortlist.classAt(slot).names[0]?.key === key
    );
    const shareOf = (slot: number) =>
      (this.votes.values[parents[shortlist.nodes[slot]]] ?? 0) / cast;
    const usual = mean(namesakes, shareOf) ?? 0;
    for (const slot of namesakes) scores[slot] += AMONG_NAMESAKES * (shareOf(slot) - usual);
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { tree, terms, classes } = this.indexes;
    if (this.linked.length < 2) return;
    let branch = this.shortlist.nodes[slot];
    while (branch !== NONE && this.votes.values[branch] < WORTH_SAYING * this.cast)
      branch = tree.parents[branch];
    if (branch === NONE) return;
    const inside = [...new Set(this.linked)].filter((other) =>
      this.classesOf(other).ids.some((id) => tree.within(id, branch))
    );
    if (inside.length < 2) return;
    const names = listed(inside.map((other) => terms.conceptAt(other)));
    const { en, zh } = listed([classes.at(branch).concept]);
    evidence.push(
      phrase(`Its linked terms point to ${en}: ${names.en}`, `其关联词指向 ${zh}：${names.zh}`)
    );
  }

  private classesOf(term: number): Guess {
    const { classes } = this.indexes.knownPairs.of(term);
    return classes.length
      ? { ids: classes, scores: classes.map(() => 1) }
      : this.indexes.guesses.at(term);
  }

  private vote({ ids, scores }: Guess, weight: number): void {
    const { lastVoter } = this;
    const { parents } = this.indexes.tree;
    const voter = (this.voters = (this.voters + 1) | 0);
    this.cast += weight * (scores[0] ?? 0);
    ids.forEach((id, rank) => {
      for (let node = id; node !== NONE && lastVoter[node] !== voter; node = parents[node]) {
        lastVoter[node] = voter;
        this.votes.add(node, weight * scores[rank]);
      }
    });
  }
}

/** The branch that the term's linked terms agree on, and the branches that the whole source lies in. */
export const fields: Signal = {
  name: 'fields',
  features: [
    'sourceDrawn',
    'sourceInParent',
    'sourceInField',
    'sourceInTop',
    'votesCast',
    'branchVotes',
    'narrowVotes*',
    'parentVotes',
    'grandparentVotes',
    'fieldVotes*',
    'topVotes'
  ],
  reader: (indexes, shortlist) => new FieldReader(indexes, shortlist)
};
