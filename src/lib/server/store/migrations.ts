import type { Database } from 'better-sqlite3';

export type Migration = (database: Database) => void;

const sql =
  (statements: string): Migration =>
  (database) =>
    database.exec(statements);

/** Step N leads to format version N. Add steps; never edit one that was released. */
export const MIGRATIONS: readonly Migration[] = [
  sql(`
    -- A vocabulary as it was loaded. An upgrade adds one and keeps the earlier.
    CREATE TABLE edition (id INTEGER PRIMARY KEY, about TEXT NOT NULL) STRICT;
    CREATE TABLE edition_part (
      edition INTEGER NOT NULL REFERENCES edition,
      kind TEXT NOT NULL,
      data BLOB NOT NULL
    ) STRICT;
    CREATE INDEX edition_part_by_kind ON edition_part (edition, kind);

    -- The history, which is also the state: the last change to a key holds its value.
    CREATE TABLE action (
      id INTEGER PRIMARY KEY,
      kind TEXT NOT NULL,
      author TEXT NOT NULL,
      date TEXT NOT NULL,
      description TEXT NOT NULL,
      reason TEXT,
      automatic INTEGER NOT NULL,
      pairs INTEGER NOT NULL,
      undoes INTEGER UNIQUE REFERENCES action
    ) STRICT;
    CREATE TABLE change (
      id INTEGER PRIMARY KEY,
      action INTEGER NOT NULL,
      kind TEXT NOT NULL,
      key TEXT NOT NULL,
      value TEXT,
      previous INTEGER
    ) STRICT;
    CREATE INDEX change_by_action ON change (action);
    CREATE TRIGGER action_is_final BEFORE UPDATE ON action
      BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;
    CREATE TRIGGER action_stays BEFORE DELETE ON action
      BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;
    CREATE TRIGGER change_is_final BEFORE UPDATE ON change
      BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;
    CREATE TRIGGER change_stays BEFORE DELETE ON change
      BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;

    -- What is no decision: load summaries, proposals, the trained ranker, publication.
    CREATE TABLE setting (name TEXT PRIMARY KEY, value BLOB NOT NULL) STRICT;
  `)
];

export const FORMAT_VERSION = MIGRATIONS.length;
