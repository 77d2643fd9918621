import { MOST_SLOTS, type Inquiry } from '../inquiry.js';
import { HEAD, LEAD, type Grams } from '../text/grams.js';
import { CELL, type Tally } from './tally.js';

/** By slot, what the term's grams say for the texts of a class or of a branch. */
export class Returns {
  /** The cosine with the sum of the texts. */
  readonly cosine = new Float32Array(MOST_SLOTS);
  /** The share of each gram's filings that lie here, averaged by weight; then of its root. */
  readonly votes = new Float32Array(MOST_SLOTS);
  readonly softVotes = new Float32Array(MOST_SLOTS);
  readonly strongest = new Float32Array(MOST_SLOTS);
  /** The strongest vote of the term's end, and of its start. */
  readonly head = new Float32Array(MOST_SLOTS);
  readonly lead = new Float32Array(MOST_SLOTS);
  readonly found = new Int32Array(MOST_SLOTS);

  clear(slots: number): void {
    this.cosine.fill(0, 0, slots);
    this.votes.fill(0, 0, slots);
    this.softVotes.fill(0, 0, slots);
    this.strongest.fill(0, 0, slots);
    this.head.fill(0, 0, slots);
    this.lead.fill(0, 0, slots);
    this.found.fill(0, 0, slots);
  }

  add(slot: number, count: number, share: number, weight: number, kind: number, bit: number): void {
    this.cosine[slot] += weight * count;
    this.votes[slot] += weight * share;
    this.softVotes[slot] += weight * Math.sqrt(share);
    this.found[slot] |= bit;
    if (share > this.strongest[slot]) this.strongest[slot] = share;
    if (kind === HEAD && share > this.head[slot]) this.head[slot] = share;
    if (kind === LEAD && share > this.lead[slot]) this.lead[slot] = share;
  }

  scale({ slots, nodes, term }: Inquiry, squares: Float64Array, voters: number): void {
    for (let slot = 0; slot < slots; slot++) {
      if (this.cosine[slot] === 0) continue;
      this.cosine[slot] /= term.norm * Math.sqrt(squares[nodes[slot]]);
      this.votes[slot] /= voters;
      this.softVotes[slot] /= voters;
    }
  }
}

/** Asks a tally about the classes of an inquiry. */
export class Poll {
  readonly own = new Returns();
  readonly branch = new Returns();

  constructor(
    private readonly tally: Tally,
    private readonly grams: Grams,
    private readonly inquiry: Inquiry
  ) {}

  take(): void {
    const { tally, inquiry, own, branch } = this;
    const { cells, totals, starts, capacities } = tally;
    const { slots, nodes, slotOf } = inquiry;
    own.clear(slots);
    branch.clear(slots);
    let voters = 0;
    for (const gram of inquiry.grams) {
      if (totals[gram] === 0) continue;
      const weight = this.grams.weights[gram];
      const kind = this.grams.kinds[gram];
      const bit = inquiry.bits[inquiry.places[gram]];
      const each = 1 / (totals[gram] + 1);
      voters += weight;
      // A small table is read through; in a large one each class is looked up.
      const through = capacities[gram] < 2 * slots;
      const steps = through ? capacities[gram] : slots;
      for (let i = 0; i < steps; i++) {
        const at = through ? starts[gram] + i * CELL : tally.find(gram, nodes[i]);
        const count = cells[at + 2];
        if (count === 0) continue;
        const slot = through ? slotOf[cells[at] - 1] : i;
        if (slot < 0) continue;
        branch.add(slot, count, count * each, weight, kind, bit);
        if (cells[at + 1]) own.add(slot, cells[at + 1], cells[at + 1] * each, weight, kind, bit);
      }
    }
    own.scale(inquiry, tally.ownSquares, voters);
    branch.scale(inquiry, tally.branchSquares, voters);
  }
}
