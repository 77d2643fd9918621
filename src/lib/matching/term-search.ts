import type { Indexes } from './indexes/index.js';
import { byRarity, Postings, postingsOf } from './indexes/postings.js';
import { Leaders, Scores } from './indexes/scores.js';
import { NONE } from './indexes/tree.js';
import type { IndexedConcept } from './text/wording.js';

const BUDGET = 4000;
const PER_SEED = 40;
const MOST_SEEDS = 12;
const BY_MEMBER = 0.8;
const BY_LINK = 0.5;

/** Finds terms that may belong to a class, so that each can then be ranked in the usual way. */
export class TermSearch {
  private readonly postings: Postings;
  private readonly hits: Scores;

  constructor(private readonly indexes: Indexes) {
    this.postings = new Postings(postingsOf(indexes.terms, indexes.grams), indexes.grams);
    this.hits = new Scores(indexes.terms.size);
  }

  find(
    target: IndexedConcept,
    most: number,
    admits: (term: IndexedConcept) => boolean
  ): IndexedConcept[] {
    const { alignment, terms, classes, tree, redirects, grams } = this.indexes;
    const pulls = new Map<number, number>();
    const pull = (id: number, strength: number) => pulls.set(id, (pulls.get(id) ?? 0) + strength);
    const search = (text: readonly number[], strength: number): void => {
      const { ids, scores } = this.nearest(text);
      const norm = Math.sqrt(grams.weigh(text));
      ids.forEach((id, rank) => pull(id, strength * (scores[rank] / norm) ** 2));
    };
    const replaced = [...redirects.preferred].filter(([, heirs]) => heirs.includes(target.id));
    const names = [target, ...replaced.map(([id]) => classes.at(id))].flatMap((e) => e.names);
    for (const name of names.slice(0, 2 * MOST_SEEDS)) search(name.grams, 1);
    const parent = tree.parents[target.id];
    if (parent !== NONE) search([...new Set([...target.grams, ...classes.at(parent).grams])], 1);
    const mapped = alignment.mappingsOf('target', target.concept.iri).map(({ source }) => source);
    const members = terms.all(mapped).sort((a, b) => a.id - b.id);
    for (const member of members.slice(0, MOST_SEEDS)) search(member.grams, BY_MEMBER);
    const namesakes = [...pulls].filter(([, strength]) => strength > 0.9);
    for (const { concept } of [...members, ...namesakes.map(([id]) => terms.at(id))]) {
      for (const link of [concept.narrower, concept.related, concept.broader]) {
        for (const { id } of terms.all(link)) pull(id, BY_LINK);
      }
    }
    const leaders = new Leaders(most);
    for (const [id, strength] of pulls) if (admits(terms.at(id))) leaders.offer(id, strength);
    return leaders.ids.map((id) => terms.at(id));
  }

  private nearest(text: readonly number[]): Leaders {
    const { hits, postings } = this;
    const leaders = new Leaders(PER_SEED);
    postings.search(byRarity(text, this.indexes.grams), BUDGET, hits);
    for (const id of hits.touched.subarray(0, hits.count)) {
      leaders.offer(id, hits.values[id] * this.indexes.terms.inverseNorms[id]);
    }
    hits.clear();
    return leaders;
  }
}
