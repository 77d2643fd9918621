import { refusal } from '../../core/errors.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { Action, Change, Journal } from '../store/journal.js';
import { endsOf } from '../store/records.js';
import type { Draft } from './draft.js';
import type { Workspace } from './workspace.js';

export interface Undone {
  action: Action;
  /** Pairs that a later decision touched, and that stay as that left them. */
  kept: { source: string; target: string }[];
  message: Phrase;
}

function undoable(action: Action | undefined): Action {
  if (!action) throw refusal('There is nothing to undo.', '没有可撤销的操作。');
  if (action.undoneBy) throw refusal('That action is undone already.', '该操作已经撤销。');
  if (action.kind === 'import') throw refusal('The import cannot be undone.', '导入不能撤销。');
  return action;
}

/** Restores what the action replaced, except where a later action stands; returns those changes. */
function revert(journal: Journal, draft: Draft, action: Action): Change[] {
  const stands = new Map<number, boolean>();
  const standing = (id: number | null): Change | undefined => {
    for (let change = journal.change(id); change; change = journal.change(change.previous)) {
      if (!stands.has(change.action)) {
        const its = journal.action(change.action);
        stands.set(change.action, its?.kind !== 'undo' && !its?.undoneBy);
      }
      if (stands.get(change.action)) return change;
    }
    return undefined;
  };
  return journal.changesOf(action.id).filter((change) => {
    const head = draft.state.revision(change.kind, change.key);
    if (head !== change.id && standing(head)?.id !== change.id) return true;
    draft.write(change.kind, change.key, standing(change.previous)?.value ?? null);
    return false;
  });
}

/** Puts back what an undo took away, except where the record has changed since; returns those changes. */
function restore(journal: Journal, draft: Draft, undoing: Action): Change[] {
  const changes = journal.changesOf(undoing.id);
  if (changes.some(({ kind }) => kind === 'edition') && undoing.id < journal.lastAction()) {
    throw refusal(
      'Work has gone on since. Run the upgrade again.',
      '此后已有其他操作，请重新升级。'
    );
  }
  return changes.filter(({ kind, key, value, previous }) => {
    // A pair needs its compound, whatever became of that meanwhile.
    if (kind !== 'compound' && journal.change(draft.state.revision(kind, key))?.value !== value)
      return true;
    draft.write(kind, key, journal.change(previous)?.value ?? null);
    return false;
  });
}

/**
 * Undoes the action with this id, or else the last one: of anybody, or with `own` the author's.
 * Undoing an undo does the first action again, as a new one.
 */
export function undo(
  workspace: Workspace,
  author: string,
  which: { id?: number; own?: boolean } = {}
): Undone {
  const { journal } = workspace;
  let kept: Undone['kept'] = [];
  const action = workspace.act('undo', { author }, (draft) => {
    const { id, own } = which;
    const undone = undoable(
      id === undefined ? journal.lastUndoable(own ? author : undefined) : journal.action(id)
    );
    const again = journal.action(undone.undoes ?? 0);
    const redoing = undone.kind === 'undo' && again;
    const left = (redoing ? restore : revert)(journal, draft, undone);
    if (left.some((change) => change.kind === 'edition')) {
      throw refusal(
        'That side was upgraded again since. Undo the later upgrade first.',
        '该侧此后又升级过。请先撤销较晚的升级。'
      );
    }
    kept = left.filter((change) => change.kind === 'pair').map((change) => endsOf(change.key));
    if (redoing) {
      const { kind, automatic, description } = redoing;
      return { kind, automatic, description, reason: redoing.reason, undoes: undone.id };
    }
    const { en, zh } = undone.description;
    return { description: phrase(`Undid: ${en}`, `撤销：${zh}`), undoes: undone.id };
  }) as Action;
  const { en, zh } = action.description;
  const count = figure(kept.length);
  const message = kept.length
    ? phrase(
        `${en}. Pairs kept, because later decisions touched them: ${count}.`,
        `${zh}。有 ${count} 对映射被之后的决定改动过，保持不变。`
      )
    : action.description;
  return { action, kept, message };
}
