import type { Pair } from '../../core/pair.js';
import type { Phrase } from '../../core/phrase.js';
import type { Action, Change, History } from '../../decisions/history.js';
import type {
  PairId,
  ReadRecord,
  RecordChange,
  RecordKind,
  Records
} from '../../decisions/records.js';
import type { Sql } from './sql.js';

/** What a pair said at one time. Workspaces store this shape. */
export type Said = Pick<Pair, 'forward' | 'backward' | 'rejected' | 'denied' | 'givenNumber'>;

export interface SaidChange extends PairId {
  action: number;
  before?: Said;
  after?: Said;
}

export const saidBy = (pair: Said | undefined): Said | undefined =>
  pair && {
    forward: pair.forward,
    backward: pair.backward,
    rejected: pair.rejected,
    givenNumber: pair.givenNumber
  };

interface ActionRow extends Pick<Action, 'id' | 'kind' | 'author' | 'date' | 'pairs'> {
  description: string;
  reason: string | null;
  automatic: number;
  undoes: number | null;
  undoneBy: number | null;
  sample: string | null;
}

const toAction = (row: ActionRow): Action => ({
  ...row,
  description: JSON.parse(row.description) as Phrase,
  reason: row.reason ?? undefined,
  automatic: row.automatic === 1,
  undoes: row.undoes ?? undefined,
  undoneBy: row.undoneBy ?? undefined,
  sample: row.sample ? (JSON.parse(row.sample) as Action['sample']) : undefined
});

const ACTIONS = `SELECT action.*, undoing.id AS undoneBy FROM action
  LEFT JOIN action AS undoing ON undoing.undoes = action.id`;

type SaidRow = Omit<SaidChange, 'before' | 'after'> & Record<'before' | 'after', string | null>;

const parsed = (text: string | null): Said | undefined =>
  text ? (JSON.parse(text) as Said) : undefined;
const toSaidChange = (row: SaidRow): SaidChange => ({
  ...row,
  before: parsed(row.before),
  after: parsed(row.after)
});

/** The append-only history, and the records as it leaves them. Writers hold the transaction. */
export class HistoryStore implements History {
  constructor(private readonly sql: Sql) {}

  readonly record: ReadRecord = (kind, key) =>
    this.sql.json('SELECT value FROM record WHERE kind = ? AND key = ?', kind, String(key));

  records<Kind extends RecordKind>(kind: Kind): [key: string, value: Records[Kind]][] {
    const select = 'SELECT key, value FROM record WHERE kind = ? AND value IS NOT NULL';
    return this.sql
      .rows<{ key: string; value: string }>(select, kind)
      .map(({ key, value }) => [key, JSON.parse(value) as Records[Kind]]);
  }

  writeChanges(action: number, changes: readonly RecordChange[]): void {
    for (const { kind, key, value } of changes) {
      const id = this.sql.run(
        `INSERT INTO record_change VALUES
          (NULL, ?, ?, ?, ?, (SELECT change FROM record WHERE kind = ? AND key = ?))`,
        action,
        kind,
        key,
        value,
        kind,
        key
      );
      this.sql.run('INSERT OR REPLACE INTO record VALUES (?, ?, ?, ?)', kind, key, value, id);
    }
  }

  writePairChange({ source, target, action, before, after }: SaidChange): void {
    const [was, is] = [before, after].map((said) => JSON.stringify(saidBy(said)));
    this.sql.run('INSERT INTO pair_change VALUES (?, ?, ?, ?, ?)', source, target, action, was, is);
  }

  writeAction(action: Action): Action {
    const { id, kind, author, date, description, reason, automatic, pairs, undoes } = action;
    const row = [id, kind, author, date, JSON.stringify(description), reason, Number(automatic)];
    this.sql.run(
      'INSERT INTO action VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      ...row,
      pairs,
      undoes,
      JSON.stringify(action.sample)
    );
    return action;
  }

  action(id: number): Action | undefined {
    const row = this.sql.row<ActionRow>(`${ACTIONS} WHERE action.id = ?`, id);
    return row && toAction(row);
  }

  /** Newest first. */
  actions(limit = -1, offset = 0): Action[] {
    return this.actionsWhere('true', [], limit, offset).items;
  }

  /** Of those that pass a test in SQL, newest first. */
  actionsWhere(test: string, values: unknown[], limit: number, offset: number) {
    const select = `${ACTIONS} WHERE ${test} ORDER BY action.id DESC LIMIT ? OFFSET ?`;
    return {
      items: this.sql.rows<ActionRow>(select, values, limit, offset).map(toAction),
      total: this.sql.value<number>(`SELECT count(*) FROM action WHERE ${test}`, values) ?? 0
    };
  }

  authors(): string[] {
    return this.sql.values('SELECT DISTINCT author FROM action ORDER BY author');
  }

  lastUndoable(author?: string): Action | undefined {
    const row = this.sql.row<ActionRow>(
      `${ACTIONS} WHERE undoing.id IS NULL AND action.kind NOT IN ('import', 'undo')
        AND (@author IS NULL OR action.author = @author) ORDER BY action.id DESC LIMIT 1`,
      { author: author ?? null }
    );
    return row && toAction(row);
  }

  lastAction(): number {
    return this.sql.value('SELECT max(id) FROM action') ?? 0;
  }

  pairsChangedAfter(action: number): number {
    return this.sql.value('SELECT total(pairs) FROM action WHERE id > ?', action) ?? 0;
  }

  change(id: number | null): Change | undefined {
    return id ? this.sql.row('SELECT * FROM record_change WHERE id = ?', id) : undefined;
  }

  changesOf(action: number): Change[] {
    return this.sql.rows('SELECT * FROM record_change WHERE action = ? ORDER BY id', action);
  }

  lastChange(kind: RecordKind, key: string): Change | undefined {
    const select = 'SELECT change FROM record WHERE kind = ? AND key = ?';
    return this.change(this.sql.value(select, kind, key) ?? null);
  }

  /** The pairs that the actions from `first` to `last` changed; the import's are not listed. */
  pairChanges(first: number, last = first, limit = -1): SaidChange[] {
    const select = 'SELECT * FROM pair_change WHERE action BETWEEN ? AND ? ORDER BY action LIMIT ?';
    return this.sql.rows<SaidRow>(select, first, last, limit).map(toSaidChange);
  }

  /** Newest first. */
  changesOfPair({ source, target }: PairId, limit: number): SaidChange[] {
    const select =
      'SELECT * FROM pair_change WHERE source = ? AND target = ? ORDER BY action DESC LIMIT ?';
    return this.sql.rows<SaidRow>(select, source, target, limit).map(toSaidChange);
  }
}
