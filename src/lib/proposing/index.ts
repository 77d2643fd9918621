import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Alignment } from '../core/alignment.js';
import { phrase } from '../core/phrase.js';
import type { OnProgress } from '../core/progress.js';
import type { Outlier, Proposal } from '../core/proposal.js';
import { Matcher, mostSuspect, type Model } from '../matching/index.js';
import { Thread } from '../threads.js';
import { Batches, type Batch, type Wanted } from './batches.js';
import { handoverOf } from './handover.js';
import type { Helper } from './proposing.worker.js';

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
  const helpers = Array.from(
    { length: working - 1 },
    () => new Thread<Helper>('proposing', handoverOf(alignment, wanted))
  );
  const finished: Batch[] = [];
  let next = 0;
  const workOn = async (work: (index: number) => Promise<Batch>): Promise<void> => {
    while (next < batches.count) {
      report({ stage: PROPOSING, done: finished.length, total: batches.count });
      finished.push(await work(next++));
    }
  };
  try {
    // A helper that cannot start fails again below, where that is reported.
    for (const { call } of helpers) call.start().catch(() => undefined);
    const matcher = new Matcher(alignment, undefined, wanted.catalogue);
    const model = matcher.train(report);
    // A helper always has batches waiting, as this thread hands out none while it works on its own.
    const help = async ({ call }: Thread<Helper>) => {
      await call.useModel(model, matcher.relations.model);
      await Promise.all([0, 1, 2].map(() => workOn(call.work)));
    };
    const own = (index: number) => setImmediate(batches.work(matcher, index));
    await Promise.all([...helpers.map(help), workOn(own)]);
    report({ stage: PROPOSING, done: batches.count, total: batches.count });
    finished.sort((a, b) => a.index - b.index);
    return {
      model,
      proposals: { [Symbol.iterator]: () => batches.unpack(finished) },
      outliers: mostSuspect(
        finished.flatMap(({ outliers }) => outliers),
        alignment
      )
    };
  } finally {
    next = batches.count;
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}
