import { sigmoid } from '../ranking/confidence.js';
import { TYPES, type Features, type Type } from './types.js';

/** For each feature, a weight for each of TYPES. */
export type Weights = Record<string, number[]>;

export interface Example {
  features: Features;
  /** Without one, the pair is known only to be no closeMatch. */
  type?: Type;
  /** For how many examples it counts; one unless given. */
  weight?: number;
}

const WIDTH = TYPES.length;
const MOST_STEPS = 150;
const REMEMBERED_STEPS = 8;

/**
 * Two questions, as in CNKOS 11.1.2: is the pair direct, and if not, which of the other three is it?
 * So a statement that answers only the first teaches nothing of the second. Turns scores into the
 * chances of those answers, in place.
 */
function toChances(scores: Float64Array): void {
  const top = Math.max(scores[1], scores[2], scores[3]);
  let total = 0;
  for (let k = 1; k < WIDTH; k++) total += scores[k] = Math.exp(scores[k] - top);
  for (let k = 1; k < WIDTH; k++) scores[k] /= total;
  scores[0] = sigmoid(scores[0]);
}

/** The chance of each of TYPES. Overwrites the scores. */
export function sharesOf(scores: Float64Array): number[] {
  toChances(scores);
  const indirect = 1 - scores[0];
  return [scores[0], scores[1] * indirect, scores[2] * indirect, scores[3] * indirect];
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addTo(a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < a.length; i++) a[i] += factor * b[i];
}

/** L-BFGS from zero. `lossAt` also fills in the gradient. */
function minimum(
  size: number,
  lossAt: (x: Float64Array, gradient: Float64Array) => number
): Float64Array {
  let [x, gradient] = [new Float64Array(size), new Float64Array(size)];
  let loss = lossAt(x, gradient);
  const steps: { moved: Float64Array; turned: Float64Array; curve: number }[] = [];
  for (let step = 0; step < MOST_STEPS; step++) {
    const way = gradient.slice();
    const shares = steps.map(({ moved, turned, curve }) => {
      const share = dot(moved, way) / curve;
      addTo(way, -share, turned);
      return share;
    });
    const [last] = steps;
    const scale = last
      ? last.curve / dot(last.turned, last.turned)
      : 1 / (1 + Math.sqrt(dot(way, way)));
    for (let i = 0; i < size; i++) way[i] *= scale;
    for (let i = steps.length - 1; i >= 0; i--)
      addTo(way, shares[i] - dot(steps[i].turned, way) / steps[i].curve, steps[i].moved);

    const [slope, nextGradient] = [dot(way, gradient), new Float64Array(size)];
    if (slope < 1e-6 * (1 + loss)) break;
    let [next, nextLoss] = [x, Infinity];
    for (let length = 1; !(nextLoss <= loss); length /= 2) {
      if (length < 1e-6) return x;
      addTo((next = x.slice()), -length, way);
      nextLoss = lossAt(next, nextGradient);
    }
    const [moved, turned] = [next.slice(), nextGradient.slice()];
    addTo(moved, -1, x);
    addTo(turned, -1, gradient);
    const curve = dot(moved, turned);
    if (curve > 1e-12) steps.unshift({ moved, turned, curve });
    steps.splice(REMEMBERED_STEPS);
    [x, gradient, loss] = [next, nextGradient, nextLoss];
  }
  return x;
}

/** A feature of the examples. */
interface Column {
  name: string;
  start: readonly number[];
  count: number;
  spread: number;
  /** Of its weights among those that are fitted. */
  offset: number;
}

/** The examples end to end. The free features of example `row` run from `starts[row]` to the next. */
interface Table {
  /** The place of the type in TYPES, or -1. */
  answers: Int32Array;
  weights: Float64Array;
  /** The scores by the starting weights. */
  bases: Float64Array;
  starts: Int32Array;
  offsets: Int32Array;
  values: Float64Array;
}

const ZEROS = TYPES.map(() => 0);

