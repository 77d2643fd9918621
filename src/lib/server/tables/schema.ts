import type { Side, Vocabulary } from '../../core/vocabulary.js';
import type { Sql } from '../store/sql.js';

/**
 * Raise this when the tables below, or what a check, a cure, a pattern or a search key gives, change.
 * A workspace with another number has its tables built again when it is opened.
 */
export const TABLES_VERSION = 7;

const counted = (table: string): string => `
  CREATE TABLE ${table}_group (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, data TEXT NOT NULL, count INTEGER NOT NULL
  ) STRICT;
  CREATE TRIGGER ${table}_came AFTER INSERT ON ${table}
    BEGIN UPDATE ${table}_group SET count = count + 1 WHERE id = new.group_id; END;
  CREATE TRIGGER ${table}_went AFTER DELETE ON ${table}
    BEGIN UPDATE ${table}_group SET count = count - 1 WHERE id = old.group_id; END;`;

/** What concepts are found by. It depends on nothing but the concepts. */
export const KEY_TABLES = `
  CREATE TABLE concept_text (
    id INTEGER PRIMARY KEY, kind TEXT NOT NULL, number TEXT, labels TEXT NOT NULL
  ) STRICT;
  CREATE TABLE concept_key (
    list TEXT, key TEXT, concept INTEGER, PRIMARY KEY (list, key, concept)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE search_key (
    list INTEGER, length INTEGER, key TEXT, concept INTEGER,
    PRIMARY KEY (list, length, key, concept)
  ) STRICT, WITHOUT ROWID;
  CREATE VIRTUAL TABLE search_source USING fts5 (
    characters, content = '', contentless_delete = 1, tokenize = 'ascii'
  );
  CREATE VIRTUAL TABLE search_target USING fts5 (
    characters, content = '', contentless_delete = 1, tokenize = 'ascii'
  );
`;

// A `place` orders pairs by class and then by term; see `placeOf`.
const TABLES = `
  CREATE TABLE derived (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- Every identity under the IRI that it has now; what it was, when the edition in use lacks it.
  CREATE TABLE concept (
    id INTEGER PRIMARY KEY, side TEXT NOT NULL, iri TEXT NOT NULL, rank INTEGER NOT NULL,
    data TEXT, former TEXT
  ) STRICT;
  CREATE TABLE concept_change (
    concept INTEGER, since INTEGER, data TEXT NOT NULL, PRIMARY KEY (concept, since)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE child (
    parent INTEGER, rank INTEGER, concept INTEGER NOT NULL, PRIMARY KEY (parent, rank)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE former_child (
    parent INTEGER, concept INTEGER, PRIMARY KEY (parent, concept)
  ) STRICT, WITHOUT ROWID;
  ${KEY_TABLES}
  -- What the files that count state of a pair; main is the last of them that marks it so.
  CREATE TABLE stated (
    source INTEGER, target INTEGER, main INTEGER, data TEXT NOT NULL, PRIMARY KEY (target, source)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX stated_main ON stated (source) WHERE main;
  CREATE TABLE pair (
    place INTEGER PRIMARY KEY, source INTEGER NOT NULL, target INTEGER NOT NULL,
    group_id INTEGER NOT NULL, mapped INTEGER NOT NULL, confidence REAL NOT NULL, data TEXT NOT NULL
  ) STRICT;
  ${counted('pair')}

  -- The key is empty for a finding of a pair, which needs no data unless it is an outlier.
  CREATE TABLE finding (
    place INTEGER, key TEXT, grade INTEGER, group_id INTEGER NOT NULL,
    source INTEGER, target INTEGER, data TEXT,
    PRIMARY KEY (place, key, grade)
  ) STRICT, WITHOUT ROWID;
  ${counted('finding')}
  CREATE TABLE open_term (
    source INTEGER PRIMARY KEY, target INTEGER, relation TEXT,
    thousandths INTEGER NOT NULL, place INTEGER NOT NULL, turn INTEGER NOT NULL
  ) STRICT;

  -- A class's own figures, then those of its subtree. Class 0 is the whole vocabulary.
  CREATE TABLE coverage (
    class INTEGER PRIMARY KEY, own TEXT,
    classes INTEGER NOT NULL, mapped INTEGER NOT NULL, pairs INTEGER NOT NULL, findings INTEGER NOT NULL
  ) STRICT;
`;

const INDEXES = `
  CREATE UNIQUE INDEX concept_by_iri ON concept (side, iri);
  CREATE INDEX concept_iri ON concept (id, iri);
  CREATE INDEX concept_described ON concept (side) WHERE data IS NOT NULL;
  CREATE UNIQUE INDEX pair_by_ends ON pair (source, target);
  CREATE INDEX pair_by_group ON pair (group_id);
  CREATE INDEX finding_in_order ON finding (grade, place, key, group_id);
  CREATE INDEX finding_by_group ON finding (group_id, place);
  CREATE INDEX finding_by_key ON finding (key) WHERE key <> '';
  CREATE INDEX open_term_by_class ON open_term (place);
  CREATE INDEX open_term_teaching ON open_term (turn, place);
  CREATE INDEX open_term_certain ON open_term (thousandths DESC, place);
  CREATE INDEX open_term_uncertain ON open_term (thousandths, place);
`;

export function createTables(sql: Sql): void {
  for (const [, name] of TABLES.matchAll(/CREATE (?:VIRTUAL )?TABLE (\w+)/g)) {
    sql.database.exec(`DROP TABLE IF EXISTS ${name}`);
  }
  sql.database.exec(TABLES);
}

/** Indexing a full table is quicker than filling an indexed one. */
export const createIndexes = (sql: Sql): void => void sql.database.exec(INDEXES);

export interface AboutSide extends Omit<Vocabulary, 'concepts' | 'find'> {
  size: number;
  /** The namespace that most of the concepts are in. */
  namespace: string;
  /** Most of them have a class number. */
  numbered: boolean;
}

export interface About extends Record<Side, AboutSide> {
  version: number;
  /** The last action that put another edition in use; 0 before the first upgrade. */
  lastUpgrade: number;
  /** New whenever the mappings outside pairs change. */
  outsideStamp: string;
}

export const readAbout = (sql: Sql): About | undefined =>
  sql.value("SELECT 1 FROM sqlite_schema WHERE name = 'derived'")
    ? sql.json("SELECT value FROM derived WHERE name = 'about'")
    : undefined;

export const writeDerived = (
  sql: Sql,
  name: 'about' | 'outside' | 'learning' | 'relations',
  value: unknown
): void =>
  void sql.run('INSERT OR REPLACE INTO derived VALUES (?, ?)', name, JSON.stringify(value));

export const hasCurrentTables = (sql: Sql): boolean => readAbout(sql)?.version === TABLES_VERSION;
