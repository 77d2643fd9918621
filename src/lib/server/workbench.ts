import { refusal } from '../core/errors.js';
import { removeUnfinished } from '../formats/output/atomic.js';
import { Backups } from './backups.js';
import { hasWorkspace, workspacePath } from './folder.js';
import type { Job } from './jobs/job.js';
import { startJob } from './jobs/start.js';
import type { TaskInput, TaskName, TaskResult } from './jobs/tasks.js';
import { KEPT_FOR_MS, Scratch } from './scratch.js';
import { ServedWorkspace } from './served-workspace.js';
import { moveDatabase } from './store/database.js';
import { dropIndexes } from './threads/kept-indexes.js';

const JOBS_AT_ONCE = 8;
const CLOSE_AFTER_MS = 60 * 60 * 1000;

const noWorkspace = () =>
  refusal(
    'There is no workspace of that name. Was it renamed or deleted?',
    '没有这个名称的工作区。它是否已被改名或删除？',
    'missing'
  );

/** The running server's state: open workspaces, jobs and uploads. */
export class Workbench {
  readonly scratch = new Scratch();
  private readonly opened = new Map<string, { workspace: ServedWorkspace; idle: NodeJS.Timeout }>();
  /** By name: an opening or closing under way, which requests wait for. */
  private readonly changing = new Map<string, Promise<void>>();
  private readonly moving = new Set<string>();
  /** The workspace files that a job has open. */
  private readonly paths = new WeakMap<Job, string[]>();
  private readonly jobs = new Map<string, Job>();

  private closed = false;

  readonly backups: Backups;

  constructor(readonly folder: string) {
    this.backups = new Backups(folder);
  }

  /** A file that was replaced since the last request is opened anew. */
  async open(name: string): Promise<ServedWorkspace> {
    for (;;) {
      if (this.closed) throw refusal('The server is stopping.', '服务器正在停止。', 'stale');
      if (this.changing.has(name)) {
        await this.changing.get(name);
        continue;
      }
      const known = this.opened.get(name);
      if (known && !known.workspace.isReplaced()) {
        if (known.workspace.damage) throw known.workspace.damage;
        known.idle.refresh();
        this.backups
          .makeIfDue(known.workspace)
          .catch((error: unknown) => this.opened.has(name) && console.error(error));
        return known.workspace;
      }
      if (!known && !hasWorkspace(this.folder, name)) throw noWorkspace();
      await this.change(name, known ? this.release(name) : this.load(name));
    }
  }

  start<Name extends TaskName>(
    task: Name,
    {
      workspace,
      author,
      file,
      reads
    }: { workspace?: string; author: string; file?: string; reads?: string },
    input: TaskInput<Name>
  ): Job<TaskResult<Name>> {
    const running = [...this.jobs.values()].filter(({ status }) => status.state === 'running');
    if (running.length >= JOBS_AT_ONCE) {
      throw refusal(
        'Too many jobs are running. Try again shortly.',
        '正在运行的任务太多，请稍后重试。',
        'stale'
      );
    }
    if (workspace !== undefined && this.moving.has(workspace))
      throw refusal(
        'This workspace is being renamed or deleted.',
        '此工作区正在改名或删除。',
        'stale'
      );
    const path = workspace === undefined ? '' : workspacePath(this.folder, workspace);
    const job = this.keep(startJob(task, { path, author, output: this.scratch.newPath() }, input));
    job.status.file = file;
    this.paths.set(job, [path, ...(reads ? [reads] : [])]);
    void job.ended.then(
      () =>
        (task === 'create' || task === 'copy') &&
        job.status.state === 'cancelled' &&
        removeUnfinished(path)
    );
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
  propose(workspace: ServedWorkspace, author: string): Job {
    const { proposing } = workspace;
    return proposing?.status.state === 'running'
      ? proposing
      : this.keep(workspace.startRun(author));
  }

  /** The name, if a new workspace may have it. */
  freeName(name: string): string {
    const path = workspacePath(this.folder, name);
    if (!hasWorkspace(this.folder, name) && !this.isInUse(path)) return name;
    throw refusal(
      `There is a workspace called ${name}. Choose another name.`,
      `已有名为 ${name} 的工作区，请换一个名称。`,
      'stale'
    );
  }

  rename(name: string, to: string): Promise<void> {
    return this.whileClosed(name, (path) => {
      moveDatabase(path, workspacePath(this.folder, this.freeName(to)));
      this.backups.follow(name, to);
      dropIndexes(path);
    });
  }

  /** The workspace goes among the backups. Its own get another name, as the next one may take this. */
  delete(name: string): Promise<void> {
    return this.whileClosed(name, (path) => {
      moveDatabase(path, this.backups.newPath(name, 'deleted'));
      this.backups.follow(name, `${name}-deleted`);
      dropIndexes(path);
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    const threads = [...this.jobs.values()].filter(({ status }) => status.task !== 'propose');
    await Promise.all(threads.map((job) => job.cancel()));
    await Promise.allSettled(this.changing.values());
    await Promise.all([...this.opened.keys()].map((name) => this.release(name)));
    this.scratch.clear();
  }

  private isInUse(path: string): boolean {
    return [...this.jobs.values()].some(
      (job) => job.status.state === 'running' && this.paths.get(job)?.includes(path)
    );
  }

  /** Decisions under way are saved first, and later requests wait. */
  private async whileClosed(name: string, work: (path: string) => void): Promise<void> {
    while (this.changing.has(name)) await this.changing.get(name)?.catch(() => undefined);
    if (!hasWorkspace(this.folder, name)) throw noWorkspace();
    const path = workspacePath(this.folder, name);
    if (this.isInUse(path)) {
      throw refusal(
        'A job is running in this workspace. Try again when it has finished.',
        '此工作区有任务正在运行，请等它结束后重试。',
        'stale'
      );
    }
    this.moving.add(name);
    const done = this.release(name)
      .then(() => work(path))
      .finally(() => this.moving.delete(name));
    await this.change(
      name,
      done.catch(() => undefined)
    );
    await done;
  }

  private keep<Result>(job: Job<Result>): Job<Result> {
    this.jobs.set(job.status.id, job);
    void job.ended.then(() =>
      setTimeout(() => this.jobs.delete(job.status.id), KEPT_FOR_MS).unref()
    );
    return job;
  }

  private change(name: string, work: Promise<void>): Promise<void> {
    const done = work.finally(() => this.changing.delete(name));
    this.changing.set(name, done);
    return done;
  }

  private async load(name: string): Promise<void> {
    // A file that was renamed must first be closed under its old name, which has its log.
    for (const [other, { workspace }] of [...this.opened]) {
      if (workspace.isReplaced()) await this.change(other, this.release(other));
    }
    const workspace = await ServedWorkspace.open(name, workspacePath(this.folder, name));
    const idle = setTimeout(
      () => void this.change(name, this.release(name)),
      CLOSE_AFTER_MS
    ).unref();
    this.opened.set(name, { workspace, idle });
  }

  private async release(name: string): Promise<void> {
    const known = this.opened.get(name);
    this.opened.delete(name);
    clearTimeout(known?.idle);
    await known?.workspace.close().catch(console.error);
  }
}
