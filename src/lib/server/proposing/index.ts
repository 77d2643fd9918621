import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Alignment } from '../../core/alignment.js';
import { phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Outlier, Proposal } from '../../core/proposal.js';
import { Matcher, type Model } from '../../matching/index.js';
import { workerFile } from '../installation.js';
import { Batches, type Batch, type Wanted } from './batches.js';
import { briefingOf } from './briefing.js';

export interface ProposingOptions extends Wanted {
  /** At most so many, this one included; two unless given. A small job takes one. */
  threads?: number;
  onProgress?: OnProgress;
  signal?: AbortSignal;
}

export interface Proposed {
  model: Model;
  /** In the order of the source, each concept's best first. It can be read more than once. */
  proposals: Iterable<Proposal>;
  outliers: Outlier[];
}

const INDEXING = phrase('Indexing the vocabularies', '正在建立索引');
const PROPOSING = phrase('Proposing mappings', '正在生成映射建议');
// Every thread holds its own indexes, which costs memory, and time that a small job does not repay.
export const MOST_THREADS = 4;
const BATCHES_A_THREAD = 20;

/** Learns from the alignment, then proposes for its open source concepts. Threads change nothing. */
export async function proposeAll(
  alignment: Alignment,
  options: ProposingOptions
): Promise<Proposed> {
  const { threads, onProgress, signal, ...wanted } = options;
  const report: OnProgress = (progress) => {
    signal?.throwIfAborted();
    onProgress?.(progress);
  };
  report({ stage: INDEXING, done: 0, total: 0 });
  const batches = new Batches(alignment, wanted);
  const allowed = Math.min(threads ?? Math.min(2, availableParallelism()), MOST_THREADS);
  const working = Math.min(allowed, Math.ceil(batches.count / BATCHES_A_THREAD));
  const next = new Int32Array(new SharedArrayBuffer(4));
  const finished: Batch[] = [];
  let failure: unknown;
  const helpers = Array.from({ length: working - 1 }, () =>
    new Worker(workerFile('proposing'), { workerData: briefingOf(alignment, wanted, next) })
      .on('message', (batch: Batch) => finished.push(batch))
      .on('error', (error) => (failure = error))
  );
  try {
    const matcher = new Matcher(alignment);
    const model = matcher.train(report);
    for (const helper of helpers) helper.postMessage(model);
    while (finished.length < batches.count) {
      if (failure) throw failure;
      report({ stage: PROPOSING, done: finished.length, total: batches.count });
      const index = Atomics.add(next, 0, 1);
      if (index < batches.count) finished.push(batches.work(matcher, index));
      // Lets in the helpers' batches and a cancellation.
      await (index < batches.count ? setImmediate() : setTimeout(5));
    }
    report({ stage: PROPOSING, done: batches.count, total: batches.count });
    finished.sort((a, b) => a.index - b.index);
    return {
      model,
      proposals: { [Symbol.iterator]: () => batches.unpack(finished) },
      outliers: finished.flatMap(({ outliers }) => outliers)
    };
  } finally {
    await Promise.all(helpers.map((helper) => helper.terminate()));
  }
}
