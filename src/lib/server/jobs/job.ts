import { randomUUID } from 'node:crypto';
import { Worker } from 'node:worker_threads';
import { DuizhaoError, refusal } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Progress } from '../../core/progress.js';
import { workerFile } from '../installation.js';
import { fromFailure } from '../threads/messages.js';
import { RESOURCE_LIMITS } from '../threads/remote.js';
import type { News, Order } from './job.worker.js';
import type { Context, TaskInput, TaskName, TaskResult } from './tasks.js';

export const UNEXPECTED = phrase(
  'Something went wrong inside Duizhao. Try again; the window that runs the server has the details.',
  '对照内部出错。请重试；详细信息见运行服务器的窗口。'
);

export interface JobStatus<Result = unknown> {
  id: string;
  task: TaskName;
  state: 'running' | 'done' | 'failed' | 'cancelled';
  progress?: Progress;
  result?: Result;
  error?: Phrase;
  /** The name of the file to download, when the job makes one. */
  file?: string;
}

/** One task running in a thread of its own. */
export class Job<Name extends TaskName = TaskName> {
  readonly status: JobStatus<TaskResult<Name>>;
  /** Settles when the thread is gone, however it ended. */
  readonly ended: Promise<void>;
  private readonly worker: Worker;

  constructor(
    task: Name,
    readonly context: Context,
    input: TaskInput<Name>
  ) {
    this.status = { id: randomUUID(), task, state: 'running' };
    const workerData: Order = { task, context, input };
    this.worker = new Worker(workerFile('job'), { workerData, resourceLimits: RESOURCE_LIMITS });
    this.worker.on('message', (news: News) => {
      if ('progress' in news) this.status.progress = news.progress;
      else if ('failure' in news) this.fail(fromFailure(news.failure));
      else Object.assign(this.status, { state: 'done', result: news.result });
    });
    this.worker.on('error', (error) => this.fail(error));
    this.ended = new Promise((resolve) =>
      this.worker.on('exit', () => {
        if (this.status.state === 'running') this.status.state = 'cancelled';
        resolve();
      })
    );
  }

  async result(): Promise<TaskResult<Name>> {
    await this.ended;
    const { result, error } = this.status;
    if (result !== undefined) return result;
    throw error ? new DuizhaoError(error) : refusal('The job was cancelled.', '任务已取消。');
  }

  /** SQLite rolls back what the thread had not committed. */
  async cancel(): Promise<void> {
    await this.worker.terminate();
  }

  private fail(error: Error): void {
    if (!(error instanceof DuizhaoError)) console.error(error);
    this.status.state = 'failed';
    this.status.error = error instanceof DuizhaoError ? error.text : UNEXPECTED;
  }
}
