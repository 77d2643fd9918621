import { max } from 'd3-array';
import { listAt } from '../shared-memory.js';
import type { Indexes } from './indexes/index.js';
import { isSettled } from './ranking/examples.js';
import type { Steps } from './steps.js';

/** Terms are taken in rounds, each of which asks for this share of the last one's worth. */
const LOWERED = 0.9;
const ROUNDS = 80;
const TERMS_PER_STEP = 2000;

/**
 * The open terms, by number, so that each tells most about the others: it has the words that many
 * open terms have, and few settled or earlier ones do.
 */
export function* teachingOrder(indexes: Indexes): Steps<number[]> {
  const { terms, grams } = indexes;
  const gramsOf = (id: number) => listAt(terms.numbering.grams, id);
  /** For each gram: how much of the open terms' wording it is, and how many terms have taught it. */
  const worth = new Float64Array(grams.size);
  const taught = new Int32Array(grams.size);
  const share = (id: number, gram: number) => grams.weights[gram] * terms.inverseNorms[id] ** 2;
  const teach = (id: number) => gramsOf(id).forEach((gram) => taught[gram]++);

  function worthOf(id: number): number {
    const own = gramsOf(id);
    let sum = 0;
    for (const gram of own) sum += (worth[gram] - share(id, gram)) / (1 + taught[gram]) ** 2;
    // A long name has many words, and says less about where each belongs.
    return sum / (own.length + 1);
  }

  let waiting: number[] = [];
  for (let id = 0; id < terms.size; id++) {
    if (id % TERMS_PER_STEP === 0) yield 0;
    if (isSettled(indexes, id)) teach(id);
    else {
      waiting.push(id);
      for (const gram of gramsOf(id)) worth[gram] += share(id, gram);
    }
  }

  // Worth only falls, so a term needs no new look while its last one is under the bar.
  const last = new Float64Array(terms.size);
  for (const id of waiting) last[id] = worthOf(id);
  const order: number[] = [];
  let bar = max(last) ?? 0;
  for (let round = 0; round < ROUNDS; round++, bar *= LOWERED) {
    yield round / ROUNDS;
    waiting = waiting.filter((id) => {
      if (last[id] < bar || (last[id] = worthOf(id)) < bar) return true;
      order.push(id);
      teach(id);
      return false;
    });
  }
  return order.concat(waiting);
}
