import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { FIRST_CLASSES } from '../indexes/known-pairs.js';
import { Leaders, Scores } from '../indexes/scores.js';
import { NONE } from '../indexes/tree.js';
import { MOST_SLOTS, type Shortlist } from '../shortlist.js';
import { listed, saturate, type Reader, type Measurements, type Signal } from './signal.js';

const BUDGET = 300;
const BUDGET_A_GRAM = 50;
const NEAREST = 30;
const NOMINEES = 28;
/** A term votes for its classes when it is this near, against the last of the nearest. */
const VOTING = 0.45;
const WORTH_NAMING = 0.15;

class SimilarTermReader implements Reader {
  private readonly hits: Scores;
  private readonly votes: Scores;
  private readonly siblingVotes = new Float32Array(MOST_SLOTS);
  private nearest = new Leaders(NEAREST);

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    const { terms, classes } = indexes;
    this.hits = new Scores(terms.concepts.length);
    this.votes = new Scores(classes.concepts.length);
  }

  nominate(): void {
    const { knownPairs, terms } = this.indexes;
    const { hits, votes, shortlist } = this;
    hits.clear();
    votes.clear();
    knownPairs.search(shortlist.grams, BUDGET + BUDGET_A_GRAM * shortlist.grams.length, hits);
    const rough = new Leaders(NEAREST);
    const { touched, values, count } = hits;
    const { firstClasses } = knownPairs;
    const scale = 1 / shortlist.term.norm;
    for (let i = 0; i < count; i++) {
      const term = touched[i];
      if (term !== shortlist.term.id)
        rough.offer(term, (values[term] *= terms.inverseNorms[term] * scale));
    }
    const least = VOTING * (rough.scores.at(-1) ?? 0);
    for (let i = 0; i < count; i++) {
      const term = touched[i];
      if (values[term] < least || term === shortlist.term.id) continue;
      for (let at = term * FIRST_CLASSES; at < (term + 1) * FIRST_CLASSES; at++) {
        if (firstClasses[at] === NONE) break;
        votes.add(firstClasses[at], values[term] * values[term]);
      }
    }
    // The search skips some postings of common grams, so the nearest are measured again in full.
    this.nearest = new Leaders(NEAREST);
    for (const term of rough.ids) this.nearest.offer(term, shortlist.cosineWith(term));
    for (const id of votes.best(NOMINEES)) shortlist.nominate(id);
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist, siblingVotes } = this;
    const { knownPairs, terms, tree } = this.indexes;
    const { ids, scores } = this.nearest;
    if (!ids.length) return;
    siblingVotes.fill(0, 0, shortlist.slots);
    const total = scores.reduce((sum, cosine) => sum + cosine ** 3, 0.01);
    ids.forEach((term, rank) => {
      const cosine = scores[rank];
      const vote = (cosine * cosine * cosine) / total;
      const ratio = shortlist.term.norm * terms.inverseNorms[term];
      const { classes, direct } = knownPairs.of(term);
      for (const id of classes) {
        const parent = tree.parents[id] === NONE ? NONE : shortlist.slotOf[tree.parents[id]];
        if (parent !== NONE) siblingVotes[parent] += vote;
        const slot = shortlist.candidateSlot(id);
        if (slot === NONE) continue;
        const at = slot * width + column;
        if (rows[at] === 0) rows[at] = cosine;
        else if (rows[at + 1] === 0) rows[at + 1] = cosine;
        rows[at + 2] += vote;
        rows[at + 3] = Math.max(rows[at + 3], cosine * ratio);
        rows[at + 4] = Math.max(rows[at + 4], cosine / ratio);
        rows[at + 5] = Math.max(rows[at + 5], cosine / classes.length);
        if (direct.includes(id)) rows[at + 6] = Math.max(rows[at + 6], cosine);
      }
    });
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      const at = slot * width + column;
      const parent = shortlist.above[slot];
      rows[at + 7] = saturate(Math.sqrt(this.votes.values[shortlist.nodes[slot]]), 0.3);
      rows[at + 8] = siblingVotes[slot];
      rows[at + 9] = parent === NONE ? 0 : Math.max(0, siblingVotes[parent] - rows[at + 2]);
      const above = parent === NONE ? NONE : shortlist.nodes[parent];
      rows[at + 10] = above === NONE ? 0 : saturate(Math.sqrt(this.votes.values[above]), 0.3);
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
    const { en, zh } = listed(here.map((term) => terms.concepts[term].concept));
    const count = here.length === 1 ? 'A similar term is' : `${here.length} similar terms are`;
    evidence.push(
      phrase(`${count} in this class: ${en}`, `该类已有 ${here.length} 个相似的主题词：${zh}`)
    );
  }
}

/** The classes of the mapped terms that are worded most like this one. */
export const similarTerms: Signal = {
  name: 'similarTerms',
  features: [
    'nearest*',
    'secondNearest',
    'votes',
    'insideTerm',
    'holdsTerm',
    'nearestUndivided',
    'nearestDirect',
    'allVotes*',
    'childVotes',
    'siblingVotes',
    'parentVotes'
  ],
  reader: (indexes, shortlist) => new SimilarTermReader(indexes, shortlist)
};
