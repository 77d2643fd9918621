import { group, mean } from 'd3-array';
import type { TrainingExample } from '../../src/lib/matching/ranking/examples.js';
import { Network } from '../../src/lib/matching/ranking/network.js';
import { dense, sparse } from '../../src/lib/matching/ranking/sparse.js';
import { scoreExample } from '../../src/lib/matching/ranking/training.js';
import { MOST_CANDIDATES } from '../../src/lib/matching/shortlist.js';
import { FEATURES, SIGNALS } from '../../src/lib/matching/signals/index.js';
import { caseFiles, loadKnown } from './cases.js';
import { curriculum } from './curriculum.js';
import { trainAfresh } from './fresh-model.js';

const PASSES = 2;

function muted(examples: readonly TrainingExample[], start: string): TrainingExample[] {
  const silent = FEATURES.map((feature) => feature.startsWith(start));
  return examples.map((example) => ({
    ...example,
    rows: sparse(dense(example.rows).map((value, at) => (silent[at % silent.length] ? 0 : value)))
  }));
}

/** The mean of one over the rank of the first right class, in percent, for each kind of example. */
function heldBack(examples: readonly TrainingExample[]): Record<string, number> {
  const ranker = new Network(trainAfresh(examples, PASSES), FEATURES.length);
  const scores = new Float32Array(MOST_CANDIDATES);
  const reciprocalRank = (example: TrainingExample): number => {
    const { answers } = example;
    scoreExample(ranker, example, scores);
    const order = [...answers.keys()].sort((a, b) => scores[b] - scores[a]);
    return 1 / (order.findIndex((slot) => answers[slot]) + 1);
  };
  const kinds = group(
    examples.filter((one) => one.heldBack && one.answers.includes(1)),
    ({ targetKind, cold }) => `${targetKind}, ${cold ? 'cold' : 'warm'}`
  );
  return Object.fromEntries(
    Array.from(kinds, ([kind, own]) => [
      kind,
      Math.round(1000 * (mean(own, reciprocalRank) ?? 0)) / 10
    ])
  );
}

/** Trains as for the shipped weights, without one signal's features at a time. The shortlists stay as they are. */
export async function run(...folders: string[]): Promise<void> {
  const examples: TrainingExample[] = [];
  for (const folder of folders)
    for (const one of curriculum(await loadKnown(caseFiles(folder)))) examples.push(one);
  const rows = { 'all signals': heldBack(examples) };
  const without = SIGNALS.filter(({ features }) => features.length).map(({ name }) => [
    `without ${name}`,
    heldBack(muted(examples, `${name}.`))
  ]);
  console.table({ ...rows, ...Object.fromEntries(without) });
}
