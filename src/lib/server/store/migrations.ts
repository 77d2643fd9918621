import type { Database } from 'better-sqlite3';
import { NO_MATCH } from '../../core/statement.js';
import { NO_MATCH_ID } from '../../decisions/records.js';
import { convertFormat1 } from './format-1/convert.js';
import { Sql } from './sql.js';

export type Migration = (database: Database) => void;

const sql =
  (statements: string): Migration =>
  (database) =>
    database.exec(statements);

const appendOnly = (table: string): string =>
  ['UPDATE', 'DELETE']
    .map(
      (event) => `CREATE TRIGGER ${table}_no_${event} BEFORE ${event} ON ${table}
        BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;`
    )
    .join('\n');

const FORMAT_2 = `
  ALTER TABLE edition ADD COLUMN side TEXT;
  -- The edition that was in use when this one came.
  ALTER TABLE edition ADD COLUMN previous INTEGER;
  ALTER TABLE edition ADD COLUMN last_identity INTEGER NOT NULL DEFAULT 0;

  -- The identities of IRIs that no edition described when they were first named.
  CREATE TABLE named_iri (
    id INTEGER PRIMARY KEY, side TEXT NOT NULL, iri TEXT NOT NULL, UNIQUE (side, iri)
  ) STRICT;
  INSERT INTO named_iri VALUES
    (${NO_MATCH_ID.source}, 'source', '${NO_MATCH}'), (${NO_MATCH_ID.target}, 'target', '${NO_MATCH}');

  -- What each file states.
  CREATE TABLE file (id INTEGER PRIMARY KEY, about TEXT NOT NULL) STRICT;
  CREATE TABLE file_part (
    file INTEGER NOT NULL REFERENCES file, kind TEXT NOT NULL, data BLOB NOT NULL
  ) STRICT;
  CREATE INDEX file_part_by_kind ON file_part (file, kind);

  -- What people decided and noted, as it stands, with the change that wrote it.
  CREATE TABLE record (
    kind TEXT, key TEXT, value TEXT, change INTEGER NOT NULL, PRIMARY KEY (kind, key)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE record_change (
    id INTEGER PRIMARY KEY,
    action INTEGER NOT NULL,
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT,
    previous INTEGER
  ) STRICT;
  CREATE INDEX record_change_by_action ON record_change (action);
  CREATE TABLE pair_change (
    source INTEGER, target INTEGER, action INTEGER, before TEXT, after TEXT,
    PRIMARY KEY (target, source, action)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX pair_change_by_action ON pair_change (action);
  ${appendOnly('record_change')}
  ${appendOnly('pair_change')}

  -- Suggestions in random order, as they were when a person began to check them.
  CREATE TABLE sample (id INTEGER PRIMARY KEY AUTOINCREMENT, author TEXT NOT NULL, about TEXT NOT NULL) STRICT;
  CREATE TABLE sample_item (
    sample INTEGER, target INTEGER, source INTEGER, position INTEGER NOT NULL,
    confidence REAL NOT NULL, data TEXT NOT NULL, skipped INTEGER NOT NULL,
    PRIMARY KEY (sample, target, source)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX sample_item_in_order ON sample_item (sample, position);
  ALTER TABLE action ADD COLUMN sample TEXT;

  -- The matcher's last run.
  CREATE TABLE proposal (
    source INTEGER, rank INTEGER, target INTEGER NOT NULL,
    relation TEXT NOT NULL, confidence REAL NOT NULL,
    PRIMARY KEY (source, rank)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE outlier (
    source INTEGER, target INTEGER, likelier INTEGER, confidence REAL NOT NULL, fit REAL NOT NULL,
    PRIMARY KEY (source, target)
  ) STRICT, WITHOUT ROWID;
`;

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
  `),
  (database) => {
    database.exec(FORMAT_2);
    convertFormat1(new Sql(database));
    database.exec("DROP TABLE change; DELETE FROM setting WHERE name IN ('proposals', 'outliers')");
  },
  sql(`
    -- What was counted in bibliographic records. The records are not kept.
    CREATE TABLE catalogue (
      id INTEGER PRIMARY KEY AUTOINCREMENT, about BLOB NOT NULL, counts BLOB NOT NULL
    ) STRICT;
    ALTER TABLE outlier ADD COLUMN usage TEXT;
    -- The open terms in the order that teaches the matcher fastest, as of its last run.
    CREATE TABLE teaching_turn (source INTEGER PRIMARY KEY, turn INTEGER NOT NULL) STRICT;
  `)
];

export const FORMAT_VERSION = MIGRATIONS.length;
