import type { Random } from '../random.js';

/** Hidden units are computed this many at a time, in registers. */
const BLOCK = 8;

export interface Weights {
  hidden: number;
  outputs: number;
  /** For each input and then the bias, a weight a hidden unit; then the same for each output. */
  values: number[];
}

export function randomWeights(
  inputs: number,
  hidden: number,
  outputs: number,
  random: Random
): Weights {
  const length = (inputs + 1) * hidden + (hidden + 1) * outputs;
  // An input that training seldom sees keeps its first weights, which would be noise on other data.
  const spread = (at: number) => (at < inputs * hidden ? 0.08 : 0.4);
  const values = Array.from({ length }, (_, at) => (random() - 0.5) * spread(at));
  return { hidden, outputs, values };
}

export const fits = ({ hidden, outputs, values }: Weights, inputs: number): boolean =>
  hidden % BLOCK === 0 &&
  Array.isArray(values) &&
  values.length === (inputs + 1) * hidden + (hidden + 1) * outputs &&
  values.every(Number.isFinite);

/** A network with one hidden layer of rectified units. Most inputs are zero, and are skipped. */
export class Network {
  readonly values: Float64Array;
  readonly output: Float64Array;
  readonly hidden: number;
  private readonly units: Float64Array;
  private readonly blame: Float64Array;
  private readonly offsets: Int32Array;
  private readonly present: Float64Array;
  private presentCount = 0;

  constructor(
    weights: Weights,
    readonly inputs: number
  ) {
    this.values = Float64Array.from(weights.values);
    this.hidden = weights.hidden;
    this.output = new Float64Array(weights.outputs);
    this.units = new Float64Array(this.hidden);
    this.blame = new Float64Array(this.hidden);
    this.offsets = new Int32Array(inputs + 1);
    this.present = new Float64Array(inputs + 1);
  }

  weights(): Weights {
    const values = Array.from(this.values, (value) => Math.round(value * 1e4) / 1e4 || 0);
    return { hidden: this.hidden, outputs: this.output.length, values };
  }

  /** Fills `output` for one row, and returns its first value. */
  run(rows: Float32Array, row: number): number {
    const { values, hidden, units, offsets, present, inputs, output } = this;
    let count = 0;
    for (let i = 0, at = row * inputs; i < inputs; i++, at++) {
      const value = rows[at];
      offsets[count] = i * hidden;
      present[count] = value;
      count += +(value !== 0);
    }
    offsets[count] = inputs * hidden;
    present[count++] = 1;
    this.presentCount = count;
    for (let unit = 0; unit < hidden; unit += BLOCK) this.runBlock(unit);
    for (let k = 0, at = (inputs + 1) * hidden; k < output.length; k++) {
      let sum = 0;
      for (let unit = 0; unit < hidden; unit++) sum += units[unit] * values[at++];
      output[k] = sum + values[at++];
    }
    return output[0];
  }

  /** Adds the gradient of the row just run, given the loss's slope at each output. */
  learn(slopes: ArrayLike<number>, gradient: Float64Array): void {
    const { values, hidden, units, blame, offsets, present } = this;
    blame.fill(0);
    for (let k = 0, at = (this.inputs + 1) * hidden; k < slopes.length; k++) {
      for (let unit = 0; unit < hidden; unit++, at++) {
        gradient[at] += slopes[k] * units[unit];
        blame[unit] += slopes[k] * values[at];
      }
      gradient[at++] += slopes[k];
    }
    for (let unit = 0; unit < hidden; unit++) {
      if (units[unit] === 0) continue;
      const slope = blame[unit];
      for (let i = 0; i < this.presentCount; i++) gradient[offsets[i] + unit] += slope * present[i];
    }
  }

  private runBlock(unit: number): void {
    const { values, offsets, present, presentCount, units } = this;
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
    for (let i = 0; i < presentCount; i++) {
      const at = (offsets[i] + unit) & 0xfffffff;
      const value = present[i];
      a += value * values[at];
      b += value * values[at + 1];
      c += value * values[at + 2];
      d += value * values[at + 3];
      e += value * values[at + 4];
      f += value * values[at + 5];
      g += value * values[at + 6];
      h += value * values[at + 7];
    }
    // Half of x + |x| is x or zero, without a branch to mispredict.
    units[unit] = 0.5 * (a + Math.abs(a));
    units[unit + 1] = 0.5 * (b + Math.abs(b));
    units[unit + 2] = 0.5 * (c + Math.abs(c));
    units[unit + 3] = 0.5 * (d + Math.abs(d));
    units[unit + 4] = 0.5 * (e + Math.abs(e));
    units[unit + 5] = 0.5 * (f + Math.abs(f));
    units[unit + 6] = 0.5 * (g + Math.abs(g));
    units[unit + 7] = 0.5 * (h + Math.abs(h));
  }
}
