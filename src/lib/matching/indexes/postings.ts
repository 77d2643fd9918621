import type { Grams } from '../text/grams.js';
import type { Entry } from '../text/wording.js';
import type { Scores } from './scores.js';

/** Rarest first, which is the order in which a search should spend its budget. */
export const byRarity = (list: readonly number[], { weights }: Grams): number[] =>
  list.slice().sort((a, b) => weights[b] - weights[a]);

/** The inverted index: for each gram the concepts that have it, shortest labels first. */
export class Postings {
  private readonly starts: Int32Array;
  private readonly ids: Int32Array;

  constructor(
    entries: readonly Entry[],
    private readonly grams: Grams
  ) {
    const starts = (this.starts = new Int32Array(grams.size + 1));
    for (const entry of entries) for (const gram of entry.grams) starts[gram + 1]++;
    for (let gram = 0; gram < grams.size; gram++) starts[gram + 1] += starts[gram];
    const next = starts.slice();
    this.ids = new Int32Array(starts[grams.size]);
    // Labels of about one length stay in their order, which keeps a search's reads close together.
    const length = ({ norm }: Entry) => Math.round(4 * Math.log(norm));
    const lengths = entries.map(length);
    for (const entry of entries.toSorted((a, b) => lengths[a.id] - lengths[b.id])) {
      for (const gram of entry.grams) this.ids[next[gram]++] = entry.id;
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
