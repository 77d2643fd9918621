import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { storageFailure } from '../store/failures.js';

const APPLICATION_ID = 0x44756941; // "DuiA"
const VERSION = 1;

const TABLES = `
  CREATE TABLE account (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    role TEXT NOT NULL,
    password TEXT NOT NULL
  ) STRICT;
  CREATE TABLE session (
    digest TEXT PRIMARY KEY,
    account TEXT NOT NULL COLLATE NOCASE REFERENCES account ON DELETE CASCADE,
    expires INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE token (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    digest TEXT NOT NULL UNIQUE,
    account TEXT NOT NULL COLLATE NOCASE REFERENCES account ON DELETE CASCADE,
    label TEXT NOT NULL,
    created TEXT NOT NULL
  ) STRICT;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};`;

const UNUSABLE = phrase(
  'this accounts file is damaged. It was left as it is; restore it, or remove it and add the accounts again.',
  '账号文件已损坏。文件保持原样；请恢复备份，或删除后重新添加账号。'
);
const NEWER = phrase(
  'these accounts are from a newer Duizhao. Update Duizhao.',
  '此账号文件来自更新版本的对照。请升级对照。'
);

/** Not `.sqlite`, so that it is never taken for a workspace. */
export const accountsPath = (folder: string): string => join(folder, 'accounts.db');

function prepare(database: Database, path: string): void {
  const number = (pragma: string) => Number(database.pragma(pragma, { simple: true }));
  if (number('schema_version') === 0) database.exec(TABLES);
  if (number('application_id') !== APPLICATION_ID) throw new InputError(path, undefined, UNUSABLE);
  if (number('user_version') > VERSION) throw new InputError(path, undefined, NEWER);
}

/** Opens the accounts file, and makes it, readable by its owner only, if there is none. */
export function openAccountsFile(path: string): Database {
  let database: Database | undefined;
  try {
    if (!existsSync(path)) {
      if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, '', { flag: 'a', mode: 0o600 });
    }
    database = new Sqlite(path);
    database.pragma('foreign_keys = ON');
    database.transaction(prepare).immediate(database, path);
    return database;
  } catch (error) {
    database?.close();
    const broken = /^SQLITE_(CORRUPT|NOTADB)/.test(String((error as { code?: string }).code));
    throw broken ? new InputError(path, undefined, UNUSABLE) : storageFailure(path, error);
  }
}
