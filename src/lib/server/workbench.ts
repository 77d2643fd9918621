import { refusal } from '../core/errors.js';
import type { Advisor } from './desk/advisor.js';
import type { Desk } from './desk/desk.js';
import { hasWorkspace, workspacePath } from './folder.js';
import { Job } from './jobs/job.js';
import type { TaskInput, TaskName } from './jobs/tasks.js';
import { KEPT_FOR_MS, Scratch } from './scratch.js';
import { removeUnfinished } from './store/database.js';
import { remote, type Remote } from './threads/remote.js';

/** A workspace with its threads: one keeps the decisions, the other proposes. */
export interface OpenWorkspace {
  name: string;
  desk: Remote<Desk>;
  advisor: Remote<Advisor>;
  /** The last run of the matcher over all open terms. */
  proposing?: Job<'propose'>;
}

const JOBS_AT_ONCE = 8;
const CLOSE_AFTER_MS = 60 * 60 * 1000;

/** The running server's state: open workspaces, jobs and uploads. */
export class Workbench {
  readonly scratch = new Scratch();
  private readonly opened = new Map<string, OpenWorkspace & { idle: NodeJS.Timeout }>();
  private readonly jobs = new Map<string, Job>();

  constructor(readonly folder: string) {}

  open(name: string): OpenWorkspace {
    if (!hasWorkspace(this.folder, name)) {
      void this.release(name);
      throw refusal('There is no workspace of that name.', '没有这个名称的工作区。', 'missing');
    }
    const path = workspacePath(this.folder, name);
    const workspace = this.opened.get(name) ?? {
      name,
      desk: remote<Desk>('desk', path),
      advisor: remote<Advisor>('advisor', path),
      idle: setTimeout(() => void this.release(name), CLOSE_AFTER_MS).unref()
    };
    workspace.idle.refresh();
    this.opened.set(name, workspace);
    return workspace;
  }

  start<Name extends TaskName>(
    task: Name,
    { workspace, author, file }: { workspace?: string; author: string; file?: string },
    input: TaskInput<Name>
  ): Job<Name> {
    const running = [...this.jobs.values()].filter(({ status }) => status.state === 'running');
    if (running.length >= JOBS_AT_ONCE) {
      throw refusal(
        'Too many jobs are running. Try again shortly.',
        '正在运行的任务太多，请稍后重试。',
        'stale'
      );
    }
    const path = workspace === undefined ? '' : workspacePath(this.folder, workspace);
    const job = new Job(task, { path, author, output: file ? this.scratch.newPath() : '' }, input);
    job.status.file = file;
    this.jobs.set(job.status.id, job);
    void job.ended.then(() => {
      if (task === 'create' && job.status.state === 'cancelled') removeUnfinished(path);
      setTimeout(() => this.jobs.delete(job.status.id), KEPT_FOR_MS).unref();
    });
    return job;
  }

  job(id: string): Job {
    const job = this.jobs.get(id);
    if (job) return job;
    throw refusal(
      'That job is no longer known. Start it again.',
      '找不到该任务，请重新开始。',
      'missing'
    );
  }

  /** Trains the ranker and proposes for every open term, unless that is under way. */
  propose(workspace: OpenWorkspace, author: string): Job<'propose'> {
    if (workspace.proposing?.status.state !== 'running') {
      workspace.proposing = this.start('propose', { workspace: workspace.name, author }, undefined);
    }
    return workspace.proposing;
  }

  /** The workspace's figures. Retrains in the background once enough has been decided. */
  async summary(name: string) {
    const workspace = this.open(name);
    const last = workspace.proposing?.status.state;
    const summary = await workspace.desk.summary();
    const { unlearned, pairs } = summary;
    const due =
      !unlearned || unlearned.upgrades > 0 || unlearned.pairs >= Math.max(25, pairs / 100);
    // A run that someone cancelled, or that failed, waits to be asked for.
    if (due && (last === undefined || last === 'done')) this.propose(workspace, '');
    if (last === undefined) void workspace.advisor.refresh().catch(() => undefined);
    return { ...summary, proposing: workspace.proposing && { ...workspace.proposing.status } };
  }

  async close(): Promise<void> {
    await Promise.all([...this.jobs.values()].map((job) => job.cancel()));
    await Promise.all([...this.opened.keys()].map((name) => this.release(name)));
    this.scratch.clear();
  }

  private async release(name: string): Promise<void> {
    const workspace = this.opened.get(name);
    this.opened.delete(name);
    clearTimeout(workspace?.idle);
    // One after the other, so that the last to close folds the log into the file.
    await workspace?.advisor.close().catch(console.error);
    await workspace?.desk.close().catch(console.error);
  }
}
