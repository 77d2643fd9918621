import { randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { damaged, guarded } from './failures.js';
import { MIGRATIONS, type Migration } from './migrations.js';

const APPLICATION_ID = 0x4475697a; // "Duiz"
const WAIT_FOR_WRITER_MS = 120_000;

const numberOf = (database: Database, pragma: string): number =>
  Number(database.pragma(pragma, { simple: true }));

function migrate(database: Database, migrations: readonly Migration[]): void {
  database
    .transaction(() => {
      // Read under the lock: another process may have just migrated.
      for (const step of migrations.slice(numberOf(database, 'user_version'))) step(database);
      database.pragma(`user_version = ${migrations.length}`);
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
  /** Whether to check every page; threads that join an open workspace need not. */
  verify?: boolean;
  migrations?: readonly Migration[];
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
      if (verify && database.pragma('quick_check(1)', { simple: true }) !== 'ok')
        throw damaged(path);
      const version = numberOf(database, 'user_version');
      if (version < migrations.length) {
        copyDatabase(database, `${path}.format-${version}.bak`);
        migrate(database, migrations);
      }
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = FULL');
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  });
}

function flush(path: string): void {
  const descriptor = openSync(path, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

function flushFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** Builds a file under another name and moves it into place, so that it is whole or absent. */
function buildBeside(path: string, build: (temporary: string) => void): void {
  if (!existsSync(dirname(path))) {
    const reason = phrase('its folder does not exist.', '所在的文件夹不存在。');
    throw new InputError(path, undefined, reason);
  }
  const temporary = join(dirname(path), `.${basename(path)}.${randomUUID().slice(0, 8)}.part`);
  try {
    guarded(path, () => {
      build(temporary);
      flush(temporary);
      // A log left by a deleted workspace of this name would be replayed into the new one.
      for (const suffix of ['-wal', '-shm']) rmSync(path + suffix, { force: true });
      renameSync(temporary, path);
      flushFolder(dirname(path));
    });
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Removes what a stopped `createDatabase` left. */
export function removeUnfinished(path: string): void {
  for (const file of readdirSync(dirname(path))) {
    const left = file.startsWith(`.${basename(path)}.`) && file.endsWith('.part');
    if (left) rmSync(join(dirname(path), file), { force: true });
  }
}

export function refuseExisting(path: string): void {
  if (!existsSync(path)) return;
  const reason = phrase(
    'it exists already and may hold decisions. Choose another name.',
    '已经存在，其中可能有决定记录。请换一个名称。'
  );
  throw new InputError(path, undefined, reason);
}

export function createDatabase(path: string, fill: (database: Database) => void): void {
  buildBeside(path, (temporary) => {
    const database = new Sqlite(temporary);
    try {
      // Nobody sees this file until it is complete, so it needs no journal on disk.
      database.pragma('page_size = 8192');
      database.pragma('journal_mode = MEMORY');
      database.pragma('synchronous = OFF');
      database.pragma(`application_id = ${APPLICATION_ID}`);
      migrate(database, MIGRATIONS);
      database.transaction(fill)(database);
      database.pragma('journal_mode = WAL');
    } finally {
      database.close();
    }
    refuseExisting(path);
  });
  removeUnfinished(path);
}

/** A consistent copy, also while others write. */
export function copyDatabase(database: Database, path: string): void {
  buildBeside(path, (temporary) => database.prepare('VACUUM INTO ?').run(temporary));
}
