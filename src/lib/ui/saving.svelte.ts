import type { Ends } from '$lib/core/pair.js';
import { goto } from '$app/navigation';
import { page } from '$app/state';
import { isRepeatedClick } from './clicks.js';
import { refresh } from './refresh.js';
import type { PairCard } from '$lib/server/queries/cards.js';
import type { Some } from '$lib/server/queries/concepts.js';
import type { Action } from '$lib/decisions/history.js';
import type { Decided, Undone } from '$lib/server/workspace/commands.js';
import type { BulkRequest, Decision, SheetRequest } from '$lib/decisions/requests.js';
import { inWorkspace, onMap } from './address.js';
import { ask, asking } from './asking.svelte.js';
import { messageOf, post, RequestFailure } from './requests.js';
import { say, t } from './words.js';

export interface Notice {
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

/** Brings the screen up to date after a write, or after one that came too late. */
export type Show = (notice: Notice) => Promise<void>;

export const saving = $state<{ busy: boolean; notice?: Notice; afterUndo?: Show }>({ busy: false });

const showAnew: Show = () => refresh();

/**
 * Runs one write, then shows the next item. Until then other writes are ignored, so that a quick
 * second key cannot decide an item that nobody has seen.
 */
async function save(write: () => Promise<Notice | undefined>, show = showAnew): Promise<boolean> {
  if (saving.busy || isRepeatedClick()) return false;
  saving.busy = true;
  try {
    const notice = await write();
    if (!notice) return false;
    saving.notice = notice;
    await show(notice);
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
    if (status === 409) await show(saving.notice);
    return false;
  } finally {
    saving.busy = false;
  }
}

export const savedNotice = (action: Action): Notice => ({
  kind: 'saved',
  text: `${t('Saved: ', '已保存：')}${say(action.description)}`,
  action: action.id
});

const saveDecisions = (route: string, request: object, show?: Show): Promise<boolean> =>
  save(async () => {
    const { lastUpgrade } = page.data.summary;
    const send = (confirmed: boolean) =>
      post<Decided>(inWorkspace(route), { ...request, confirmed, lastUpgrade });
    const first = await send(false);
    if (first.action) return savedNotice(first.action);
    const answer = await ask({
      title: t('This would create a clash or a cycle', '这会造成关系冲突或循环'),
      lines: first.warnings.map(say),
      confirm: t('Save anyway', '仍然保存')
    });
    const second = answer === undefined ? undefined : await send(true);
    return second?.action && savedNotice(second.action);
  }, show);

/** A list has moved on when it is told of a colleague's decision, so no key may act before this is read. */
export const leadTo =
  (ends: Ends): Show =>
  async ({ kind, text }) => {
    await refresh();
    if (kind === 'saved' || page.url.pathname === inWorkspace('map') || asking.open) return;
    const question = {
      title: t('This pair has changed', '这对映射已有变动'),
      lines: [text],
      confirm: t('Look at it', '查看这对映射')
    };
    void ask(question).then((answer) => (answer === undefined ? answer : goto(onMap(ends))));
  };

export function decide(decision: Decision, show?: Show): Promise<boolean> {
  const ends = 'source' in decision && { source: decision.source, target: decision.target };
  return saveDecisions('desk/decisions', { decision }, show ?? (ends ? leadTo(ends) : undefined));
}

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
    return action && savedNotice(action);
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
      : savedNotice(action);
  }, saving.afterUndo);
