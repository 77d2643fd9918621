import { range, sum } from 'd3-array';
import type { Random } from '../random.js';
import { MOST_CANDIDATES } from '../shortlist.js';
import { plainKernel, weightCount, type Kernel } from './kernel.js';
import { BLOCK, vectorKernel } from './vector-kernel.js';

export interface Weights {
  hidden: number;
  outputs: number;
  /** For each input and then the bias, a weight a hidden unit; then the same for the one output. */
  values: number[];
}

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;

export function randomWeights(inputs: number, hidden: number, random: Random): Weights {
  // An input that training seldom sees keeps its first weights, which would be noise on other data.
  const spread = (at: number) => (at < inputs * hidden ? 0.08 : 0.4);
  const length = weightCount(inputs, hidden);
  const values = Array.from({ length }, (_, at) => (random() - 0.5) * spread(at));
  return { hidden, outputs: 1, values };
}

/** One network with the units of all, which gives the mean of their scores. */
export function meanOf(members: readonly Weights[], inputs: number): Weights {
  const layer = (row: number) =>
    members.flatMap(({ hidden, values }) => values.slice(row * hidden, (row + 1) * hidden));
  const output = [...layer(inputs + 1), sum(members, ({ values }) => values.at(-1))];
  const values = range(inputs + 1).flatMap(layer);
  for (const value of output) values.push(rounded(value / members.length));
  return { hidden: output.length - 1, outputs: 1, values };
}

export const fits = ({ hidden, values }: Weights, inputs: number): boolean =>
  hidden > 0 &&
  hidden % BLOCK === 0 &&
  Array.isArray(values) &&
  values.length === weightCount(inputs, hidden) &&
  values.every(Number.isFinite);

/** WebAssembly reserves gigabytes of addresses, which `ulimit -v` may forbid. */
function kernelFor(inputs: number, hidden: number): Kernel {
  try {
    return vectorKernel(inputs, hidden, MOST_CANDIDATES);
  } catch {
    return plainKernel(inputs, hidden, MOST_CANDIDATES);
  }
}

/** Scores rows by one hidden layer of rectified units. Most inputs are zero, and are skipped. */
export class Network {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  /** The rows of one shortlist, which the caller fills. */
  readonly rows: Float32Array;
  readonly hidden: number;
  private readonly kernel: Kernel;

  constructor(
    { hidden, values }: Weights,
    readonly inputs: number
  ) {
    this.hidden = hidden;
    this.kernel = kernelFor(inputs, hidden);
    ({ values: this.values, gradient: this.gradient, rows: this.rows } = this.kernel);
    this.values.set(values);
  }

  weights(): Weights {
    const values = Array.from(this.values, rounded);
    return { hidden: this.hidden, outputs: 1, values };
  }

  /** Each of the first rows gets its score plus its nudge. */
  scoreAll(count: number, nudges: Float32Array, scores: Float32Array): void {
    for (let row = 0; row < count; row++) scores[row] = this.score(row) + nudges[row];
  }

  /** Adds to the gradient, given the loss's slope at the score of this row. */
  learn(row: number, slope: number): void {
    this.score(row);
    this.kernel.learn(slope);
  }

  private score(row: number): number {
    const { rows } = this;
    return this.kernel.score(rows.byteOffset + row * this.inputs * rows.BYTES_PER_ELEMENT);
  }
}
