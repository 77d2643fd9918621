import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { FIRST_CLASSES } from '../indexes/known-pairs.js';
import { Leaders, Scores } from '../indexes/scores.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { listed, saturate, type Reader, type Measurements, type Signal } from './signal.js';

const BUDGET = 700;
const BUDGET_A_GRAM = 50;
const NEAREST = 12;
const NOMINEES = 26;
/** A term votes for its classes when it is this near, against the last of the nearest. */
const VOTING = 0.3;
/** Votes that sum to less than this point into their branches only weakly. */
const FAINT_VOTES = 0.4;
const WORTH_NAMING = 0.15;

class SimilarTermReader implements Reader {
  private readonly hits: Scores;
  private readonly votes: Scores;
  private nearest = new Leaders(NEAREST);

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    const { terms, classes } = indexes;
    this.hits = new Scores(terms.size);
    this.votes = new Scores(classes.size);
  }

  nominate(): void {
    const { knownPairs, terms, tree } = this.indexes;
    const { hits, votes, shortlist } = this;
    hits.clear();
    votes.clear();
    knownPairs.postings.search(
      shortlist.grams,
      BUDGET + BUDGET_A_GRAM * shortlist.grams.length,
      hits
    );
    const rough = new Leaders(NEAREST);
    const { touched, values, count } = hits;
    const { firstClasses } = knownPairs;
    const { inverseNorms } = terms;
    const { id: own, norm } = shortlist.term;
    const scale = 1 / norm;
    for (let i = 0; i < count; i++) {
      const term = touched[i];
      if (term !== own) rough.offer(term, (values[term] *= inverseNorms[term] * scale));
    }
    const least = VOTING * (rough.scores.at(-1) ?? 0);
    for (let i = 0; i < count; i++) {
      const term = touched[i];
      if (values[term] < least || term === own) continue;
      for (let at = term * FIRST_CLASSES; at < (term + 1) * FIRST_CLASSES; at++) {
        if (firstClasses[at] === NONE) break;
        votes.add(firstClasses[at], values[term] * values[term]);
      }
    }
    // The search skips some postings of common grams, so the nearest are measured again in full.
    this.nearest = new Leaders(NEAREST);
    for (const term of rough.ids) this.nearest.offer(term, shortlist.cosineWith(term));
    const nominees = votes.best(NOMINEES);
    const total = nominees.reduce((sum, id) => sum + votes.values[id], FAINT_VOTES);
    for (const id of nominees) {
      shortlist.nominate(id);
      for (let node = id; node !== NONE; node = tree.parents[node])
        shortlist.pulls.add(node, votes.values[id] / total);
    }
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist } = this;
    const { knownPairs, terms } = this.indexes;
    const { ids, scores } = this.nearest;
    if (!ids.length) return;
    const total = scores.reduce((sum, cosine) => sum + cosine ** 3, 0.01);
    ids.forEach((term, rank) => {
      const cosine = scores[rank];
      const ratio = shortlist.term.norm * terms.inverseNorms[term];
      const { classes, direct } = knownPairs.of(term);
      for (const id of classes) {
        const slot = shortlist.candidateSlot(id);
        if (slot === NONE) continue;
        const at = slot * width + column;
        if (rows[at] === 0) rows[at] = cosine;
        rows[at + 1] += (cosine * cosine * cosine) / total;
        rows[at + 2] = Math.max(rows[at + 2], cosine / ratio);
        if (direct.includes(id)) rows[at + 3] = Math.max(rows[at + 3], cosine);
      }
    });
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      const votes = this.votes.values[shortlist.nodes[slot]];
      rows[slot * width + column + 4] = saturate(Math.sqrt(votes), 0.3);
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { knownPairs, terms } = this.indexes;
    const { ids, scores } = this.nearest;
    const id = this.shortlist.nodes[slot];
    const here = ids.filter(
      (term, rank) => scores[rank] >= WORTH_NAMING && knownPairs.of(term).classes.includes(id)
    );
    if (!here.length) return;
    const { en, zh } = listed(here.map((term) => terms.at(term).concept));
    const count = here.length === 1 ? 'A similar term is' : `${here.length} similar terms are`;
    evidence.push(
      phrase(`${count} in this class: ${en}`, `该类已有 ${here.length} 个相似的主题词：${zh}`)
    );
  }
}

/** The classes of the mapped terms that are worded most like this one. */
export const similarTerms: Signal = {
  name: 'similarTerms',
  features: ['nearest*', 'votes', 'holdsTerm', 'nearestDirect', 'allVotes*'],
  reader: (indexes, shortlist) => new SimilarTermReader(indexes, shortlist)
};
