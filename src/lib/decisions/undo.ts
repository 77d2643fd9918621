import { refusal, type DuizhaoError } from '../core/errors.js';
import type { Pair } from '../core/pair.js';
import type { Action, Change, History } from './history.js';
import { BY_PAIR, keyOf, type PairId, type RecordChanges } from './records.js';

/**
 * Finds the last change, from a given one back, whose action stood before action `now`. That is the
 * one rule of undo: a record holds what the last action that stands wrote to it.
 */
export function standingChanges(
  history: History,
  now = Infinity
): (from?: Change) => Change | undefined {
  const stands = new Map<number, boolean>();
  return (from) => {
    for (let change = from; change; change = history.change(change.previous)) {
      if (!stands.has(change.action)) {
        // The action that is being written is not in the history yet, and is an undo.
        const { kind = 'undo', undoneBy = Infinity } = history.action(change.action) ?? {};
        stands.set(change.action, kind !== 'undo' && undoneBy >= now);
      }
      if (stands.get(change.action)) return change;
    }
    return undefined;
  };
}

/** A change that an undo or a redo leaves out, and the later one that is in its way. */
export interface Blocked {
  change: Change;
  by?: Change;
}

/** Restores what the action replaced, except where a later action stands. */
export function revert(
  history: History,
  draft: RecordChanges,
  action: number,
  now?: number
): Blocked[] {
  const standing = standingChanges(history, now);
  return history.changesOf(action).flatMap((change) => {
    const by = standing(history.lastChange(change.kind, change.key));
    const value = standing(history.change(change.previous))?.value ?? null;
    if (by?.id === change.id) draft.write({ ...change, value });
    else if (value !== change.value) return { change, by };
    return [];
  });
}

/** Puts back what an undo took away, except where the record has changed since. */
export function restore(history: History, draft: RecordChanges, undoing: number): Blocked[] {
  const changes = history.changesOf(undoing);
  const blocked = changes
    .map((change) => ({ change, by: history.lastChange(change.kind, change.key) }))
    // A pair needs its compound, whatever became of that meanwhile.
    .filter(({ change, by }) => change.kind !== 'compound' && by?.value !== change.value);
  const ids = new Set(blocked.map(({ change }) => change.id));
  const decidedAnew = new Set(
    blocked.map(({ change }) => change.kind === 'decision' && change.key)
  );
  for (const change of changes) {
    if (ids.has(change.id) || (change.kind === 'review' && decidedAnew.has(change.key))) continue;
    draft.write({ ...change, value: history.change(change.previous)?.value ?? null });
  }
  return blocked;
}

/** Writes again what an undo had to keep, and a later undo then took. Gives what stands otherwise. */
function restoreKept(history: History, draft: RecordChanges, again: number, undoing: number) {
  const standing = standingChanges(history);
  const taken = new Set(history.changesOf(undoing).map(({ kind, key }) => `${kind} ${key}`));
  return history.changesOf(again).flatMap((change): Blocked | [] => {
    const last = history.lastChange(change.kind, change.key);
    if (taken.has(`${change.kind} ${change.key}`) || last?.value === change.value) return [];
    const by = standing(last);
    if (by && by.action > again) return { change, by };
    draft.write(change);
    return [];
  });
}

function restsOnIt(history: History, by: Change | undefined): DuizhaoError {
  const { id, author, description } = history.action(by?.action ?? 0) ?? {};
  return refusal(
    `Not undone: action ${id} by ${author} rests on it (${description?.en}). Undo that first, or decide the pair anew.`,
    `未撤销：${author} 的第 ${id} 号操作以此为前提（${description?.zh}）。请先撤销那个操作，或重新决定这对映射。`,
    'stale'
  );
}

const changedSince = (): DuizhaoError =>
  refusal(
    'Not redone: it has been changed since. Decide it anew.',
    '未重做：此后已有改动，请重新决定。',
    'stale'
  );

export interface UndoPlan {
  /** The action that is done again, when the undone one is itself an undo. */
  again?: Action;
  /** Pairs that a later decision touched, and that stay as that left them. */
  kept: string[];
  /** Refuses when a pair turns out to leave a review or a mark standing without its effect. */
  check(id: PairId, before: Pair | undefined, after: Pair | undefined): void;
}

function planRedo(
  history: History,
  draft: RecordChanges,
  undoing: Action,
  again: Action
): UndoPlan {
  if (again.kind === 'upgrade' && undoing.id < history.lastAction()) {
    throw refusal(
      'Work has gone on since. Run the upgrade again.',
      '此后已有其他操作，请重新升级。'
    );
  }
  const blocked = restore(history, draft, undoing.id);
  const overtaken = restoreKept(history, draft, again.id, undoing.id);
  const effective = draft.changes.filter(
    ({ kind, key, value }) => value !== (history.lastChange(kind, key)?.value ?? null)
  );
  // One person's decision comes back whole or not at all.
  if (effective.length === 0 || (blocked.length > 0 && again.kind !== 'bulk')) throw changedSince();
  const marks = new Set(
    effective.flatMap(({ kind, key, value }) =>
      kind === 'main' ? `main ${key} ${value}` : kind === 'review' ? `review ${key}` : []
    )
  );
  return {
    again,
    kept: pairsOf([...blocked, ...overtaken]),
    check(id, _, after) {
      if (marks.has(`review ${keyOf(id)}`) && !after?.review) throw changedSince();
      if (marks.has(`main ${keyOf(id)}`) && !after?.main) throw changedSince();
    }
  };
}

const pairsOf = (blocked: Blocked[]): string[] => [
  ...new Set(
    blocked.flatMap(({ change }) =>
      BY_PAIR.includes(change.kind) && change.kind !== 'queued' ? change.key : []
    )
  )
];

/** Puts the undoing of an action in the draft. Undoing an undo does the first action again. */
export function planUndo(history: History, draft: RecordChanges, undone: Action): UndoPlan {
  if (undone.undoneBy) throw refusal('That action is undone already.', '该操作已经撤销。');
  if (undone.kind === 'import') throw refusal('The import cannot be undone.', '导入不能撤销。');
  const again = undone.kind === 'undo' && history.action(undone.undoes ?? 0);
  if (again) return planRedo(history, draft, undone, again);

  const blocked = revert(history, draft, undone.id);
  if (blocked.some(({ change }) => change.kind === 'edition')) {
    throw refusal(
      'That side was upgraded again since. Undo the later upgrade first.',
      '该侧此后又升级过。请先撤销较晚的升级。'
    );
  }
  const resting = blocked.find(
    ({ change, by }) => change.kind === 'decision' && by?.value === change.value
  );
  if (resting && (undone.kind !== 'bulk' || draft.changes.length === 0))
    throw restsOnIt(history, resting.by);
  const standing = standingChanges(history);
  const refuseIfLater = (kind: 'review' | 'main', key: string): void => {
    const by = standing(history.lastChange(kind, key));
    if (by && by.action > undone.id) throw restsOnIt(history, by);
  };
  return {
    kept: pairsOf(blocked),
    check(id, before, after) {
      // An approval that gives way to the review queue is not lost from sight.
      if (before?.review && !after?.review && !after?.outdated) refuseIfLater('review', keyOf(id));
      if (before?.main && !after?.main) refuseIfLater('main', String(id.source));
    }
  };
}
