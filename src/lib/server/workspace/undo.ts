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
  if (action.kind === 'import' || action.kind === 'undo') {
    throw refusal('The import and an undo cannot be undone.', '导入和撤销本身不能撤销。');
  }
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

/** Undoes the action with this id, or else the last one: of anybody, or with `own` the author's. */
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
    const left = revert(journal, draft, undone);
    if (left.some((change) => change.kind === 'edition')) {
      throw refusal(
        'That side was upgraded again since. Undo the later upgrade first.',
        '该侧此后又升级过。请先撤销较晚的升级。'
      );
    }
    kept = left.filter((change) => change.kind === 'pair').map((change) => endsOf(change.key));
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
