import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Alignment } from '../core/alignment.js';
import { phrase, type Phrase } from '../core/phrase.js';
import type { OnProgress } from '../core/progress.js';
import type { Outlier, Proposal } from '../core/proposal.js';
import { Matcher, mostSuspect, STUDYING, type Model } from '../matching/index.js';
import { drain } from '../matching/steps.js';
import { Thread } from '../threads.js';
import { Batches, BatchMaker, inBatches, type Wanted } from './batches.js';
import { packAlignment } from './packed-alignment.js';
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
  languageNotice?: Phrase;
}

const INDEXING = phrase('Indexing the vocabularies', '正在建立索引');
const PROPOSING = phrase('Proposing mappings', '正在生成映射建议');
export const MOST_THREADS = 4;
/** A thread takes time to start and to warm up, which a small job does not repay. */
const BATCHES_A_THREAD = 20;
/** A helper always has batches waiting, as the first thread hands out none while it works on its own. */
const WAITING = 3;

/** Has the batches worked on by this thread and its helpers, and gives the results in order. */
async function divide<Batch, Result>(
  batches: Batch[],
  own: (batch: Batch) => Result,
  helpers: ((batch: Batch) => Promise<Result>)[],
  report: (done: number, total: number) => void
): Promise<Result[]> {
  const results: Result[] = [];
  let [next, done] = [0, 0];
  async function workWith(work: (batch: Batch) => Promise<Result>): Promise<void> {
    while (next < batches.length) {
      report(done, batches.length);
      const index = next++;
      results[index] = await work(batches[index]);
      done++;
    }
  }
  try {
    const helping = helpers.flatMap((help) =>
      Array.from({ length: WAITING }, () => workWith(help))
    );
    await Promise.all([...helping, workWith((batch) => setImmediate(own(batch)))]);
    report(done, batches.length);
    return results;
  } finally {
    next = batches.length;
  }
}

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
  const matcher = new Matcher(alignment, undefined, wanted.catalogue);
  const lessons = inBatches(drain(matcher.termsToStudy()));
  const allowed = Math.min(threads ?? Math.min(2, availableParallelism()), MOST_THREADS);
  const needed = Math.ceil((batches.lists.length + lessons.length) / BATCHES_A_THREAD);
  const helpers = Array.from(
    { length: Math.min(allowed, needed) - 1 },
    () => new Thread<Helper>('proposing', undefined)
  );
  try {
    // A helper that cannot start fails again below, where that is reported.
    const calls = helpers.map(({ call }) => call);
    const packed = calls.length > 0 ? packAlignment(alignment) : undefined;
    for (const call of calls)
      if (packed) call.start(packed, matcher.kept, wanted).catch(() => undefined);
    const examples = await divide(
      lessons,
      (terms) => matcher.study(terms),
      calls.map((call) => call.study),
      (done, total) => report({ stage: STUDYING, done, total })
    );
    const [relations, model] = await Promise.all([
      calls.at(0)?.learnRelations() ?? matcher.learnRelations(),
      setImmediate().then(() => drain(matcher.learning(examples.splice(0).flat()), report))
    ]);
    matcher.relations.model = relations;
    await Promise.all(calls.map((call) => call.useModel(model, relations)));
    const maker = new BatchMaker(alignment, matcher, wanted);
    const finished = await divide(
      batches.lists,
      (sources) => maker.work(sources),
      calls.map((call) => call.work),
      (done, total) => report({ stage: PROPOSING, done, total })
    );
    return {
      model,
      languageNotice: matcher.languageNotice(),
      proposals: { [Symbol.iterator]: () => batches.unpack(finished) },
      outliers: mostSuspect(
        finished.flatMap(({ outliers }) => outliers),
        alignment
      )
    };
  } finally {
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}