/** The distinct features, and that of each cell of the examples. */
function columnsOf(examples: readonly Example[], start: Weights) {
  const byName = new Map<string, Column>();
  const cells: Column[] = [];
  for (const { features } of examples) {
    for (let i = 0; i < features.length; i++) {
      const name = features[i][0];
      let column = byName.get(name);
      if (!column)
        byName.set(
          name,
          (column = { name, start: start[name] ?? ZEROS, count: 0, spread: 0, offset: 0 })
        );
      column.count++;
      cells.push(column);
    }
  }
  return { columns: [...byName.values()], cells };
}

function tableOf(examples: readonly Example[], cells: readonly Column[]): Table {
  const bases = new Float64Array(examples.length * WIDTH);
  const starts = new Int32Array(examples.length + 1);
  const offsets = new Int32Array(cells.length);
  const values = new Float64Array(cells.length);
  let [cell, size] = [0, 0];
  examples.forEach(({ features }, row) => {
    for (let i = 0; i < features.length; i++) {
      const { start, spread, offset } = cells[cell++];
      const value = features[i][1];
      for (let k = 0; k < WIDTH; k++) bases[row * WIDTH + k] += value * start[k];
      if (spread <= 0) continue;
      offsets[size] = offset;
      values[size++] = value * spread;
    }
    starts[row + 1] = size;
  });
  const answers = Int32Array.from(examples, ({ type }) => (type ? TYPES.indexOf(type) : -1));
  const weights = Float64Array.from(examples, ({ weight = 1 }) => weight);
  return { answers, weights, bases, starts, offsets, values };
}

/** Also fills in the gradient. */
function lossOf(table: Table, x: Float64Array, gradient: Float64Array): number {
  const { answers, weights, bases, starts, offsets, values } = table;
  const shares = new Float64Array(WIDTH);
  gradient.set(x);
  let loss = dot(x, x) / 2;
  for (let row = 0; row < answers.length; row++) {
    const answer = answers[row];
    const from = starts[row];
    const to = starts[row + 1];
    const asked = answer > 0 ? WIDTH : 1;
    for (let k = 0; k < asked; k++) {
      let score = bases[row * WIDTH + k];
      for (let i = from; i < to; i++) score += values[i] * x[offsets[i] + k];
      shares[k] = score;
    }
    if (answer > 0) toChances(shares);
    else shares[0] = sigmoid(shares[0]);
    const chance = answer === 0 ? shares[0] : (1 - shares[0]) * (answer > 0 ? shares[answer] : 1);
    loss -= weights[row] * Math.log(chance + 1e-300);
    for (let k = 0; k < asked; k++) {
      const slope = weights[row] * (shares[k] - Number(k === answer));
      for (let i = from; i < to; i++) gradient[offsets[i] + k] += slope * values[i];
    }
  }
  return loss;
}

/**
 * Logistic regression. Each weight is expected to lie within `spreadOf` its feature
 * from where it starts; a feature with no spread stays there.
 */
export function fit(
  examples: readonly Example[],
  start: Weights,
  spreadOf: (feature: string, examples: number) => number
): Weights {
  const { columns, cells } = columnsOf(examples, start);
  for (const column of columns) column.spread = spreadOf(column.name, column.count);
  const free = columns.filter(({ spread }) => spread > 0);
  // Where no example answers the second question, only the weights for closeMatch can move.
  const width = examples.some(({ type }) => type && type !== 'closeMatch') ? WIDTH : 1;
  free.forEach((column, place) => (column.offset = place * width));
  const table = tableOf(examples, cells);
  const found = minimum(free.length * width, (x, gradient) => lossOf(table, x, gradient));
  const weights = { ...start };
  for (const { name, start, spread, offset } of free)
    weights[name] = start.map(
      (from, k) =>
        Math.round(1000 * (from + (k < width ? spread * found[offset + k] : 0))) / 1000 || 0
    );
  return weights;
}
