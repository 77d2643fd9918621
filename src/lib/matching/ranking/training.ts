import { Leaders } from '../indexes/scores.js';
import { seeded, type Random } from '../random.js';
import { MOST_CANDIDATES } from '../shortlist.js';
import { FEATURES } from '../signals/index.js';
import { mapSteps, type Steps } from '../steps.js';
import { calibrate, cuesOf, logTotal, sigmoid, type Outcome } from './confidence.js';
import { descend, type Schedule } from './descent.js';
import type { TrainingExample } from './examples.js';
import type { Model, TargetKind } from './model.js';
import { Network, type Weights } from './network.js';
import { dense } from './sparse.js';

/** A candidate whose slope is smaller than this teaches too little to be worth the time. */
const NEGLIGIBLE = 0.004;
const CALIBRATED_RANKS = 2;

/** Leaves out some of the features in all rows, and raises the others to make up for them. */
function thin(rows: Float32Array, dropout: number, random: Random): void {
  const scales = FEATURES.map(() => (random() < dropout ? 0 : 1 / (1 - dropout)));
  for (let at = 0; at < rows.length;)
    for (let i = 0; i < scales.length; i++) rows[at++] *= scales[i];
}

export function scoreExample(
  ranker: Network,
  example: TrainingExample,
  scores: Float32Array
): void {
  dense(example.rows, ranker.rows);
  ranker.scoreAll(example.answers.length, example.nudges, scores);
}

/**
 * Two losses on one score: a softmax for the order, and a logistic one for "does it fit at all".
 * The example's rows are in the ranker.
 */
function teach(ranker: Network, { answers, nudges }: TrainingExample, scores: Float32Array): void {
  ranker.scoreAll(answers.length, nudges, scores);
  const total = logTotal(scores, answers.length);
  const rights = answers.reduce((count, answer) => count + (answer ? 1 : 0), 0);
  for (let slot = 0; slot < answers.length; slot++) {
    const right = answers[slot] ? 1 : 0;
    const order = rights ? Math.exp(scores[slot] - total) - right / rights : 0;
    const slope = order + 0.5 * (sigmoid(scores[slot]) - right);
    if (Math.abs(slope) >= NEGLIGIBLE) ranker.learn(slot, slope);
  }
}

export type Outcomes = Record<TargetKind, Outcome[]>;

/** How the first proposals of a ranker fare on these examples. Adds to the `outcomes` given. */
export function* outcomesOf(
  weights: Weights,
  examples: readonly TrainingExample[],
  outcomes: Outcomes = { classification: [], thesaurus: [] }
): Steps<Outcomes> {
  const ranker = new Network(weights, FEATURES.length);
  const scores = new Float32Array(MOST_CANDIDATES);
  for (const example of examples) {
    const { answers, targetKind, classCount } = example;
    scoreExample(ranker, example, scores);
    const total = logTotal(scores, answers.length);
    const leaders = new Leaders(CALIBRATED_RANKS);
    for (let slot = 0; slot < answers.length; slot++) leaders.offer(slot, scores[slot]);
    for (const slot of leaders.ids)
      outcomes[targetKind].push({
        cues: cuesOf(scores[slot], total, classCount),
        right: answers[slot] > 0
      });
    yield 0;
  }
  return outcomes;
}

export function* calibrationsFor(
  outcomes: Outcomes,
  earlier: Model['calibrations'],
  trust: number
): Steps<Model['calibrations']> {
  return {
    classification: yield* calibrate(outcomes.classification, earlier.classification, trust),
    thesaurus: yield* calibrate(outcomes.thesaurus, earlier.thesaurus, trust)
  };
}

/** Carries the weights further with the examples that are not held back. */
export function* train(
  from: Weights,
  examples: readonly TrainingExample[],
  schedule: Schedule
): Steps<Weights> {
  const scores = new Float32Array(MOST_CANDIDATES);
  const ranker = new Network(from, FEATURES.length);
  const random = seeded(2);
  yield* descend(
    ranker,
    examples.filter(({ heldBack }) => !heldBack),
    schedule,
    (example) => {
      const rows = dense(example.rows, ranker.rows);
      // With mappings at hand the features hold in any vocabulary, and thinning them only costs accuracy.
      if (schedule.dropout && example.cold) thin(rows, schedule.dropout, random);
      teach(ranker, example, scores);
    }
  );
  return ranker.weights();
}

const FEWEST_EXAMPLES = 40;
const ENOUGH_TO_CALIBRATE = 400;
const FINE_TUNING: Schedule = { passes: 2, rate: 0.0015, anchor: 0.5 };

/**
 * Fits a model to one workspace. A handful of mappings would only mislead it, and so would mappings
 * of one part of the source: the more `lopsided` they are, the less the weights move.
 */
export function* fineTune(
  from: Model,
  examples: readonly TrainingExample[],
  lopsided: number
): Steps<Model> {
  if (examples.length < FEWEST_EXAMPLES) return from;
  const trust = Math.max(0.02, 1 - 3 * lopsided);
  const heldBack = examples.filter((example) => example.heldBack);
  // While few are held back, the others show how the weights did before they had seen them.
  const unseen = examples
    .filter((example) => !example.heldBack)
    .slice(0, Math.max(0, ENOUGH_TO_CALIBRATE - heldBack.length));
  const outcomes = yield* outcomesOf(from.ranker, unseen);
  const schedule = { ...FINE_TUNING, rate: FINE_TUNING.rate * trust };
  const ranker = yield* train(from.ranker, examples, schedule);
  yield* mapSteps(outcomesOf(ranker, heldBack, outcomes), () => 1);
  const calibrations = yield* mapSteps(
    calibrationsFor(outcomes, from.calibrations, trust),
    () => 1
  );
  return { version: from.version, examples: examples.length, ranker, calibrations };
}
