import { statSync, type Stats } from 'node:fs';
import { DuizhaoError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { Draft, type Intent } from '../../decisions/draft.js';
import type { Action, ActionKind } from '../../decisions/history.js';
import { openDatabase, WAIT_FOR_WRITER_MS } from '../store/database.js';
import { guarded } from '../store/failures.js';
import { FORMAT_VERSION } from '../store/migrations.js';
import { Sql } from '../store/sql.js';
import { rebuildTables } from '../tables/rebuild.js';
import { hasCurrentTables } from '../tables/schema.js';
import { Snapshot } from '../tables/snapshot.js';
import { updateTables, type OnPairChange } from '../tables/update.js';

/** What an action says of itself. `onPairChange` may still refuse it by throwing. */
export type Planned = Pick<Action, 'description'> &
  Partial<Pick<Action, 'kind' | 'automatic' | 'reason' | 'undoes' | 'sample'>> & {
    onPairChange?: OnPairChange;
  };

export interface WorkspaceOptions {
  /** Whether to check every page of the file first. */
  verify?: boolean;
  onProgress?: OnProgress;
  /** Called just before an action is committed; it may call that off by throwing. */
  onCommit?: () => void;
}

const NOTHING_TO_DO = new Error('The action has nothing to do');

/** An open workspace file. Any number of threads and processes may hold one. */
export class Workspace {
  readonly sql: Sql;
  private file: Stats;
  private lastSeen?: { id: number; date: string };

  constructor(
    readonly path: string,
    private readonly options: WorkspaceOptions = {}
  ) {
    const { verify, onProgress } = options;
    const build = (sql: Sql) =>
      hasCurrentTables(sql) || rebuildTables(new Snapshot(sql), { onProgress });
    this.sql = new Sql(
      openDatabase(path, { verify, finish: (database) => build(new Sql(database)) })
    );
    try {
      this.file = statSync(path);
      if (!this.read(({ sql }) => hasCurrentTables(sql))) this.write(({ sql }) => build(sql));
    } catch (error) {
      this.sql.database.close();
      throw error;
    }
  }

  /** Tells this file from another that has its name later. */
  get identity(): string {
    return String(this.file.ino);
  }

  /** Sees one state throughout, and never waits for a writer. */
  read<T>(look: (state: Snapshot) => T): T {
    return this.transaction('deferred', look);
  }

  /** All or nothing, and on disk when this returns. */
  write<T>(work: (state: Snapshot) => T): T {
    this.refuseReplaced();
    // A large action writes all over the file, and would read its pages again and again.
    this.sql.run('PRAGMA cache_size = -32000');
    const result = this.transaction('immediate', work);
    this.refuseReplaced();
    return result;
  }

  /** Writes one action with all that follows from it; none if the plan finds nothing to do. */
  act(
    kind: ActionKind,
    intent: Intent,
    plan: (draft: Draft, state: Snapshot) => Planned | undefined
  ): Action | undefined {
    const { onProgress, onCommit } = this.options;
    try {
      return this.write((state) => {
        const { history } = state;
        const draft = new Draft(state, intent);
        const planned = plan(draft, state);
        if (!planned) throw NOTHING_TO_DO;
        const { onPairChange, ...said } = planned;
        const { changes, date } = draft;
        const { byTool, ...signed } = intent;
        const action = {
          id: history.lastAction() + 1,
          kind,
          automatic: false,
          ...signed,
          ...said,
          date,
          pairs: 0
        };
        history.writeChanges(action.id, changes);
        const log: OnPairChange = (id, before, after) => {
          onPairChange?.(id, before, after);
          history.writePairChange({ ...id, action: action.id, before, after });
          action.pairs++;
        };
        updateTables(state, changes, log, onProgress);
        history.writeAction(action);
        onCommit?.();
        return action;
      });
    } catch (error) {
      if (error === NOTHING_TO_DO) return undefined;
      throw error;
    }
  }

  /** Whether the path now holds another file than the one that is open: moved in, or copied over it. */
  isReplaced(): boolean {
    const now = statSync(this.path, { throwIfNoEntry: false });
    if (now?.ino !== this.file.ino || now.dev !== this.file.dev) return true;
    if (now.mtimeMs === this.file.mtimeMs && now.size === this.file.size) return false;
    // Every checkpoint changes the file too. Only a copy takes back the history that was seen.
    const { id = 0, date } = this.lastSeen ?? {};
    try {
      this.sql.database.pragma('shrink_memory');
      if (this.sql.value('SELECT date FROM action WHERE id = ?', id) !== date) return true;
    } catch {
      return true;
    }
    this.file = now;
    return false;
  }

  /** Empties the log into the main file, so that this file alone holds every decision. */
  checkpoint(): void {
    const { database } = this.sql;
    if (statSync(`${this.path}-wal`, { throwIfNoEntry: false })?.size === 0) return;
    try {
      database.pragma('busy_timeout = 0');
      database.pragma('wal_checkpoint(TRUNCATE)');
    } catch {
      // The log keeps the decisions until the next time.
    } finally {
      database.pragma(`busy_timeout = ${WAIT_FOR_WRITER_MS}`);
    }
  }

  close(): void {
    if (!this.sql.database.open) return;
    this.checkpoint();
    this.sql.database.close();
  }

  private transaction<T>(mode: 'deferred' | 'immediate', work: (state: Snapshot) => T): T {
    const { sql } = this;
    const run = sql.database.transaction(() => {
      const result = work(new Snapshot(sql));
      return {
        result,
        last: sql.row<typeof this.lastSeen>('SELECT id, date FROM action ORDER BY id DESC')
      };
    });
    const { result, last } = guarded(this.path, () => run[mode]());
    this.lastSeen = last;
    return result;
  }

  private refuseReplaced(): void {
    if (!this.isReplaced()) return;
    const text = phrase(
      `Not saved: ${this.path} was replaced or moved while it was open. Look at it, then try again.`,
      `未保存：${this.path} 在打开期间被替换或移走。请查看后重试。`
    );
    throw new DuizhaoError(text, 'stale');
  }
}

/** Opens a workspace for one piece of work. */
export async function withWorkspace<T>(
  path: string,
  work: (workspace: Workspace) => T | Promise<T>,
  options?: WorkspaceOptions
): Promise<T> {
  const workspace = new Workspace(path, options);
  try {
    return await work(workspace);
  } finally {
    workspace.close();
  }
}

/** Whether opening is a few queries, with nothing to migrate or to build again. */
export function isUpToDate(path: string, verify: boolean): boolean {
  const database = openDatabase(path, { verify, migrate: false });
  try {
    const migrated = database.pragma('user_version', { simple: true }) === FORMAT_VERSION;
    return migrated && guarded(path, () => hasCurrentTables(new Sql(database)));
  } finally {
    database.close();
  }
}
