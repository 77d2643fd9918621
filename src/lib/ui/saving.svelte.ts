import { page } from '$app/state';
import { refresh } from './refresh.js';
import type { PairCard } from '$lib/server/queries/cards.js';
import type { Some } from '$lib/server/queries/concepts.js';
import type { Action } from '$lib/decisions/history.js';
import type { Decided, Undone } from '$lib/server/workspace/commands.js';
import type { BulkRequest, Decision, SheetRequest } from '$lib/decisions/requests.js';
import { inWorkspace } from './address.js';
import { ask } from './asking.svelte.js';
import { messageOf, post, RequestFailure } from './requests.js';
import { say, t } from './words.js';

interface Notice {
  kind: 'saved' | 'failed';
  text: string;
  /** The action that the Undo button beside it would undo. */
  action?: number;
  /** The undo that a Redo would take back. */
  undoing?: number;
  /** The action that it undid. */
  undone?: number;
  /** Takes the place of an undo, for what is no action. */
  takeBack?: () => Promise<boolean>;
}

export const saving = $state<{ busy: boolean; notice?: Notice }>({ busy: false });

/**
 * Runs one write, then shows the next item. Until then other writes are ignored, so that a quick
 * second key cannot decide an item that nobody has seen.
 */
async function save(write: () => Promise<Notice | undefined>): Promise<boolean> {
  if (saving.busy) return false;
  saving.busy = true;
  try {
    const notice = await write();
    if (!notice) return false;
    saving.notice = notice;
    await refresh();
    return true;
  } catch (failure) {
    const status = failure instanceof RequestFailure ? failure.status : 0;
    // Without an answer, the server may have written it all the same.
    const lead =
      status === 0
        ? t('Not confirmed. ', '未确认保存。')
        : status === 409
          ? ''
          : t('Not saved. ', '未保存。');
    saving.notice = { kind: 'failed', text: lead + messageOf(failure) };
    if (status === 409) await refresh();
    return false;
  } finally {
    saving.busy = false;
  }
}

const saved = (action: Action): Notice => ({
  kind: 'saved',
  text: `${t('Saved: ', '已保存：')}${say(action.description)}`,
  action: action.id
});

const saveDecisions = (route: string, request: object): Promise<boolean> =>
  save(async () => {
    const { lastUpgrade } = page.data.summary;
    const send = (confirmed: boolean) =>
      post<Decided>(inWorkspace(route), { ...request, confirmed, lastUpgrade });
    const first = await send(false);
    if (first.action) return saved(first.action);
    const answer = await ask({
      title: t('This would create a clash or a cycle', '这会造成关系冲突或循环'),
      lines: first.warnings.map(say),
      confirm: t('Save anyway', '仍然保存')
    });
    const second = answer === undefined ? undefined : await send(true);
    return second?.action && saved(second.action);
  });

export const decide = (decision: Decision): Promise<boolean> =>
  saveDecisions('desk/decisions', { decision });

export const confirmSheet = (sheet: SheetRequest): Promise<boolean> =>
  saveDecisions('desk/sheet', sheet);

/** For what is saved, but is no action in the history. */
export const saveAside = (
  route: string,
  request: object,
  text: string,
  takeBack?: Notice['takeBack']
): Promise<boolean> =>
  save(async () => {
    await post(inWorkspace(route), request);
    return { kind: 'saved', text, takeBack };
  });

export const applyBulk = (request: BulkRequest): Promise<boolean> =>
  save(async () => {
    const { action } = await post<{ action?: Action }>(inWorkspace('desk/bulk'), request);
    return action && saved(action);
  });

export const undo = (id?: number): Promise<boolean> =>
  save(async () => {
    const { action, message, kept } = await post<Omit<Undone, 'kept'> & { kept: Some<PairCard> }>(
      inWorkspace('desk/undo'),
      {
        id
      }
    );
    if (kept.total > 0) {
      const lines = kept.items.map(({ source, target }) => `${source.name} ↔ ${target.name}`);
      const title = t(
        'Later decisions touched these pairs, so they were kept',
        '这些映射被之后的决定改动过，因此保持不变'
      );
      void ask({
        title,
        lines: kept.total > lines.length ? [...lines, '…'] : lines,
        confirm: t('OK', '好')
      });
    }
    return action.kind === 'undo'
      ? { kind: 'saved', text: say(message), undoing: action.id, undone: action.undoes }
      : saved(action);
  });
