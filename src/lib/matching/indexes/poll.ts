import { MOST_SLOTS, type Inquiry } from '../inquiry.js';
import { HEAD, LEAD, type Grams } from '../text/grams.js';
import type { Tally } from './tally.js';

/** Each slot has a record of this many returns, which are at these places. */
export const RETURNS = 8;
/** The cosine of the term with the sum of the texts. */
export const COSINE = 0;
/** The share of each gram's filings that lie here, averaged by weight; then the same of its root. */
export const VOTES = 1;
export const SOFT_VOTES = 2;
/** The largest share of any gram, of a gram that ends the term, and of one that starts it. */
export const STRONGEST = 3;
export const BY_HEAD = 4;
export const BY_LEAD = 5;

/** Asks a tally what the term's grams say for each class of an inquiry, and for its branch. */
export class Poll {
  readonly own = new Float32Array(MOST_SLOTS * RETURNS);
  readonly branch = new Float32Array(MOST_SLOTS * RETURNS);
  /** By slot: the term's bits that some text has. */
  readonly ownFound = new Int32Array(MOST_SLOTS);
  readonly branchFound = new Int32Array(MOST_SLOTS);
  /** The slots whose branch holds a text, in tree order, and for each where its branch ends. */
  private readonly visits = new Int32Array(MOST_SLOTS);
  private readonly exits = new Int32Array(MOST_SLOTS);

  constructor(
    private readonly tally: Tally,
    private readonly grams: Grams,
    private readonly inquiry: Inquiry
  ) {}

  take(): void {
    const { tally, inquiry, own, branch, ownFound, branchFound, visits, exits } = this;
    const { cells, totals } = tally;
    const { slots, slotOf } = inquiry;
    own.fill(0, 0, slots * RETURNS);
    branch.fill(0, 0, slots * RETURNS);
    ownFound.fill(0, 0, slots);
    branchFound.fill(0, 0, slots);
    const count = this.planVisits();
    let voters = 0;
    for (const gram of inquiry.grams) {
      if (totals[gram] === 0) continue;
      const place = inquiry.places[gram];
      const weight = inquiry.weights[place];
      const bit = inquiry.bits[place];
      const kind = this.grams.kinds[gram];
      const end = kind === HEAD ? BY_HEAD : kind === LEAD ? BY_LEAD : STRONGEST;
      const each = 1 / (totals[gram] + 1);
      voters += weight;
      for (let i = 0; i < count;) {
        const at = tally.find(gram, visits[i]);
        // A gram that a branch lacks is in none of its classes.
        if (cells[at + 2] === 0) {
          i = exits[i];
          continue;
        }
        const slot = slotOf[visits[i++]];
        branchFound[slot] |= bit;
        credit(branch, slot * RETURNS, cells[at + 2], each, weight, end);
        if (cells[at + 1] === 0) continue;
        ownFound[slot] |= bit;
        credit(own, slot * RETURNS, cells[at + 1], each, weight, end);
      }
    }
    for (let i = 0; i < count; i++) {
      const at = slotOf[visits[i]] * RETURNS;
      if (branch[at] > 0)
        scale(branch, at, inquiry.term.norm * Math.sqrt(tally.branchSquares[visits[i]]), voters);
      if (own[at] > 0)
        scale(own, at, inquiry.term.norm * Math.sqrt(tally.ownSquares[visits[i]]), voters);
    }
  }

  private planVisits(): number {
    const { visits, exits, tally } = this;
    const { slots, nodes, slotOf, above } = this.inquiry;
    let count = 0;
    for (let slot = 0; slot < slots; slot++) {
      if (tally.branchTexts[nodes[slot]] > 0) visits[count++] = nodes[slot];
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
  returns: Float32Array,
  at: number,
  count: number,
  each: number,
  weight: number,
  end: number
): void {
  const share = count * each;
  returns[at + COSINE] += weight * count;
  returns[at + VOTES] += weight * share;
  returns[at + SOFT_VOTES] += weight * Math.sqrt(share);
  if (share > returns[at + STRONGEST]) returns[at + STRONGEST] = share;
  if (share > returns[at + end]) returns[at + end] = share;
}

function scale(returns: Float32Array, at: number, norms: number, voters: number): void {
  returns[at + COSINE] /= norms;
  returns[at + VOTES] /= voters;
  returns[at + SOFT_VOTES] /= voters;
}
