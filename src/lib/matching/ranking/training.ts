import { Leaders } from '../indexes/scores.js';
import { MOST_CANDIDATES } from '../shortlist.js';
import { FEATURES } from '../signals/index.js';
import { mapSteps, type Steps } from '../steps.js';
import {
  calibrate,
  cuesOf,
  logTotal,
  sigmoid,
  type Calibration,
  type Outcome
} from './confidence.js';
import { descend, type Schedule } from './descent.js';
import type { TrainingExample } from './examples.js';
import type { Model, TargetKind } from './model.js';
import { Network } from './network.js';
import { dense } from './sparse.js';

/** A candidate whose slope is smaller than this teaches too little to be worth the time. */
const NEGLIGIBLE = 0.004;
const CALIBRATED_RANKS = 2;

export function scoreAll(
  ranker: Network,
  { rows, nudges }: Record<'rows' | 'nudges', Float32Array>,
  count: number,
  scores: Float32Array
): void {
  for (let slot = 0; slot < count; slot++) scores[slot] = ranker.run(rows, slot) + nudges[slot];
}

/** Two losses on one score: a softmax for the order, and a logistic one for "does it fit at all". */
function teachRanker(
  ranker: Network,
  example: TrainingExample,
  scores: Float32Array,
  gradient: Float64Array
) {
  const { answers, nudges } = example;
  const rows = dense(example.rows);
  scoreAll(ranker, { rows, nudges }, answers.length, scores);
  const total = logTotal(scores, answers.length);
  const rights = answers.reduce((count, answer) => count + (answer ? 1 : 0), 0);
  for (let slot = 0; slot < answers.length; slot++) {
    const right = answers[slot] ? 1 : 0;
    const order = rights ? Math.exp(scores[slot] - total) - right / rights : 0;
    const slope = order + 0.5 * (sigmoid(scores[slot]) - right);
    if (Math.abs(slope) < NEGLIGIBLE) continue;
    ranker.run(rows, slot);
    ranker.learn([slope], gradient);
  }
}

function outcomesOf(ranker: Network, example: TrainingExample, scores: Float32Array): Outcome[] {
  const count = example.answers.length;
  scoreAll(ranker, { ...example, rows: dense(example.rows) }, count, scores);
  const total = logTotal(scores, count);
  const leaders = new Leaders(CALIBRATED_RANKS);
  for (let slot = 0; slot < count; slot++) leaders.offer(slot, scores[slot]);
  return leaders.ids.map((slot) => ({
    cues: cuesOf(scores[slot], total),
    right: example.answers[slot] > 0
  }));
}

/** Carries a model further with these examples. `trust` below 1 moves the ranker less. */
export function* train(
  from: Model,
  examples: readonly TrainingExample[],
  schedule: Schedule & { trust: number }
): Steps<Model> {
  const scores = new Float32Array(MOST_CANDIDATES);
  const ranker = new Network(from.ranker, FEATURES.length);
  const ranking = descend(
    ranker,
    examples.filter(({ heldBack }) => !heldBack),
    { ...schedule, rate: schedule.rate * schedule.trust },
    (example, gradient) => teachRanker(ranker, example, scores, gradient)
  );
  yield* ranking;

  function* refit(kind: TargetKind): Steps<Calibration> {
    const outcomes: Outcome[] = [];
    for (const example of examples) {
      if (!example.heldBack || example.targetKind !== kind) continue;
      outcomes.push(...outcomesOf(ranker, example, scores));
      yield 1;
    }
    return yield* mapSteps(calibrate(outcomes, from.calibrations[kind], schedule.trust), () => 1);
  }
  return {
    version: from.version,
    examples: examples.length,
    ranker: ranker.weights(),
    calibrations: {
      classification: yield* refit('classification'),
      thesaurus: yield* refit('thesaurus')
    }
  };
}

const FEWEST_EXAMPLES = 40;
const FINE_TUNING: Schedule = { passes: 2, rate: 0.0007, anchor: 0.5 };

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
  return yield* train(from, examples, { ...FINE_TUNING, trust });
}
