import { bisectLeft } from 'd3-array';
import { listAt, listsOf, type Lists } from '../../shared-memory.js';
import type { Grams } from '../text/grams.js';
import type { Lexicon } from './lexicon.js';
import type { Scores } from './scores.js';

/** Rarest first, which is the order in which a search should spend its budget. */
export const byRarity = (list: readonly number[], { weights }: Grams): number[] =>
  list.slice().sort((a, b) => weights[b] - weights[a]);

/** For each gram, those of the concepts that have it, in the order given. */
export function inverted({ numbering }: Lexicon, ids: Iterable<number>, grams: Grams): Lists {
  const { starts, items } = numbering.grams;
  return listsOf(grams.size, (add) => {
    for (const id of ids) for (let i = starts[id]; i < starts[id + 1]; i++) add(items[i], id);
  });
}

/** Shortest labels first. Those of about one length stay in order, which keeps a search's reads close together. */
export function postingsOf(lexicon: Lexicon, grams: Grams): Lists {
  const lengths = lexicon.inverseNorms.map((inverse) => Math.round(-4 * Math.log(inverse)));
  const ids = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
  return inverted(lexicon, ids, grams);
}

/** The inverted index: for each gram the concepts that have it. */
export class Postings {
  /** The lists that `add` and `remove` have changed. */
  private readonly changed = new Map<number, Int32Array>();

  constructor(
    private readonly lists: Lists,
    private readonly grams: Grams
  ) {}

  /** Adds the weight of each gram to the concepts that have it, reading about `budget` postings. */
  search(rarestFirst: readonly number[], budget: number, scores: Scores): void {
    const { starts, items } = this.lists;
    let left = rarestFirst.length;
    for (const gram of rarestFirst) {
      const own = this.changed.size > 0 ? this.changed.get(gram) : undefined;
      const from = own ? 0 : starts[gram];
      const length = own ? own.length : starts[gram + 1] - from;
      const taken = Math.min(length, Math.ceil((2 * budget) / (left-- + 1)));
      scores.addToEach(own ?? items, from, from + taken, this.grams.weights[gram]);
      budget -= taken;
    }
  }

  /** For lists that are in order of number. */
  add(id: number, grams: readonly number[]): void {
    for (const gram of grams) {
      const list = this.of(gram);
      const at = bisectLeft(list, id);
      const longer = new Int32Array(list.length + 1);
      longer.set(list.subarray(0, at));
      longer[at] = id;
      longer.set(list.subarray(at), at + 1);
      this.changed.set(gram, longer);
    }
  }

  remove(id: number, grams: readonly number[]): void {
    for (const gram of grams)
      this.changed.set(
        gram,
        this.of(gram).filter((other) => other !== id)
      );
  }

  of(gram: number): Int32Array {
    return this.changed.get(gram) ?? listAt(this.lists, gram);
  }
}
