import type { Indexes } from './indexes/index.js';
import { byRarity } from './indexes/postings.js';
import { Scores } from './indexes/scores.js';
import { NONE } from './indexes/tree.js';
import { PAIR } from './text/grams.js';
import type { IndexedConcept } from './text/wording.js';

export const MOST_CANDIDATES = 160;
/** Room for the candidates with all their ancestors. */
export const MOST_SLOTS = MOST_CANDIDATES * 28;
const MOST_GRAMS = 255;
const MOST_BITS = 30;
const SIEVE = 4095;

/**
 * One term and its shortlist. Each class in play has a slot: the candidates first, then their
 * ancestors. The arrays are used again for the next term.
 */
export class Shortlist {
  term: IndexedConcept;
  /** The term's grams, rarest first. */
  grams: number[] = [];
  /** For every gram, its place among the term's, from 1; 0 when the term lacks it. */
  readonly places: Uint8Array;
  /** By the last bits of a gram: 0 if the term lacks it. It is small enough to stay in the cache. */
  private readonly sieve = new Uint8Array(SIEVE + 1);
  /** By place: the gram's weight and, for a word or one or two characters, its own bit. */
  readonly weights = new Int32Array(MOST_GRAMS + 1);
  readonly bits = new Int32Array(MOST_GRAMS + 1);
  allBits = 0;

  candidates = 0;
  slots = 0;
  readonly nodes = new Int32Array(MOST_SLOTS);
  readonly slotOf: Int32Array;
  /** By slot: the slot of the parent, or NONE. */
  readonly above = new Int32Array(MOST_SLOTS);
  /** By slot: the cosine of term and caption, and the share of the caption that the term has. */
  readonly cosines = new Float32Array(MOST_SLOTS);
  readonly echoed = new Float32Array(MOST_SLOTS);
  /** By slot: the term's bits found in the caption, and in the caption or any above it. */
  readonly found = new Int32Array(MOST_SLOTS);
  readonly foundOnPath = new Int32Array(MOST_SLOTS);
  /** By class: from 0 to about 1, how strongly the signals so far point into its branch. */
  readonly pulls: Scores;
  private readonly bitWeights = new Int32Array(MOST_BITS);

  constructor(private readonly indexes: Indexes) {
    this.term = indexes.freeTerm('');
    this.pulls = new Scores(indexes.classes.size);
    this.places = new Uint8Array(indexes.grams.size);
    this.slotOf = new Int32Array(indexes.tree.nodeCount).fill(NONE);
  }

  open(term: IndexedConcept): void {
    const { grams } = this.indexes;
    for (const gram of this.grams) this.places[gram] = this.sieve[gram & SIEVE] = 0;
    for (let slot = 0; slot < this.slots; slot++) this.slotOf[this.nodes[slot]] = NONE;
    this.candidates = this.slots = 0;
    this.pulls.clear();
    this.term = term;
    const kept = term.grams.slice(0, MOST_GRAMS);
    let bit = 0;
    kept.forEach((gram, i) => {
      this.places[gram] = i + 1;
      this.sieve[gram & SIEVE] = 1;
      this.weights[i + 1] = grams.weights[gram];
      const counted = grams.kinds[gram] <= PAIR && bit < MOST_BITS;
      this.bits[i + 1] = counted ? 1 << bit : 0;
      if (counted) this.bitWeights[bit++] = grams.weights[gram];
    });
    this.allBits = (1 << bit) - 1;
    this.grams = byRarity(kept, grams);
  }

  nominate(id: number): void {
    if (this.candidates === MOST_CANDIDATES) return;
    this.seat(id);
    this.candidates = this.slots;
  }

  /** Ends the nominations, seats the ancestors and compares each caption with the term. */
  close(): void {
    const { tree, classes } = this.indexes;
    const { inverseNorms } = classes;
    const { starts, items: grams } = classes.numbering.grams;
    const { nodes, above, found, foundOnPath, weights, bits } = this;
    for (let slot = 0; slot < this.slots; slot++) {
      const parent = tree.parents[nodes[slot]];
      above[slot] = parent === NONE ? NONE : this.seat(parent);
    }
    // Most captions are in no cache. Read in a loop without branches, many are fetched at once.
    for (let slot = 0; slot < this.slots; slot++)
      found[slot] = grams[starts[nodes[slot]]] + grams[starts[nodes[slot] + 1] - 1];
    for (let slot = 0; slot < this.slots; slot++) {
      const id = nodes[slot];
      let shared = 0;
      let mask = 0;
      for (let i = starts[id], end = starts[id + 1]; i < end; i++) {
        const place = this.placeOf(grams[i]);
        shared += weights[place];
        mask |= bits[place];
      }
      this.cosines[slot] = (shared * inverseNorms[id]) / this.term.norm;
      this.echoed[slot] = shared * inverseNorms[id] * inverseNorms[id];
      found[slot] = mask;
    }
    for (let slot = 0; slot < this.slots; slot++) {
      let mask = 0;
      for (let up = slot; up !== NONE; up = above[up]) mask |= found[up];
      foundOnPath[slot] = mask;
    }
  }

  /** Gives a node a slot, if it has none yet, without making it a candidate. */
  private seat(node: number): number {
    if (this.slotOf[node] === NONE) {
      this.nodes[this.slots] = node;
      this.above[this.slots] = NONE;
      this.slotOf[node] = this.slots++;
    }
    return this.slotOf[node];
  }

  /** The slot of a class that is a candidate, or NONE. */
  candidateSlot(id: number): number {
    return id !== NONE && this.slotOf[id] < this.candidates ? this.slotOf[id] : NONE;
  }

  classAt(slot: number): IndexedConcept {
    return this.indexes.classes.at(this.nodes[slot]);
  }

  /** The gram's place among the term's, or 0. */
  placeOf(gram: number): number {
    return this.sieve[gram & SIEVE] && this.places[gram];
  }

  /** The cosine with another term. */
  cosineWith(other: number): number {
    const { weights } = this;
    const { inverseNorms, grams: lists } = this.indexes.terms.numbering;
    const { starts, items: grams } = lists;
    let sum = 0;
    for (let i = starts[other], end = starts[other + 1]; i < end; i++)
      sum += weights[this.placeOf(grams[i])];
    return (sum * inverseNorms[other]) / this.term.norm;
  }

  bitsOf(grams: readonly number[]): number {
    let mask = 0;
    for (const gram of grams) mask |= this.bits[this.places[gram]];
    return mask;
  }

  /** By weight, how much of the `wanted` bits the mask has. */
  coverage(mask: number, wanted = this.allBits): number {
    const held = mask & wanted;
    return held === 0 ? 0 : held === wanted ? 1 : this.weighBits(held) / this.weighBits(wanted);
  }

  private weighBits(mask: number): number {
    let sum = 0;
    for (; mask !== 0; mask &= mask - 1) sum += this.bitWeights[31 - Math.clz32(mask & -mask)];
    return sum;
  }
}
