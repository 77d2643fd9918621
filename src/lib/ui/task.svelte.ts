import type { JobStatus } from '$lib/server/jobs/job.js';
import { cancelJob, follow, messageOf, post } from './requests.js';

/** A background job as a screen sees it. */
export class Task<Result> {
  running = $state(false);
  status = $state.raw<JobStatus<Result>>();
  failure = $state<string>();
  private started?: JobStatus<Result> | Promise<JobStatus<Result>>;

  start(address: string, body?: unknown): Promise<Result | undefined> {
    return this.watch(post(address, body));
  }

  async watch(
    started: JobStatus<Result> | Promise<JobStatus<Result>>
  ): Promise<Result | undefined> {
    [this.running, this.status, this.failure] = [true, undefined, undefined];
    this.started = started;
    try {
      this.status = await follow(await started, (status) => (this.status = status));
      return this.status.result;
    } catch (failure) {
      [this.status, this.failure] = [undefined, messageOf(failure)];
      return undefined;
    } finally {
      this.running = false;
    }
  }

  /** Runs a job that makes a file, and hands that to the browser. */
  async download(address: string, body?: unknown): Promise<void> {
    if (!(await this.start(address, body))) return;
    const link = document.createElement('a');
    link.href = `/api/jobs/${this.status?.id}/file`;
    link.download = this.status?.file ?? '';
    link.click();
  }

  /** Also holds when asked before the server has named the job. */
  async cancel(): Promise<void> {
    try {
      const job = await this.started;
      if (job) await cancelJob(job.id);
    } catch (failure) {
      this.failure = messageOf(failure);
    }
  }

  forget(): void {
    this.status = this.failure = undefined;
  }
}
