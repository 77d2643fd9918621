import { range, sum } from 'd3-array';
import { describe, expect, test, vi } from 'vitest';
import { seeded } from '../../src/lib/matching/random.js';
import { meanOf, Network, randomWeights } from '../../src/lib/matching/ranking/network.js';
import { MOST_CANDIDATES } from '../../src/lib/matching/shortlist.js';

/** The textbook formula, in double precision. */
function scoreOf(values, hidden, row) {
  const outputs = (row.length + 1) * hidden;
  const unit = (k) => sum([...row, 1], (value, i) => value * values[i * hidden + k]);
  return sum(range(hidden), (k) => Math.max(0, unit(k)) * values[outputs + k]) + values.at(-1);
}

describe.each([
  [7, 48],
  [33, 96]
])('a network of %i inputs and %i units', (inputs, hidden) => {
  const random = seeded(inputs);
  const weights = randomWeights(inputs, hidden, random);
  // The first row has no input and the last has all.
  const rows = range(MOST_CANDIDATES).map((row) =>
    range(inputs).map(() => (random() < row / (MOST_CANDIDATES - 1) ? 4 * random() - 1 : 0))
  );
  const network = new Network(weights, inputs);
  network.rows.set(rows.flat());

  test('scores a full shortlist by the formula, plus the nudges', () => {
    const nudges = Float32Array.from(rows, random);
    const scores = new Float32Array(rows.length);
    network.scoreAll(rows.length, nudges, scores);
    for (const [i, row] of rows.entries())
      expect(scores[i]).toBeCloseTo(scoreOf(weights.values, hidden, row) + nudges[i], 5);
  });

  test('where WebAssembly gets no memory, it gives the same bits', () => {
    const usual = new Network(weights, inputs);
    const refusal = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
      throw new RangeError('could not allocate memory');
    });
    const plain = new Network(weights, inputs);
    refusal.mockRestore();
    expect([usual, plain].map((one) => one.rows.buffer === one.values.buffer)).toEqual([
      true,
      false
    ]);
    const [a, b] = [usual, plain].map((one) => {
      const scores = new Float32Array(rows.length);
      one.rows.set(rows.flat());
      one.scoreAll(rows.length, new Float32Array(rows.length), scores);
      rows.forEach((_, row) => one.learn(row, Math.sin(row)));
      return [scores, one.gradient.slice()];
    });
    expect(b).toEqual(a);
  });

  test('joined with another, it gives the mean of the two scores', () => {
    const other = randomWeights(inputs, 48, random);
    const joined = meanOf([weights, other], inputs);
    const [both, ...each] = [joined, weights, other].map((one) =>
      scoreOf(one.values, one.hidden, rows.at(-1))
    );
    expect(both).toBeCloseTo(sum(each) / 2, 2);
  });

  test('adds up the slope that a small change of each weight shows', () => {
    const slopes = [
      [60, 0.5],
      [MOST_CANDIDATES - 1, -2]
    ];
    for (const [row, slope] of slopes) network.learn(row, slope);
    const loss = (values) =>
      sum(slopes, ([row, slope]) => slope * scoreOf(values, hidden, rows[row]));
    const before = loss(weights.values);
    for (let i = weights.values.length - 1; i >= 0; i -= 5) {
      const after = loss(weights.values.with(i, weights.values[i] + 1e-7));
      expect(network.gradient[i]).toBeCloseTo((after - before) / 1e-7, 4);
    }
  });
});
