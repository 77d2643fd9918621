import type { Grams } from '../text/grams.js';
import type { IndexedConcept } from '../text/wording.js';
import type { Scores } from './scores.js';

/** Rarest first, which is the order in which a search should spend its budget. */
export const byRarity = (list: readonly number[], { weights }: Grams): number[] =>
  list.slice().sort((a, b) => weights[b] - weights[a]);

/** The inverted index: for each gram the concepts that have it, shortest labels first. */
export class Postings {
  private readonly starts: Int32Array;
  private readonly ids: Int32Array;

  constructor(
    concepts: readonly IndexedConcept[],
    private readonly grams: Grams
  ) {
    const starts = (this.starts = new Int32Array(grams.size + 1));
    for (const indexed of concepts) for (const gram of indexed.grams) starts[gram + 1]++;
    for (let gram = 0; gram < grams.size; gram++) starts[gram + 1] += starts[gram];
    const next = starts.slice();
    this.ids = new Int32Array(starts[grams.size]);
    // Labels of about one length stay in their order, which keeps a search's reads close together.
    const length = ({ norm }: IndexedConcept) => Math.round(4 * Math.log(norm));
    const lengths = concepts.map(length);
    for (const indexed of concepts.toSorted((a, b) => lengths[a.id] - lengths[b.id])) {
      for (const gram of indexed.grams) this.ids[next[gram]++] = indexed.id;
    }
  }

  /** Adds the weight of each gram to the concepts that have it, reading about `budget` postings. */
  search(rarestFirst: readonly number[], budget: number, scores: Scores): void {
    const { starts, ids } = this;
    let left = rarestFirst.length;
    for (const gram of rarestFirst) {
      const weight = this.grams.weights[gram];
      const from = starts[gram];
      const taken = Math.min(starts[gram + 1] - from, Math.ceil((2 * budget) / (left-- + 1)));
      for (let i = from; i < from + taken; i++) scores.add(ids[i], weight);
      budget -= taken;
    }
  }
}
