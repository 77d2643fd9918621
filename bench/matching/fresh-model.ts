import { range } from 'd3-array';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { UNCALIBRATED } from '../../src/lib/matching/ranking/confidence.js';
import type { TrainingExample } from '../../src/lib/matching/ranking/examples.js';
import { MODEL_VERSION, type Model } from '../../src/lib/matching/ranking/model.js';
import { meanOf, randomWeights, type Weights } from '../../src/lib/matching/ranking/network.js';
import { calibrationsFor, outcomesOf, train } from '../../src/lib/matching/ranking/training.js';
import { FEATURES } from '../../src/lib/matching/signals/index.js';
import { drain } from '../../src/lib/matching/steps.js';

const HIDDEN = 48;
/** Networks differ most where they know least, so their mean is steadier on new vocabularies. */
const MEMBERS = 3;
const PASSES = { shipped: 10, leftOut: 2 };

export function trainAfresh(examples: readonly TrainingExample[], passes: number): Weights {
  const schedule = { passes, rate: 0.004, anchor: 0.05, dropout: 0.1 };
  const members = range(1, MEMBERS + 1).map((seed) => {
    const blank = randomWeights(FEATURES.length, HIDDEN, seeded(seed));
    return drain(train(blank, shuffled(examples, seeded(seed + 2)), schedule));
  });
  return meanOf(members, FEATURES.length);
}

const heldBack = (examples: readonly TrainingExample[]) => examples.filter((one) => one.heldBack);

/**
 * A user's vocabularies may be like those of the cases or not. So each held-back term counts twice in
 * the calibration: as the ranker sees it, and as one does that never met the vocabularies of its case.
 */
export function freshModel(byCase: TrainingExample[][], common: TrainingExample[]): Model {
  const all = [...byCase, common].flat();
  const ranker = trainAfresh(all, PASSES.shipped);
  const outcomes = drain(outcomesOf(ranker, heldBack(all)));
  for (const own of byCase.length > 1 ? byCase : []) {
    const stranger = trainAfresh(byCase.filter((other) => other !== own).flat(), PASSES.leftOut);
    drain(outcomesOf(stranger, heldBack(own), outcomes));
  }
  const blank = { classification: UNCALIBRATED, thesaurus: UNCALIBRATED };
  const calibrations = drain(calibrationsFor(outcomes, blank, 1));
  return { version: MODEL_VERSION, examples: 0, ranker, calibrations };
}
