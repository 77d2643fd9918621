import { sharedInts, type Lists } from '../../shared-memory.js';
import type { Grams } from '../text/grams.js';
import { NONE, type Tree } from './tree.js';

/** A cell holds a node's number plus one, its own count and the count of its whole branch. */
const CELL = 3;
/** Room for later decisions. */
const SPARE = 1 << 16;

export interface Counts {
  cells: Int32Array;
  used: number;
  /** For each gram: where its table starts, its size, and how many of its cells are taken. */
  starts: Int32Array;
  capacities: Int32Array;
  filled: Int32Array;
  /** For each gram, the number of filed texts that have it. */
  totals: Int32Array;
  /** For each node, the texts filed in it and the squared length of their sum; then for its branch. */
  ownTexts: Int32Array;
  ownSquares: Float64Array;
  branchTexts: Int32Array;
  branchSquares: Float64Array;
}

/**
 * Gives each gram the room that the classes of its terms will take. Growing there step by step would
 * take twice the memory.
 */
export function emptyCounts(tree: Tree, grams: Grams, terms: Lists, classes: Lists): Counts {
  const { parents, nodeCount } = tree;
  const [starts, capacities, filled] = [0, 0, 0].map(() => sharedInts(grams.size));
  const seen = new Int32Array(nodeCount).fill(NONE);
  let used = 0;
  for (let gram = 0; gram < grams.size; gram++) {
    let nodes = 0;
    for (let i = terms.starts[gram]; grams.spread[gram] > 1 && i < terms.starts[gram + 1]; i++) {
      const term = terms.items[i];
      for (let k = classes.starts[term]; k < classes.starts[term + 1]; k++) {
        for (let node = classes.items[k]; node !== NONE && seen[node] !== gram; nodes++) {
          seen[node] = gram;
          node = parents[node];
        }
      }
    }
    if (nodes === 0) continue;
    capacities[gram] = 2 ** Math.ceil(Math.log2((nodes * 4) / 3));
    starts[gram] = used;
    used += capacities[gram] * CELL;
  }
  return {
    cells: sharedInts(used + SPARE),
    ...{ used, starts, capacities, filled },
    // Each thread has its own copy of these, which `pretend` changes.
    totals: new Int32Array(grams.size),
    ownTexts: new Int32Array(nodeCount),
    ownSquares: new Float64Array(nodeCount),
    branchTexts: new Int32Array(nodeCount),
    branchSquares: new Float64Array(nodeCount)
  };
}

/**
 * How often each gram occurs in the texts filed under each class and each branch. Every gram has a
 * small hash table in one shared array. All sums are whole numbers, so removing a text restores them.
 */
export class GramCounts {
  /** By node: what `pretend` adds to the counts of its text's grams, which the cells do not show. */
  readonly ownPretence: Int32Array;
  readonly branchPretence: Int32Array;
  private readonly vacated = new Map<number, number[]>();

  constructor(
    readonly counts: Counts,
    private readonly tree: Tree,
    private readonly grams: Grams
  ) {
    this.ownPretence = new Int32Array(tree.nodeCount);
    this.branchPretence = new Int32Array(tree.nodeCount);
  }

  /** Files a text under a class, or with a step of -1 takes it out again. */
  file(text: readonly number[], id: number, step: 1 | -1): void {
    this.count(text, id, step, step);
  }

  /** The same for one filed text at a time, without writing to the cells, which threads share. */
  pretend(text: readonly number[], id: number, step: 1 | -1): void {
    this.count(text, id, step, 0);
    this.ownPretence[id] += step;
    for (let node = id; node !== NONE; node = this.tree.parents[node])
      this.branchPretence[node] += step;
  }

  /** The first cell of the gram's table in which to look for the node. If that is empty, it has none. */
  home(gram: number, node: number): number {
    const { starts, capacities } = this.counts;
    return starts[gram] + ((Math.imul(node, 0x9e3779b1) >>> 8) & (capacities[gram] - 1)) * CELL;
  }

  /** The node's cell in the gram's table, or the empty cell where it would go. */
  find(gram: number, node: number): number {
    const { cells, starts, capacities } = this.counts;
    let at = this.home(gram, node);
    while (cells[at] !== 0 && cells[at] !== node + 1) {
      at += CELL;
      if (at === starts[gram] + capacities[gram] * CELL) at = starts[gram];
    }
    return at;
  }

  private count(text: readonly number[], id: number, step: number, written: number): void {
    const { counts, ownPretence, branchPretence } = this;
    const { parents } = this.tree;
    const { ownSquares, branchSquares } = counts;
    counts.ownTexts[id] += step;
    for (let node = id; node !== NONE; node = parents[node]) counts.branchTexts[node] += step;
    for (const gram of text) {
      // A gram of one concept alone can match nothing.
      if (this.grams.spread[gram] < 2) continue;
      const weight = this.grams.weights[gram];
      counts.totals[gram] += step;
      for (let node = id; node !== NONE; node = parents[node]) {
        const at = this.occupy(gram, node);
        const { cells } = counts;
        branchSquares[node] += weight * (2 * step * (cells[at + 2] + branchPretence[node]) + 1);
        if (written) cells[at + 2] += written;
        if (node !== id) continue;
        ownSquares[node] += weight * (2 * step * (cells[at + 1] + ownPretence[node]) + 1);
        if (written) cells[at + 1] += written;
      }
    }
  }

  private occupy(gram: number, node: number): number {
    const { cells, capacities, filled } = this.counts;
    const at = capacities[gram] > 0 ? this.find(gram, node) : NONE;
    if (at !== NONE && cells[at] !== 0) return at;
    if ((filled[gram] + 1) * 4 > capacities[gram] * 3) {
      this.grow(gram);
      return this.occupy(gram, node);
    }
    cells[at] = node + 1;
    filled[gram]++;
    return at;
  }

  private grow(gram: number): void {
    const { starts, capacities } = this.counts;
    const [start, capacity] = [starts[gram], capacities[gram]];
    capacities[gram] = capacity * 2 || 8;
    starts[gram] = this.allot(capacities[gram]);
    if (!capacity) return;
    const { cells } = this.counts;
    for (let from = start; from < start + capacity * CELL; from += CELL) {
      if (cells[from] === 0) continue;
      const to = this.find(gram, cells[from] - 1);
      for (let i = 0; i < CELL; i++) {
        cells[to + i] = cells[from + i];
        cells[from + i] = 0;
      }
    }
    if (!this.vacated.get(capacity)?.push(start)) this.vacated.set(capacity, [start]);
  }

  private allot(capacity: number): number {
    const reused = this.vacated.get(capacity)?.pop();
    if (reused !== undefined) return reused;
    const { counts } = this;
    const start = counts.used;
    counts.used += capacity * CELL;
    if (counts.used > counts.cells.length) {
      const grown = sharedInts(Math.ceil(counts.used * 1.5));
      grown.set(counts.cells.subarray(0, start));
      counts.cells = grown;
    }
    return start;
  }
}
