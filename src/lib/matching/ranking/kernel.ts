/** The inner loops of a network, and the memory that they use. */
export interface Kernel {
  values: Float32Array;
  gradient: Float32Array;
  rows: Float32Array;
  /** Of the row that starts at this byte of their buffer. */
  score(start: number): number;
  /** Adds to the gradient for the row just scored, given the loss's slope at its score. */
  learn(slope: number): void;
}

export const weightCount = (inputs: number, hidden: number): number => (inputs + 2) * hidden + 1;

const { fround } = Math;

/** Slower than the vector kernel, and rounds as that does, so that both give the same bits. */
export function plainKernel(inputs: number, hidden: number, mostRows: number): Kernel {
  const [values, gradient] = [0, 0].map(() => new Float32Array(weightCount(inputs, hidden)));
  const [units, blame] = [0, 0].map(() => new Float32Array(hidden));
  const rows = new Float32Array(mostRows * inputs);
  const outputs = (inputs + 1) * hidden;
  let row = 0;
  const inputAt = (i: number): number => (i < inputs ? rows[row + i] : 1);
  return {
    ...{ values, gradient, rows },
    score(start) {
      row = start / rows.BYTES_PER_ELEMENT;
      units.fill(0);
      for (let i = 0; i <= inputs; i++) {
        const value = inputAt(i);
        for (let k = 0; value && k < hidden; k++)
          units[k] += fround(value * values[i * hidden + k]);
      }
      const lanes = new Float32Array(4);
      for (let k = 0; k < hidden; k++)
        lanes[k % 4] += fround((units[k] = Math.max(0, units[k])) * values[outputs + k]);
      return lanes.reduce((sum, lane) => fround(sum + lane), values[outputs + hidden]);
    },
    learn(given) {
      const slope = fround(given);
      for (let k = 0; k < hidden; k++) {
        gradient[outputs + k] += fround(slope * units[k]);
        blame[k] = units[k] > 0 ? slope * values[outputs + k] : 0;
      }
      gradient[outputs + hidden] += slope;
      for (let i = 0; i <= inputs; i++) {
        const value = inputAt(i);
        for (let k = 0; value && k < hidden; k++)
          gradient[i * hidden + k] += fround(value * blame[k]);
      }
    }
  };
}
