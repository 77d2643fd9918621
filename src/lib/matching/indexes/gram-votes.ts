import { MOST_SLOTS, type Shortlist } from '../shortlist.js';
import { HEAD, LEAD, type Grams } from '../text/grams.js';
import type { GramCounts } from './gram-counts.js';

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

/** What the counts of the term's grams say for each class of a shortlist, and for its branch. */
export class GramVotes {
  readonly own = new Float32Array(MOST_SLOTS * MEASURES);
  readonly branch = new Float32Array(MOST_SLOTS * MEASURES);
  /** By slot: the term's bits that some text has. */
  readonly ownFound = new Int32Array(MOST_SLOTS);
  readonly branchFound = new Int32Array(MOST_SLOTS);
  /** The slots whose branch holds a text, in tree order, and for each where its branch ends. */
  private readonly visits = new Int32Array(MOST_SLOTS);
  private readonly exits = new Int32Array(MOST_SLOTS);

  constructor(
    private readonly gramCounts: GramCounts,
    private readonly grams: Grams,
    private readonly shortlist: Shortlist
  ) {}

  count(): void {
    const { gramCounts, shortlist, own, branch, ownFound, branchFound, visits, exits } = this;
    const { cells, totals, ownSquares, branchSquares } = gramCounts.counts;
    const { ownPretence, branchPretence } = gramCounts;
    const { slots, slotOf } = shortlist;
    own.fill(0, 0, slots * MEASURES);
    branch.fill(0, 0, slots * MEASURES);
    ownFound.fill(0, 0, slots);
    branchFound.fill(0, 0, slots);
    const count = this.planVisits();
    let voters = 0;
    for (const gram of shortlist.grams) {
      if (totals[gram] === 0) continue;
      const place = shortlist.places[gram];
      const weight = shortlist.weights[place];
      const bit = shortlist.bits[place];
      const kind = this.grams.kinds[gram];
      const end = kind === HEAD ? BY_HEAD : kind === LEAD ? BY_LEAD : STRONGEST;
      const each = 1 / (totals[gram] + 1);
      voters += weight;
      for (let i = 0; i < count;) {
        const node = visits[i];
        const at = gramCounts.find(gram, node);
        const inBranch = cells[at + 2] + branchPretence[node];
        // A gram that a branch lacks is in none of its classes.
        if (inBranch === 0) {
          i = exits[i];
          continue;
        }
        const slot = slotOf[visits[i++]];
        branchFound[slot] |= bit;
        credit(branch, slot * MEASURES, inBranch, each, weight, end);
        const inClass = cells[at + 1] + ownPretence[node];
        if (inClass === 0) continue;
        ownFound[slot] |= bit;
        credit(own, slot * MEASURES, inClass, each, weight, end);
      }
    }
    for (let i = 0; i < count; i++) {
      const at = slotOf[visits[i]] * MEASURES;
      if (branch[at] > 0)
        scale(branch, at, shortlist.term.norm * Math.sqrt(branchSquares[visits[i]]), voters);
      if (own[at] > 0)
        scale(own, at, shortlist.term.norm * Math.sqrt(ownSquares[visits[i]]), voters);
    }
  }

  private planVisits(): number {
    const { visits, exits, gramCounts } = this;
    const { slots, nodes, slotOf, above } = this.shortlist;
    let count = 0;
    for (let slot = 0; slot < slots; slot++) {
      if (gramCounts.counts.branchTexts[nodes[slot]] > 0) visits[count++] = nodes[slot];
    }
    visits.subarray(0, count).sort();
    for (let i = count - 1; i >= 0; i--) {
      const slot = slotOf[visits[i]];
      let exit = i + 1;
      while (exit < count && above[slotOf[visits[exit]]] === slot) exit = exits[exit];
      exits[i] = exit;
    }
    return count;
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
