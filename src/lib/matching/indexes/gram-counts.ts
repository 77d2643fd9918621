import type { Grams } from '../text/grams.js';
import { NONE, type Tree } from './tree.js';

/** A cell holds a node's number plus one, its own count and the count of its whole branch. */
const CELL = 3;
/** Room for later decisions, which takes no memory until it is written. */
const SPARE = 1.25;

/**
 * How often each gram occurs in the texts filed under each class and each branch. Every gram has a
 * small hash table in one shared array. All sums are whole numbers, so removing a text restores them.
 */
export class GramCounts {
  cells = new Int32Array(1 << 12);
  private readonly starts: Int32Array;
  private readonly capacities: Int32Array;
  /** For each gram, the number of filed texts that have it. */
  readonly totals: Int32Array;
  /** For each node, the texts filed in it and the squared length of their sum; then for its branch. */
  readonly ownTexts: Int32Array;
  readonly ownSquares: Float64Array;
  readonly branchTexts: Int32Array;
  readonly branchSquares: Float64Array;
  private readonly filled: Int32Array;
  private readonly vacated = new Map<number, number[]>();
  private used = 0;

  constructor(
    private readonly tree: Tree,
    private readonly grams: Grams
  ) {
    this.starts = new Int32Array(grams.size);
    this.capacities = new Int32Array(grams.size);
    this.totals = new Int32Array(grams.size);
    this.filled = new Int32Array(grams.size);
    this.ownTexts = new Int32Array(tree.nodeCount);
    this.ownSquares = new Float64Array(tree.nodeCount);
    this.branchTexts = new Int32Array(tree.nodeCount);
    this.branchSquares = new Float64Array(tree.nodeCount);
  }

  /**
   * Before anything is filed, gives each gram the room that its classes will take. Growing there step
   * by step would take twice the memory.
   */
  reserve(eachClassOf: (gram: number, visit: (id: number) => void) => void): void {
    const { parents, namesakes, nodeCount } = this.tree;
    const seen = new Int32Array(nodeCount).fill(NONE);
    let [gram, nodes] = [0, 0];
    const isNew = (node: number): boolean => {
      if (node === NONE || seen[node] === gram) return false;
      seen[node] = gram;
      nodes++;
      return true;
    };
    const visit = (id: number): void => {
      isNew(namesakes[id]);
      for (let node = id; isNew(node);) node = parents[node];
    };
    for (; gram < this.grams.size; gram++, nodes = 0) {
      if (this.grams.spread[gram] >= 2) eachClassOf(gram, visit);
      if (nodes === 0) continue;
      this.capacities[gram] = 2 ** Math.ceil(Math.log2((nodes * 4) / 3));
      this.starts[gram] = this.used;
      this.used += this.capacities[gram] * CELL;
    }
    this.cells = new Int32Array(Math.ceil(this.used * SPARE) + this.cells.length);
  }

  /** Files a text under a class, or with a step of -1 takes it out again. */
  file(text: readonly number[], id: number, step: 1 | -1): void {
    const { parents, namesakes } = this.tree;
    const nodes = namesakes[id] === NONE ? [] : [namesakes[id]];
    for (let node = id; node !== NONE; node = parents[node]) nodes.push(node);
    this.ownTexts[id] += step;
    for (const node of nodes) this.branchTexts[node] += step;
    for (const gram of text) {
      // A gram of one concept alone can match nothing.
      if (this.grams.spread[gram] < 2) continue;
      const weight = this.grams.weights[gram];
      this.totals[gram] += step;
      for (const node of nodes) {
        const at = this.occupy(gram, node);
        const { cells } = this;
        this.branchSquares[node] += weight * (2 * step * cells[at + 2] + 1);
        cells[at + 2] += step;
        if (node !== id) continue;
        this.ownSquares[node] += weight * (2 * step * cells[at + 1] + 1);
        cells[at + 1] += step;
      }
    }
  }

  /** The node's cell in the gram's table, or the empty cell where it would go. */
  find(gram: number, node: number): number {
    const { cells } = this;
    const start = this.starts[gram];
    const mask = this.capacities[gram] - 1;
    for (let place = (Math.imul(node, 0x9e3779b1) >>> 8) & mask; ; place = (place + 1) & mask) {
      const held = cells[start + place * CELL];
      if (held === 0 || held === node + 1) return start + place * CELL;
    }
  }

  private occupy(gram: number, node: number): number {
    const at = this.capacities[gram] > 0 ? this.find(gram, node) : NONE;
    if (at !== NONE && this.cells[at] !== 0) return at;
    if ((this.filled[gram] + 1) * 4 > this.capacities[gram] * 3) {
      this.grow(gram);
      return this.occupy(gram, node);
    }
    this.cells[at] = node + 1;
    this.filled[gram]++;
    return at;
  }

  private grow(gram: number): void {
    const start = this.starts[gram];
    const capacity = this.capacities[gram];
    this.capacities[gram] = capacity * 2 || 8;
    this.starts[gram] = this.allot(this.capacities[gram]);
    if (!capacity) return;
    const { cells } = this;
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
    const start = this.used;
    this.used += capacity * CELL;
    if (this.used > this.cells.length) {
      const grown = new Int32Array(this.used * 2);
      grown.set(this.cells.subarray(0, start));
      this.cells = grown;
    }
    return start;
  }
}
