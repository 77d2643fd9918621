import { MOST_SLOTS, type Shortlist } from '../shortlist.js';
import { HEAD, LEAD, type Grams } from '../text/grams.js';
import type { GramCounts } from './gram-counts.js';
import { NONE } from './tree.js';

/** Each slot has a record of this many measures, which are at these places. */
export const MEASURES = 8;
/** The cosine of the term with the sum of the texts. */
export const COSINE = 0;
/** The share of each gram's texts that lie here, averaged by weight; then the same of its root. */
export const VOTES = 1;
export const SOFT_VOTES = 2;
/** The largest share of any gram, of a gram that ends the term, and of one that starts it. */
export const STRONGEST = 3;
export const BY_HEAD = 4;
export const BY_LEAD = 5;

const LOOK_UP = 3;
const GRAMS_AT_ONCE = 32;

/** What the counts of the term's grams say for each class of a shortlist, and for the branches around it. */
export class GramVotes {
  readonly own = new Float32Array(MOST_SLOTS * MEASURES);
  readonly branch = new Float32Array(MOST_SLOTS * MEASURES);
  /** By slot: the term's bits that some text has. */
  readonly ownFound = new Int32Array(MOST_SLOTS);
  readonly branchFound = new Int32Array(MOST_SLOTS);
  private readonly asked = new Uint8Array(MOST_SLOTS);
  /** Those of the asked slots whose branch holds a text, as a forest: each one's first child and its next sibling. */
  private readonly firstChild = new Int32Array(MOST_SLOTS);
  private readonly nextSibling = new Int32Array(MOST_SLOTS);
  /** The look-ups still to make: a gram, a slot, and what stands where its cell should be. */
  private readonly lookUps = new Int32Array(LOOK_UP * MOST_SLOTS * GRAMS_AT_ONCE);

  constructor(
    private readonly gramCounts: GramCounts,
    private readonly grams: Grams,
    private readonly shortlist: Shortlist
  ) {}

  count(): void {
    const { shortlist, own, branch, lookUps, nextSibling } = this;
    const { totals, ownSquares, branchSquares } = this.gramCounts.counts;
    const { slots, nodes, term } = shortlist;
    own.fill(0, 0, slots * MEASURES);
    branch.fill(0, 0, slots * MEASURES);
    this.ownFound.fill(0, 0, slots);
    this.branchFound.fill(0, 0, slots);
    const firstTop = this.plantForest();
    const grams = shortlist.grams.filter((gram) => totals[gram] > 0);
    for (let first = 0; first < grams.length; first += GRAMS_AT_ONCE) {
      let end = 0;
      for (const gram of grams.slice(first, first + GRAMS_AT_ONCE)) {
        for (let slot = firstTop; slot !== NONE; slot = nextSibling[slot], end += LOOK_UP) {
          lookUps[end] = gram;
          lookUps[end + 1] = slot;
        }
      }
      for (let from = 0; from < end;) [from, end] = [end, this.countLevel(from, end)];
    }
    const voters = this.grams.weigh(grams);
    for (let slot = 0, at = 0; slot < slots; slot++, at += MEASURES) {
      if (branch[at] > 0)
        scale(branch, at, term.norm * Math.sqrt(branchSquares[nodes[slot]]), voters);
      if (own[at] > 0) scale(own, at, term.norm * Math.sqrt(ownSquares[nodes[slot]]), voters);
    }
  }

  /** Makes the look-ups of one level of the tree, lists those of the next, and gives where they end. */
  private countLevel(from: number, to: number): number {
    const { gramCounts, lookUps, firstChild, nextSibling, own, branch } = this;
    const { cells, totals } = gramCounts.counts;
    const { ownPretence, branchPretence } = gramCounts;
    const { nodes, places, weights, bits } = this.shortlist;
    // Most cells are in no cache. Read in a loop without branches, many are fetched at once.
    for (let i = from; i < to; i += LOOK_UP)
      lookUps[i + 2] = cells[gramCounts.home(lookUps[i], nodes[lookUps[i + 1]])];
    let end = to;
    for (let i = from; i < to; i += LOOK_UP) {
      if (lookUps[i + 2] === 0) continue;
      const gram = lookUps[i];
      const slot = lookUps[i + 1];
      const node = nodes[slot];
      const at = gramCounts.find(gram, node);
      const inBranch = cells[at + 2] + branchPretence[node];
      // A gram that a branch lacks is in none of its classes.
      if (inBranch === 0) continue;
      for (let child = firstChild[slot]; child !== NONE; child = nextSibling[child]) {
        lookUps[end] = gram;
        lookUps[end + 1] = child;
        end += LOOK_UP;
      }
      const place = places[gram];
      const kind = this.grams.kinds[gram];
      const edge = kind === HEAD ? BY_HEAD : kind === LEAD ? BY_LEAD : STRONGEST;
      const each = 1 / (totals[gram] + 1);
      this.branchFound[slot] |= bits[place];
      credit(branch, slot * MEASURES, inBranch, each, weights[place], edge);
      const inClass = cells[at + 1] + ownPretence[node];
      if (inClass === 0) continue;
      this.ownFound[slot] |= bits[place];
      credit(own, slot * MEASURES, inClass, each, weights[place], edge);
    }
    return end;
  }

  /** Of the candidates, their parents and grandparents, and the two highest levels. Gives its first top. */
  private plantForest(): number {
    const { firstChild, nextSibling, asked } = this;
    const { candidates, slots, nodes, above } = this.shortlist;
    const { branchTexts } = this.gramCounts.counts;
    for (let slot = 0; slot < slots; slot++)
      asked[slot] = +(above[slot] === NONE || above[above[slot]] === NONE);
    for (let slot = 0; slot < candidates; slot++)
      for (let up = slot, i = 0; up !== NONE && i < 3; up = above[up], i++) asked[up] = 1;
    let firstTop = NONE;
    firstChild.fill(NONE, 0, slots);
    for (let slot = 0; slot < slots; slot++) {
      if (!asked[slot] || branchTexts[nodes[slot]] === 0) continue;
      let parent = above[slot];
      while (parent !== NONE && !asked[parent]) parent = above[parent];
      nextSibling[slot] = parent === NONE ? firstTop : firstChild[parent];
      if (parent === NONE) firstTop = slot;
      else firstChild[parent] = slot;
    }
    return firstTop;
  }
}

function credit(
  measures: Float32Array,
  at: number,
  count: number,
  each: number,
  weight: number,
  end: number
): void {
  const share = count * each;
  measures[at + COSINE] += weight * count;
  measures[at + VOTES] += weight * share;
  measures[at + SOFT_VOTES] += weight * Math.sqrt(share);
  if (share > measures[at + STRONGEST]) measures[at + STRONGEST] = share;
  if (share > measures[at + end]) measures[at + end] = share;
}

function scale(measures: Float32Array, at: number, norms: number, voters: number): void {
  measures[at + COSINE] /= norms;
  measures[at + VOTES] /= voters;
  measures[at + SOFT_VOTES] /= voters;
}
