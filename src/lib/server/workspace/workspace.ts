import type { Database } from 'better-sqlite3';
import type { Alignment } from '../../core/alignment.js';
import { SIDES } from '../../core/vocabulary.js';
import { Cures, Findings } from '../../reconcile/index.js';
import { openDatabase, type OpenOptions } from '../store/database.js';
import { readEditionFindings } from '../store/editions.js';
import { damaged, guarded } from '../store/failures.js';
import { Journal, type Action, type ActionKind } from '../store/journal.js';
import { readSetting } from '../store/settings.js';
import { Draft, type Intent } from './draft.js';
import { changesTheGround, Replica, type Delta } from './replica.js';

/** What a plan says of itself; it gives nothing when it finds nothing to do. */
export type Plan = (
  draft: Draft
) =>
  | (Pick<Action, 'description'> &
      Partial<Pick<Action, 'kind' | 'automatic' | 'reason' | 'undoes'>>)
  | undefined;

/**
 * An open workspace file. Any number of threads and processes may hold one: each catches up with the
 * history before it reads, and again under the write lock before it decides.
 */
export class Workspace {
  readonly database: Database;
  readonly journal: Journal;
  /** Replaced as a whole when a side gets another edition. */
  state: Replica;
  onChange?: (delta: Delta) => void;
  private live: { findings?: Findings; cures?: Cures } = {};

  constructor(
    readonly path: string,
    options?: OpenOptions
  ) {
    this.database = openDatabase(path, options);
    try {
      this.journal = new Journal(this.database);
      this.state = guarded(path, () => this.replay());
    } catch (error) {
      this.database.close();
      const unreadable = error instanceof SyntaxError || (error as Error).name === 'SqliteError';
      throw unreadable ? damaged(path) : error;
    }
  }

  get alignment(): Alignment {
    return this.state.alignment;
  }

  get findings(): Findings {
    return (this.live.findings ??= new Findings(this.alignment, {
      vocabulary: SIDES.flatMap((side) =>
        guarded(this.path, () => readEditionFindings(this.database, this.state.edition(side)))
      ),
      outliers: readSetting(this.database, 'outliers')
    }));
  }

  get cures(): Cures {
    return (this.live.cures ??= new Cures(this.alignment));
  }

  /** Takes in whatever was written since the last look. */
  catchUp(): void {
    const changes = [...this.journal.changesAfter(this.state.lastChange)];
    if (changes.length === 0) return;
    if (changes.some(changesTheGround)) {
      this.state = this.replay();
      this.live = {};
      return;
    }
    const delta = this.state.apply(changes);
    delta.findings = this.live.findings?.update(delta.pairs) ?? [];
    this.live.cures?.update(delta.pairs);
    this.onChange?.(delta);
  }

  /** Writes one action, whole or not at all. It is on disk when this returns. */
  act(kind: ActionKind, intent: Intent, plan: Plan): Action | undefined {
    const write = this.database.transaction(() => {
      this.catchUp();
      const draft = new Draft(this.state, intent);
      const planned = plan(draft);
      if (!planned) return undefined;
      const { changes, date } = draft;
      const pairs = changes.filter((change) => change.kind === 'pair').length;
      const automatic = intent.automatic ?? false;
      return this.journal.append({ ...intent, kind, automatic, ...planned, date, pairs }, changes);
    });
    const action = guarded(this.path, () => write.immediate());
    this.catchUp();
    return action;
  }

  close(): void {
    this.database.close();
  }

  private replay(): Replica {
    return new Replica(this.database, this.journal.changesAfter(0));
  }
}

/** Opens a workspace for one piece of work. */
export async function withWorkspace<T>(
  path: string,
  work: (workspace: Workspace) => T | Promise<T>,
  options?: OpenOptions
): Promise<T> {
  const workspace = new Workspace(path, options);
  try {
    return await work(workspace);
  } finally {
    workspace.close();
  }
}
