import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../core/errors.js';
import type { ServedWorkspace } from './served-workspace.js';

export interface Backup {
  file: string;
  workspace: string;
  date: string;
  /** A deleted workspace stays until somebody deletes it for good. */
  kind: 'automatic' | 'deleted';
  bytes: number;
}

const KEPT = 5;
const DUE_AFTER_MS = 4 * 60 * 60 * 1000;
const ASK_AFTER_MS = 60 * 1000;
const FILE = /^(.+)\.(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3})Z\.(automatic|deleted)\.sqlite$/;

/** The folder `backups` beside the workspaces. */
export class Backups {
  private readonly folder: string;
  private readonly asked = new WeakMap<ServedWorkspace, number>();

  constructor(workspaces: string) {
    this.folder = join(workspaces, 'backups');
  }

  /** Newest first. */
  list(): Backup[] {
    return (existsSync(this.folder) ? readdirSync(this.folder) : [])
      .flatMap((file) => {
        const [, workspace, hour, minute, second, rest, kind] = FILE.exec(file) ?? [];
        const bytes = kind && statSync(join(this.folder, file), { throwIfNoEntry: false })?.size;
        const date = `${hour}:${minute}:${second}.${rest}Z`;
        return bytes ? { file, workspace, date, kind: kind as Backup['kind'], bytes } : [];
      })
      .sort((a, b) => b.date.localeCompare(a.date));
  }

  automatic(workspace: string): Backup[] {
    return this.list().filter((one) => one.workspace === workspace && one.kind === 'automatic');
  }

  /** Only a listed file has a path, so a name cannot lead outside the folder. */
  pathOf(file: string): string {
    if (this.list().some((one) => one.file === file)) return join(this.folder, file);
    throw refusal('There is no such backup.', '没有这个备份。', 'missing');
  }

  newPath(workspace: string, kind: Backup['kind'], date = new Date().toISOString()): string {
    mkdirSync(this.folder, { recursive: true });
    return join(this.folder, `${workspace}.${date.replace(/[:.]/g, '-')}.${kind}.sqlite`);
  }

  /** Every few hours of work, if anything was decided since the last. */
  async makeIfDue(workspace: ServedWorkspace): Promise<void> {
    if (Date.now() - (this.asked.get(workspace) ?? 0) < ASK_AFTER_MS) return;
    this.asked.set(workspace, Date.now());
    const { name } = workspace;
    const [last] = this.automatic(name);
    const { id = 1, date = '' } =
      workspace.read('en', ({ state }) => state.history.action(state.history.lastAction())) ?? {};
    const isCovered =
      last && (last.date > date || Date.now() - Date.parse(last.date) < DUE_AFTER_MS);
    if (id === 1 || isCovered) return;
    await workspace.planner.call.backUp(this.newPath(name, 'automatic'));
    this.prune(name);
  }

  /** Leaves the newest automatic ones, and nothing of one that was broken off. */
  prune(workspace: string): void {
    for (const { file } of this.automatic(workspace).slice(KEPT)) this.remove(file);
    for (const file of readdirSync(this.folder)) {
      const path = join(this.folder, file);
      const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
      if (file.endsWith('.part') && Date.now() - changed > 60 * 60 * 1000) rmSync(path);
    }
  }

  follow(from: string, to: string): void {
    for (const { file, date } of this.automatic(from))
      renameSync(this.pathOf(file), this.newPath(to, 'automatic', date));
  }

  remove(file: string): void {
    const path = this.pathOf(file);
    for (const suffix of ['-wal', '-shm', '']) rmSync(path + suffix, { force: true });
  }
}
