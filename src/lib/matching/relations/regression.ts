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
function toChances(scores: number[]): number[] {
  const top = Math.max(scores[1], scores[2], scores[3]);
  let total = 0;
  for (let k = 1; k < WIDTH; k++) total += scores[k] = Math.exp(scores[k] - top);
  for (let k = 1; k < WIDTH; k++) scores[k] /= total;
  scores[0] = sigmoid(scores[0]);
  return scores;
}

/** The chance of each of TYPES. */
export const sharesOf = (scores: number[]): number[] =>
  toChances(scores).map((chance, k, [direct]) => (k ? chance * (1 - direct) : chance));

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
    let way = gradient.slice();
    const shares = steps.map(({ moved, turned, curve }) => {
      const share = dot(moved, way) / curve;
      addTo(way, -share, turned);
      return share;
    });
    const [last] = steps;
    const scale = last
      ? last.curve / dot(last.turned, last.turned)
      : 1 / (1 + Math.sqrt(dot(way, way)));
    way = way.map((value) => value * scale);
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
    const [moved, turned] = [
      next.map((v, i) => v - x[i]),
      nextGradient.map((v, i) => v - gradient[i])
    ];
    const curve = dot(moved, turned);
    if (curve > 1e-12) steps.unshift({ moved, turned, curve });
    steps.splice(REMEMBERED_STEPS);
    [x, gradient, loss] = [next, nextGradient, nextLoss];
  }
  return x;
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
  const counts = new Map<string, number>();
  for (const { features } of examples)
    for (const [name] of features) counts.set(name, (counts.get(name) ?? 0) + 1);
  const free = [...counts]
    .map(([name, count]) => ({ name, spread: spreadOf(name, count) }))
    .filter(({ spread }) => spread > 0);
  const places = new Map(free.map(({ name }, place) => [name, place]));
  const rows = examples.map(({ features, type, weight = 1 }) => {
    const own = features.filter(([name]) => places.has(name));
    const columns = own.map(([name]) => places.get(name) ?? 0);
    return {
      answer: type ? TYPES.indexOf(type) : -1,
      weight,
      base: TYPES.map((_, k) =>
        features.reduce((sum, [name, value]) => sum + value * (start[name]?.[k] ?? 0), 0)
      ),
      offsets: Int32Array.from(columns, (place) => place * WIDTH),
      values: Float64Array.from(own, ([, value], i) => value * free[columns[i]].spread)
    };
  });
  const shares = TYPES.map(() => 0);
  const found = minimum(free.length * WIDTH, (x, gradient) => {
    gradient.set(x);
    let loss = dot(x, x) / 2;
    for (const { answer, weight, base, offsets, values } of rows) {
      const asked = answer > 0 ? WIDTH : 1;
      for (let k = 0; k < asked; k++) {
        let score = base[k];
        for (let i = 0; i < offsets.length; i++) score += values[i] * x[offsets[i] + k];
        shares[k] = score;
      }
      toChances(shares);
      const chance = answer === 0 ? shares[0] : (1 - shares[0]) * (answer > 0 ? shares[answer] : 1);
      loss -= weight * Math.log(chance + 1e-300);
      for (let k = 0; k < asked; k++) {
        const slope = weight * (shares[k] - Number(k === answer));
        for (let i = 0; i < offsets.length; i++) gradient[offsets[i] + k] += slope * values[i];
      }
    }
    return loss;
  });
  const weights = { ...start };
  for (const [place, { name, spread }] of free.entries()) {
    weights[name] = TYPES.map((_, k) => {
      const weight = (start[name]?.[k] ?? 0) + spread * found[place * WIDTH + k];
      return Math.round(1000 * weight) / 1000 || 0;
    });
  }
  return weights;
}
