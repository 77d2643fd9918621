import { workerData } from 'node:worker_threads';
import type { OnProgress } from '../../core/progress.js';
import { serveParent } from '../../threads.js';
import { mayCommit, type Gate } from './gate.js';
import { TASKS, type Context, type TaskName } from './tasks.js';

let last = { stage: '', time: 0 };

const onProgress: OnProgress = (progress) => {
  if (progress.stage.en === last.stage && Date.now() - last.time < 100) return;
  last = { stage: progress.stage.en, time: Date.now() };
  void host.onProgress.asEvent(progress);
};

function onCommit(): void {
  if (!mayCommit(workerData as Gate)) throw new Error('The job was cancelled');
}

const functions = {
  run: (task: TaskName, context: Context, input: unknown): Promise<unknown> =>
    TASKS[task]({ ...context, onProgress, onCommit }, input as never)
};

export type JobThread = typeof functions;

const host = serveParent<{ onProgress: OnProgress }>(functions);
