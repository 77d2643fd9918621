import { availableParallelism } from 'node:os';
import type { Alignment } from '../core/alignment.js';
import { phrase, type Phrase } from '../core/phrase.js';
import type { OnProgress } from '../core/progress.js';
import type { Slots, Statement } from '../core/statement.js';
import { Matcher, STUDYING, type Model } from '../matching/index.js';
import { drain } from '../matching/steps.js';
import { Thread } from '../threads.js';
import { BatchMaker, sourcesToDo, statementsIn, type Wanted } from './batches.js';
import { divide } from './divide.js';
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
  /** The proposals by the IRI of their source concept, each concept's best first. */
  statements(slots?: Slots): Statement[];
  languageNotice?: Phrase;
}

const INDEXING = phrase('Indexing the vocabularies', '正在建立索引');
const PROPOSING = phrase('Proposing mappings', '正在生成映射建议');
export const MOST_THREADS = 4;
/** A thread takes time to start and to warm up, which fewer terms and mappings do not repay. */
const WORK_A_THREAD = 5000;

/** Does not wait. A helper that cannot start fails again at its first work, where that is reported. */
const leave = (call?: Promise<unknown>): void => void call?.catch(() => undefined);

/** The matcher lives only here, so that its memory is free again when the statements are made. */
async function learnAndPropose(
  alignment: Alignment,
  wanted: Wanted,
  sources: number[],
  calls: Thread<Helper>['call'][],
  report: OnProgress
) {
  // While this thread builds the indexes, the helpers start, and one learns the relations.
  if (calls.length > 0) {
    const packed = packAlignment(alignment);
    for (const call of calls) leave(call.start(packed, wanted));
  }
  const learning = calls.at(0)?.learnRelations();
  leave(learning);
  const matcher = new Matcher(alignment, undefined, wanted.catalogue);
  const lessons = drain(matcher.termsToStudy());
  for (const call of calls) leave(call.useIndexes(matcher.kept));
  const examples = await divide(
    lessons,
    (terms) => matcher.study(terms),
    calls.map((call) => call.study),
    (done, total) => report({ stage: STUDYING, done, total })
  );
  const model = drain(matcher.learning(examples.splice(0).flat()), report);
  const relations = (matcher.relations.model = (await learning) ?? matcher.learnRelations());
  await Promise.all(calls.map((call) => call.useModel(model, relations)));
  const maker = new BatchMaker(alignment, wanted);
  const batches = await divide(
    sources,
    (places) => maker.work(matcher, places),
    calls.map((call) => call.work),
    (done, total) => report({ stage: PROPOSING, done, total })
  );
  return { model, languageNotice: matcher.languageNotice(), batches };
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
  const sources = sourcesToDo(alignment, wanted);
  const allowed = Math.min(threads ?? Math.min(2, availableParallelism()), MOST_THREADS);
  const needed = Math.ceil((sources.length + alignment.size) / WORK_A_THREAD);
  const helpers = Array.from(
    { length: Math.min(allowed, needed) - 1 },
    () => new Thread<Helper>('proposing', undefined)
  );
  const calls = helpers.map(({ call }) => call);
  const { batches, ...learnt } = await learnAndPropose(
    alignment,
    wanted,
    sources,
    calls,
    report
  ).finally(() => Promise.all(helpers.map((helper) => helper.stop())));
  return {
    ...learnt,
    statements: (slots) => statementsIn(batches, alignment, slots)
  };
}
