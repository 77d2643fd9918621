import { dense, sparse } from '../../src/lib/matching/ranking/sparse.js';
import { MOST_CANDIDATES } from '../../src/lib/matching/shortlist.js';
import type { TrainingExample } from '../../src/lib/matching/ranking/examples.js';
import { Network } from '../../src/lib/matching/ranking/network.js';
import { scoreAll } from '../../src/lib/matching/ranking/training.js';
import { FEATURES, SIGNALS } from '../../src/lib/matching/signals/index.js';
import { caseFiles, loadKnown, settledSources } from './cases.js';
import { examplesFor, trainAfresh } from './curriculum.js';

const PASSES = 4;

function muted(examples: readonly TrainingExample[], names: readonly string[]): TrainingExample[] {
  const silent = FEATURES.map((feature) => names.includes(feature.split('.')[0]));
  return examples.map((example) => ({
    ...example,
    rows: sparse(dense(example.rows).map((value, at) => (silent[at % silent.length] ? 0 : value)))
  }));
}

/** hit@1 and hit@5 on a third of the examples, of a ranker trained on the others alone. */
function heldOut(examples: readonly TrainingExample[]): string {
  const third = Math.ceil(examples.length / 3);
  const ranker = new Network(trainAfresh(examples.slice(third), PASSES).ranker, FEATURES.length);
  const scores = new Float32Array(MOST_CANDIDATES);
  const ranks = examples.slice(0, third).map((example) => {
    const { answers } = example;
    scoreAll(ranker, { ...example, rows: dense(example.rows) }, answers.length, scores);
    const order = [...answers.keys()].sort((a, b) => scores[b] - scores[a]);
    return order.findIndex((slot) => answers[slot]);
  });
  return [1, 5]
    .map((k) => (ranks.filter((r) => r >= 0 && r < k).length / third).toFixed(3))
    .join(' / ');
}

/** Takes one signal's features away at a time. The shortlists stay as they are. */
export async function run(folder: string): Promise<void> {
  const alignment = await loadKnown(caseFiles(folder));
  const iris = settledSources(alignment, 1);
  const cold = examplesFor(alignment, [], iris);
  const warm = examplesFor(alignment, iris, iris);
  const learnt = SIGNALS.filter(({ features }) => features.length).map(({ name }) => [name]);
  console.log(`${'hit@1 / hit@5'.padEnd(36)}${'cold'.padEnd(18)}warm`);
  for (const names of [[], ...learnt, ['similarTerms', 'mappedWords']]) {
    const title = names.length ? `without ${names.join(', ')}` : 'all signals';
    console.log(
      title.padEnd(36) + heldOut(muted(cold, names)).padEnd(18) + heldOut(muted(warm, names))
    );
  }
}
