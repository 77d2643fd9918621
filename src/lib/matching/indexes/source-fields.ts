import { NONE, type Tree } from './tree.js';

/** Classes, the best first, each with its squared cosine. */
export interface Guess {
  ids: readonly number[];
  scores: readonly number[];
}

const ROUNDS = 3;
/** A branch is judged by itself, and not by its parent, once about this many terms should be in it. */
const EVIDENCE = 3;

/**
 * Where in the schedule the source as a whole lies, judged from wording alone. A thesaurus of
 * computing means the computer's 网络, and its clear terms show that for the unclear ones.
 */
export interface SourceFields {
  /** By class: how many times more terms its branch draws than an even spread would give it. */
  density: Float32Array;
  /** By class: the terms that it draws itself, for each thousand. */
  drawn: Float32Array;
  /** By class: from 0 to 1, and 1 unless the source avoids that part of the schedule. */
  favour: Float32Array;
}

/** Each term is divided among its guesses, by their scores and the last round's densities. */
function spread(tree: Tree, sample: readonly Guess[], density: Float32Array, drawn: Float32Array) {
  const { parents, sizes, fields } = tree;
  drawn.fill(0);
  let total = 0;
  for (const { ids, scores } of sample) {
    const pulls = ids.map((id, rank) => scores[rank] ** 2 * density[fields[id]]);
    const sum = pulls.reduce((a, b) => a + b, 0);
    ids.forEach((id, rank) => (drawn[id] += (scores[0] * pulls[rank]) / sum));
    total += scores[0] ?? 0;
  }
  const branch = drawn.slice();
  // A parent has a lower number than its children.
  for (let id = branch.length - 1; id >= 0; id--)
    if (parents[id] !== NONE) branch[parents[id]] += branch[id];
  for (let id = 0; id < branch.length; id++) {
    const above = parents[id] === NONE ? 1 : density[parents[id]];
    const even = (total * sizes[id]) / branch.length;
    density[id] = (branch[id] + EVIDENCE) / (even + EVIDENCE / above);
    drawn[id] *= 1000 / (total + 100);
  }
}

export function sourceFieldsOf(tree: Tree, sample: readonly Guess[]): SourceFields {
  const density = new Float32Array(tree.nodeCount).fill(1);
  const drawn = new Float32Array(tree.nodeCount);
  for (let round = 0; round < ROUNDS; round++) spread(tree, sample, density, drawn);
  const favour = density.map((_, id) => {
    const around = density[tree.parents[id] === NONE ? id : tree.parents[id]];
    return Math.min(1, 0.3 + 0.6 * Math.sqrt(around));
  });
  return { density, drawn, favour };
}
