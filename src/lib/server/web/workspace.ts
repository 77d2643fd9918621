import type { RequestEvent } from '@sveltejs/kit';
import type { View } from '../queries/cards.js';
import type { ServedWorkspace, WriterCalls } from '../served-workspace.js';
import { workbench } from './running.js';

type Event = Pick<RequestEvent, 'params' | 'locals'>;

/** The workspace that a request's address names. */
export const workspaceOf = ({ params }: Event): Promise<ServedWorkspace> =>
  workbench.open(params.name ?? '');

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
