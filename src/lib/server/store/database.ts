import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError, refusal } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { writeFailure } from '../../core/write-failures.js';
import { moveIntoPlace, removeUnfinished, unfinishedPath } from '../../formats/output/atomic.js';
import { damaged, guarded } from './failures.js';
import { MIGRATIONS, type Migration } from './migrations.js';

const APPLICATION_ID = 0x4475697a; // "Duiz"
export const WAIT_FOR_WRITER_MS = 120_000;

const BUILDING = [
  'page_size = 8192',
  'journal_mode = MEMORY',
  'synchronous = OFF',
  'cache_size = -100000',
  'temp_store = MEMORY',
  `application_id = ${APPLICATION_ID}`
];

const numberOf = (database: Database, pragma: string): number =>
  Number(database.pragma(pragma, { simple: true }));

function migrate(database: Database, migrations: readonly Migration[], last?: Migration): void {
  database
    .transaction(() => {
      // Read under the lock: another process may have just migrated.
      for (const step of migrations.slice(numberOf(database, 'user_version'))) step(database);
      database.pragma(`user_version = ${migrations.length}`);
      last?.(database);
    })
    .immediate();
}

function refuseUnusable(database: Database, path: string, newest: number): void {
  const version = numberOf(database, 'user_version');
  if (numberOf(database, 'application_id') !== APPLICATION_ID) {
    const reason = phrase('this is not a Duizhao workspace.', '这不是对照的工作区文件。');
    throw new InputError(path, undefined, reason);
  }
  if (version <= newest) return;
  throw new InputError(
    path,
    undefined,
    phrase(
      `this workspace has format ${version}, from a newer Duizhao; this one reads up to ${newest}. Update Duizhao.`,
      `此工作区的格式为 ${version}，来自更新版本的对照；当前版本最高支持 ${newest}。请升级对照。`
    )
  );
}

export interface OpenOptions {
  /** Whether to check every page, which takes as long as reading the file. */
  verify?: boolean;
  /** False leaves an older workspace in its format. */
  migrate?: boolean;
  migrations?: readonly Migration[];
  /** Runs after the migrations, in their transaction. */
  finish?: Migration;
}

/**
 * Opens a workspace file, migrating it after a backup. While it is open, nothing else in the process
 * may open the file: closing any descriptor would drop SQLite's locks on it.
 */
export function openDatabase(path: string, options: OpenOptions = {}): Database {
  const { verify = true, migrations = MIGRATIONS } = options;
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const reason = phrase('there is no such workspace.', '没有这个工作区。');
    throw new InputError(path, undefined, reason);
  }
  return guarded(path, () => {
    const database = new Sqlite(path, { fileMustExist: true, timeout: WAIT_FOR_WRITER_MS });
    try {
      refuseUnusable(database, path, migrations.length);
      const version = numberOf(database, 'user_version');
      const old = version < migrations.length && options.migrate !== false;
      if ((verify || old) && database.pragma('quick_check(1)', { simple: true }) !== 'ok')
        throw damaged(path);
      database.pragma('synchronous = FULL');
      database.pragma('temp_store = MEMORY');
      if (old) {
        copyDatabase(database, `${path}.format-${version}.bak`);
        migrate(database, migrations, options.finish);
      }
      database.pragma('journal_mode = WAL');
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  });
}

/** A file is built under another name and moved into place, so that it is whole or absent. */
function begin(path: string): string {
  if (existsSync(dirname(path))) return unfinishedPath(path);
  throw new InputError(
    path,
    undefined,
    phrase('its folder does not exist.', '所在的文件夹不存在。')
  );
}

function finish(unfinished: string, path: string): void {
  // A log left by a deleted workspace of this name would be replayed into the new one.
  for (const suffix of ['-wal', '-shm']) rmSync(path + suffix, { force: true });
  moveIntoPlace(unfinished, path);
}

export function refuseExisting(path: string): void {
  if (!existsSync(path)) return;
  const reason = phrase(
    'it exists already and may hold decisions. Choose another name.',
    '已经存在，其中可能有决定记录。请换一个名称。'
  );
  throw new InputError(path, undefined, reason);
}

/** `onCommit` may still call it off by throwing. */
export async function createDatabase<T>(
  path: string,
  fill: (database: Database) => Promise<T>,
  onCommit?: () => void
): Promise<T> {
  refuseExisting(path);
  const unfinished = begin(path);
  let database: Database | undefined;
  try {
    database = new Sqlite(unfinished);
    // Nobody sees this file until it is complete, so it needs no journal on disk.
    for (const setting of BUILDING) database.pragma(setting);
    migrate(database, MIGRATIONS);
    database.exec('BEGIN');
    const result = await fill(database);
    database.exec('COMMIT; PRAGMA journal_mode = WAL').close();
    refuseExisting(path);
    onCommit?.();
    finish(unfinished, path);
    removeUnfinished(path);
    return result;
  } catch (error) {
    throw writeFailure(path, error);
  } finally {
    database?.close();
    rmSync(unfinished, { force: true });
  }
}

/** A consistent copy, also while others write. `change` is SQL for the copy alone. */
export function copyDatabase(database: Database, path: string, change?: string): void {
  const unfinished = begin(path);
  try {
    guarded(path, () => {
      database.prepare('VACUUM INTO ?').run(unfinished);
      if (change) new Sqlite(unfinished).exec(change).close();
      finish(unfinished, path);
    });
  } finally {
    rmSync(unfinished, { force: true });
  }
}

/** Renames a workspace that this process has closed. Its log must be in it, and no other process. */
export function moveDatabase(path: string, to: string): void {
  refuseExisting(to);
  try {
    // The last connection to close folds in the log, also one that a crash left.
    openDatabase(path, { verify: false, migrate: false }).close();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (existsSync(`${path}-wal`)) {
    throw refusal(
      'Another program has this workspace open. Try again when it has finished.',
      '另一个程序正在使用此工作区，请等它结束后重试。',
      'stale'
    );
  }
  guarded(path, () => finish(path, to));
}
