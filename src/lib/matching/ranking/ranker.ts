import { Leaders } from '../indexes/scores.js';
import { MOST_CANDIDATES } from '../shortlist.js';
import type { Shortlister } from '../shortlister.js';
import { FEATURES } from '../signals/index.js';
import type { IndexedConcept } from '../text/wording.js';
import { confidenceOf, cuesOf, logTotal, type Calibration } from './confidence.js';
import type { Model } from './model.js';
import { Network } from './network.js';

/** A model at work. The other methods speak of the term that was ranked last. */
export class Ranker {
  private readonly network: Network;
  private readonly scores = new Float32Array(MOST_CANDIDATES);
  private readonly calibration: Calibration;
  private total = 0;

  constructor(
    private readonly shortlister: Shortlister,
    model: Model
  ) {
    this.calibration = model.calibrations[shortlister.targetKind];
    this.network = new Network(model.ranker, FEATURES.length);
  }

  rank(term: IndexedConcept, wanted?: readonly number[]): void {
    const { shortlister, scores } = this;
    shortlister.draw(term, wanted);
    const { rows, width, nudges } = shortlister.measurements;
    const { candidates } = shortlister.shortlist;
    this.network.rows.set(rows.subarray(0, candidates * width));
    this.network.scoreAll(candidates, nudges, scores);
    shortlister.settle(scores);
    this.total = logTotal(scores, candidates);
  }

  /** The slots of the best candidates that are not among the barred classes. */
  leaders(most: number, barred: readonly number[]): number[] {
    const { candidates, nodes } = this.shortlister.shortlist;
    const leaders = new Leaders(most);
    for (let slot = 0; most > 0 && slot < candidates; slot++) {
      if (!barred.length || !barred.includes(nodes[slot])) leaders.offer(slot, this.scores[slot]);
    }
    return leaders.ids;
  }

  confidence(slot: number): number {
    const score = this.scores[slot];
    if (score === -Infinity) return 0;
    return confidenceOf(this.calibration, cuesOf(score, this.total, this.shortlister.classCount));
  }
}
