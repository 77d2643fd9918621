import { seeded, shuffled } from '../random.js';
import type { Steps } from '../steps.js';
import type { Network } from './network.js';
import { dense, type Sparse } from './sparse.js';

export interface Schedule {
  passes: number;
  rate: number;
  /** How strongly the weights are drawn back to where they began. */
  anchor: number;
  /** The share of the features that each cold example is taught without, so that none is relied on alone. */
  dropout?: number;
}

interface Example {
  rows: Sparse;
}

const BATCH = 16;
const SAMPLED = 1000;

/** The mean of each input, and a scale that is larger the less the input varies. */
function* spreadOf(examples: readonly Example[], { inputs, rows: room }: Network) {
  const [sums, squares] = [new Float64Array(inputs), new Float64Array(inputs)];
  let count = 0;
  for (const example of examples.slice(0, SAMPLED)) {
    const rows = dense(example.rows, room);
    for (let at = 0; at < rows.length; count++) {
      for (let i = 0; i < inputs; i++, at++) {
        sums[i] += rows[at];
        squares[i] += rows[at] * rows[at];
      }
    }
    yield 0;
  }
  const means = sums.map((sum) => sum / (count || 1));
  const deviation = (i: number) =>
    Math.sqrt(Math.max(0, squares[i] / (count || 1) - means[i] ** 2));
  return { means, scales: means.map((_, i) => 0.5 / (deviation(i) + 0.05)) };
}

/**
 * Adam, with a rate that falls to nothing. `teach` adds one example's gradient. The steps are those
 * that standardised inputs would give, while the inputs themselves keep their zeros.
 */
export function* descend<E extends Example>(
  network: Network,
  examples: readonly E[],
  { passes, rate, anchor }: Schedule,
  teach: (example: E) => void
): Steps<void> {
  const { values, gradient, inputs, hidden } = network;
  const { means, scales } = yield* spreadOf(examples, network);
  const start = values.slice();
  const [mean, square] = [0, 0].map(() => new Float64Array(values.length));
  const biases = inputs * hidden;
  const steps = passes * Math.ceil(examples.length / BATCH);
  let step = 0;

  function advance(): void {
    const pace = rate * (1 - step++ / steps);
    const stride = (pace * Math.sqrt(1 - 0.995 ** step)) / (1 - 0.9 ** step);
    for (let input = 0, i = 0; i < values.length; input++) {
      const centre = input < inputs ? means[input] : 0;
      const scale = input < inputs ? scales[input] : 1;
      for (let unit = 0; unit < hidden && i < values.length; unit++, i++) {
        const slope = (scale * (gradient[i] - centre * gradient[biases + unit])) / BATCH;
        mean[i] = 0.9 * mean[i] + 0.1 * slope;
        square[i] = 0.995 * square[i] + 0.005 * slope * slope;
        const change = (scale * stride * mean[i]) / (Math.sqrt(square[i]) + 1e-4);
        values[i] -= change + pace * anchor * (values[i] - start[i]);
        values[biases + unit] += centre * change;
      }
    }
    gradient.fill(0);
  }

  const random = seeded(1);
  for (let pass = 0; pass < passes; pass++) {
    const order = shuffled(examples, random);
    for (let from = 0; from < order.length; from += BATCH) {
      for (const example of order.slice(from, from + BATCH)) teach(example);
      advance();
      yield step / steps;
    }
  }
}
