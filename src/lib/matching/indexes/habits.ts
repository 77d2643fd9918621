import { listAt } from '../../shared-memory.js';
import type { Grams } from '../text/grams.js';
import { SHAPES } from '../text/wording.js';
import type { Lexicon } from './lexicon.js';
import { NONE, type Tree } from './tree.js';

/** Cosines are summed as whole numbers, so that removing a mapping restores the sum. */
export const WHOLE = 1000;

/** How the mappings so far are made, whatever their subjects. */
export const emptyHabits = (tree: Tree, grams: Grams) => ({
  /** By class and shape: the terms in the class, and those in its branch. */
  ownShapes: new Int32Array(tree.nodeCount * SHAPES),
  branchShapes: new Int32Array(tree.nodeCount * SHAPES),
  allShapes: new Int32Array(SHAPES),
  /** By class: the sum of its caption's cosines with its terms. */
  cosines: new Int32Array(tree.nodeCount),
  /** By gram of a term: the mappings where the class or one above it has that gram too. */
  onPath: new Int32Array(grams.size)
});

export class Habits {
  /** By gram: 1 while it is the term's and has not been met. */
  private readonly unmet: Uint8Array;

  constructor(
    readonly counts: ReturnType<typeof emptyHabits>,
    private readonly terms: Lexicon,
    private readonly classes: Lexicon,
    private readonly tree: Tree,
    private readonly grams: Grams
  ) {
    this.unmet = new Uint8Array(grams.size);
  }

  /** Counts a mapping, or with a step of -1 takes it out again. */
  count(term: number, id: number, step: 1 | -1): void {
    const { unmet, terms, classes } = this;
    const { ownShapes, branchShapes, allShapes, cosines, onPath } = this.counts;
    const { starts, items } = classes.numbering.grams;
    const [shape, grams] = [terms.numbering.shapes[term], listAt(terms.numbering.grams, term)];
    let shared = 0;
    for (const gram of grams) unmet[gram] = 1;
    for (let node = id; node !== NONE; node = this.tree.parents[node]) {
      branchShapes[node * SHAPES + shape] += step;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const gram = items[i];
        if (!unmet[gram]) continue;
        unmet[gram] = 0;
        onPath[gram] += step;
        if (node === id) shared += this.grams.weights[gram];
      }
    }
    for (const gram of grams) unmet[gram] = 0;
    ownShapes[id * SHAPES + shape] += step;
    allShapes[shape] += step;
    cosines[id] +=
      step * Math.round(WHOLE * shared * classes.inverseNorms[id] * terms.inverseNorms[term]);
  }
}
