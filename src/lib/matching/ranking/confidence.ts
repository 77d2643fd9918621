import type { Steps } from '../steps.js';

/** A weight for each of `cuesOf`. */
export type Calibration = number[];

export const UNCALIBRATED: Calibration = [1, 0, 0, 0, 0];

export const sigmoid = (x: number): number => 1 / (1 + Math.exp(-x));

/** The logarithm of the summed exponentials: a score less this is the logarithm of its share. */
export function logTotal(scores: ArrayLike<number>, count: number): number {
  let best = -Infinity;
  for (let i = 0; i < count; i++) best = Math.max(best, scores[i]);
  let sum = 0;
  for (let i = 0; i < count; i++) if (scores[i] > best - 12) sum += Math.exp(scores[i] - best);
  return best + Math.log(sum);
}

/** With many more classes than this, a term has look-alikes in every field. */
const FEW_CLASSES = 5000;

/**
 * A candidate's score, its share of the shortlist, its rivals' share, how small the target is, and a
 * constant. None falls as the score rises, so that confidence keeps the order of the ranking.
 */
export const cuesOf = (score: number, total: number, classCount: number): number[] => [
  score,
  score - total,
  -Math.log(1.05 - Math.exp(score - total)),
  FEW_CLASSES / (FEW_CLASSES + classCount),
  1
];

export const confidenceOf = (calibration: Calibration, cues: number[]): number =>
  sigmoid(cues.reduce((sum, cue, i) => sum + cue * calibration[i], 0));

export interface Outcome {
  cues: number[];
  right: boolean;
}

/** As many outcomes as the earlier calibration is worth. */
const PRIOR = 30;
const ROUNDS = 60;

/** Logistic regression, a weight at a time, held near `earlier` while the outcomes are few. */
export function* calibrate(
  outcomes: readonly Outcome[],
  earlier: Calibration,
  trust: number
): Steps<Calibration> {
  const weights = [...earlier];
  const sums = outcomes.map(({ cues }) => cues.reduce((sum, cue, i) => sum + cue * weights[i], 0));
  for (let round = 0; round < ROUNDS; round++) {
    yield round / ROUNDS;
    for (let i = 0; i < weights.length; i++) {
      let slope = PRIOR * (weights[i] - earlier[i]);
      let curve = PRIOR;
      for (let k = 0; k < outcomes.length; k++) {
        const { cues, right } = outcomes[k];
        const chance = sigmoid(sums[k]);
        slope += (chance - +right) * cues[i];
        curve += Math.max(0.02, chance * (1 - chance)) * cues[i] * cues[i];
      }
      const least = i === weights.length - 1 ? -Infinity : 0;
      const change = Math.max(least, weights[i] - slope / curve) - weights[i];
      weights[i] += change;
      for (let k = 0; k < outcomes.length; k++) sums[k] += change * outcomes[k].cues[i];
    }
  }
  return weights.map(
    (weight, i) => Math.round((trust * weight + (1 - trust) * earlier[i]) * 1e4) / 1e4 || 0
  );
}
