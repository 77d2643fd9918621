import type { Database } from 'better-sqlite3';
import type { Phrase } from '../../core/phrase.js';
import type { RecordKind } from './records.js';

export type ActionKind = 'import' | 'decision' | 'bulk' | 'review' | 'upgrade' | 'undo';

export interface Action {
  id: number;
  kind: ActionKind;
  author: string;
  date: string;
  description: Phrase;
  reason?: string;
  automatic: boolean;
  /** How many pairs it changed. */
  pairs: number;
  undoes?: number;
  undoneBy?: number;
}

export interface Change {
  id: number;
  action: number;
  kind: RecordKind;
  key: string;
  /** JSON, or null when the record was removed. */
  value: string | null;
  /** The change to this key before it. */
  previous: number | null;
}

export type NewAction = Omit<Action, 'id' | 'undoneBy'>;
export type NewChange = Omit<Change, 'id' | 'action'>;

interface ActionRow extends Pick<Action, 'id' | 'kind' | 'author' | 'date' | 'pairs'> {
  description: string;
  reason: string | null;
  automatic: number;
  undoes: number | null;
  undoneBy: number | null;
}

const toAction = (row: ActionRow): Action => ({
  ...row,
  description: JSON.parse(row.description) as Phrase,
  reason: row.reason ?? undefined,
  automatic: row.automatic === 1,
  undoes: row.undoes ?? undefined,
  undoneBy: row.undoneBy ?? undefined
});

const ACTIONS = `SELECT action.*, undoing.id AS undoneBy FROM action
  LEFT JOIN action AS undoing ON undoing.undoes = action.id`;

const prepare = (database: Database) => ({
  addAction: database.prepare('INSERT INTO action VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)'),
  addChange: database.prepare('INSERT INTO change VALUES (NULL, ?, ?, ?, ?, ?)'),
  action: database.prepare<[number], ActionRow>(`${ACTIONS} WHERE action.id = ?`),
  actions: database.prepare<[number, number], ActionRow>(
    `${ACTIONS} ORDER BY action.id DESC LIMIT ? OFFSET ?`
  ),
  lastUndoable: database.prepare<[{ author: string | null }], ActionRow>(
    `${ACTIONS} WHERE undoing.id IS NULL AND action.kind NOT IN ('import', 'undo')
       AND (@author IS NULL OR action.author = @author) ORDER BY action.id DESC LIMIT 1`
  ),
  lastAction: database.prepare<[], number>('SELECT coalesce(max(id), 0) FROM action').pluck(),
  workAfter: database.prepare<[number], { pairs: number; upgrades: number }>(
    `SELECT total(pairs) AS pairs, total(kind = 'upgrade') AS upgrades FROM action WHERE id > ?`
  ),
  change: database.prepare<[number], Change>('SELECT * FROM change WHERE id = ?'),
  changesOf: database.prepare<[number, number], Change>(
    'SELECT * FROM change WHERE action = ? ORDER BY id LIMIT ?'
  ),
  changesAfter: database.prepare<[number], Change>('SELECT * FROM change WHERE id > ? ORDER BY id')
});

/** The append-only history of a workspace. */
export class Journal {
  private readonly sql: ReturnType<typeof prepare>;

  constructor(database: Database) {
    this.sql = prepare(database);
  }

  /** The caller holds the transaction. */
  append(action: NewAction, changes: Iterable<NewChange>): Action {
    const { kind, author, date, description, reason, automatic, pairs, undoes } = action;
    const row = [kind, author, date, JSON.stringify(description), reason, Number(automatic)];
    const id = Number(this.sql.addAction.run(...row, pairs, undoes).lastInsertRowid);
    for (const change of changes) {
      this.sql.addChange.run(id, change.kind, change.key, change.value, change.previous);
    }
    return { ...action, id };
  }

  action(id: number): Action | undefined {
    const row = this.sql.action.get(id);
    return row && toAction(row);
  }

  /** Newest first. */
  actions(limit = -1, offset = 0): Action[] {
    return this.sql.actions.all(limit, offset).map(toAction);
  }

  lastUndoable(author?: string): Action | undefined {
    const row = this.sql.lastUndoable.get({ author: author ?? null });
    return row && toAction(row);
  }

  /** Also the number of actions, as none is ever removed. */
  lastAction(): number {
    return this.sql.lastAction.get() ?? 0;
  }

  workAfter(action: number): { pairs: number; upgrades: number } {
    return this.sql.workAfter.get(action) ?? { pairs: 0, upgrades: 0 };
  }

  change(id: number | null | undefined): Change | undefined {
    return id ? this.sql.change.get(id) : undefined;
  }

  changesOf(action: number, limit = -1): Change[] {
    return this.sql.changesOf.all(action, limit);
  }

  changesAfter(change: number): IterableIterator<Change> {
    return this.sql.changesAfter.iterate(change);
  }
}
