import type { RequestEvent } from '@sveltejs/kit';
import { refusal } from '../../core/errors.js';
import type { View } from '../queries/cards.js';
import type { ServedWorkspace, WriterCalls } from '../served-workspace.js';
import { workbench } from './running.js';

type Event = Pick<RequestEvent, 'params' | 'locals' | 'request'>;

/** The workspace that a request's address names, unless the screen that asks shows another. */
export async function workspaceOf({ params, request }: Event): Promise<ServedWorkspace> {
  const workspace = await workbench.open(params.name ?? '');
  const seen = request.headers.get('duizhao-workspace');
  if (!seen || seen === workspace.identity) return workspace;
  throw refusal(
    'Not saved: another workspace has this name now. Look at it, then decide again.',
    '未保存：这个名称现在属于另一个工作区。请查看后重新决定。',
    'stale'
  );
}

/** Looks at it in the language of the request. */
export const viewing = async <T>(event: Event, look: (view: View) => T): Promise<T> =>
  (await workspaceOf(event)).read(event.locals.language, look);

export const writing = async <T>(
  event: Event,
  command: (writer: WriterCalls) => Promise<T>
): Promise<T> => (await workspaceOf(event)).write(command);

/** For `workbench.start`: which workspace, and who asks. */
export const orderOf = async (event: Event) => ({
  workspace: (await workspaceOf(event)).name,
  author: event.locals.actor.name
});
