import { randomUUID } from 'node:crypto';
import { DuizhaoError, refusal } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Progress } from '../../core/progress.js';
import type { TaskName } from './tasks.js';

export const UNEXPECTED = phrase(
  'Something went wrong inside Duizhao. Try again; the window that runs the server has the details.',
  '对照内部出错。请重试；详细信息见运行服务器的窗口。'
);

export interface JobStatus<Result = unknown> {
  id: string;
  task: TaskName | 'propose';
  state: 'running' | 'done' | 'failed' | 'cancelled';
  progress?: Progress;
  result?: Result;
  error?: Phrase;
  /** The name of the file to download, when the job makes one. */
  file?: string;
}

export interface Work<Result> {
  /** Without a value when the work was called off, and nothing of it was saved. */
  result: Promise<Result | undefined>;
  /** Asks the work to stop. It may be too late for that. */
  cancel(): Promise<void>;
}

/** Long work that people watch and may cancel. */
export class Job<Result = unknown> {
  readonly status: JobStatus<Result>;
  /** Settles when the work is over, however it ended. */
  readonly ended: Promise<void>;

  /** `output` is where a file that results goes. */
  constructor(
    task: JobStatus['task'],
    readonly context: { author: string; output: string },
    private readonly work: Work<Result>
  ) {
    const status: JobStatus<Result> = (this.status = { id: randomUUID(), task, state: 'running' });
    this.ended = work.result.then(
      (result) => void Object.assign(status, { state: result ? 'done' : 'cancelled', result }),
      (error: unknown) => {
        if (!(error instanceof DuizhaoError)) console.error(error);
        status.state = 'failed';
        status.error = error instanceof DuizhaoError ? error.text : UNEXPECTED;
      }
    );
  }

  async result(): Promise<Result> {
    await this.ended;
    const { result, error } = this.status;
    if (result !== undefined) return result;
    throw error ? new DuizhaoError(error) : refusal('The job was cancelled.', '任务已取消。');
  }

  /** Afterwards the status is final: a job that had begun to commit is done, not cancelled. */
  async cancel(): Promise<void> {
    if (this.status.state === 'running') await this.work.cancel();
    await this.ended;
  }
}
