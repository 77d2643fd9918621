import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../../core/progress.js';
import { toFailure, type Failure } from '../threads/messages.js';
import { TASKS, type Context, type TaskName } from './tasks.js';

export interface Order {
  task: TaskName;
  context: Context;
  input: unknown;
}

export type News = { progress: Progress } | { result: unknown } | { failure: Failure };

const { task, context, input } = workerData as Order;
const send = (news: News): void => parentPort?.postMessage(news);

let last = { stage: '', time: 0 };
function onProgress(progress: Progress): void {
  if (progress.stage.en === last.stage && Date.now() - last.time < 100) return;
  last = { stage: progress.stage.en, time: Date.now() };
  send({ progress });
}

// Nobody waits for the matcher. Only on Linux does a priority hold for one thread alone.
if (task === 'propose' && process.platform === 'linux')
  setPriority(constants.priority.PRIORITY_LOW);

try {
  send({ result: await TASKS[task]({ ...context, onProgress }, input as never) });
} catch (error) {
  send({ failure: toFailure(error) });
}
