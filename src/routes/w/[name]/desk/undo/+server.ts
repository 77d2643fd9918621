import { z } from 'zod';
import { actionToUndo } from '$lib/server/queries/history.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { permitUndo } from '$lib/server/web/permissions.js';
import { viewing, writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

/** Undoes one action by its number, or else the person's own last one. */
export const POST = endpoint(async (event: RequestEvent) => {
  const { id } = await readJson(event.request, z.object({ id: z.int().optional() }));
  const { actor } = event.locals;
  permitUndo(actor, await viewing(event, (view) => actionToUndo(view, id, actor.name)));
  const { kept, ...undone } = await writing(event, (writer) =>
    writer.undo(actor.name, { id, own: actor.account })
  );
  const items = await viewing(event, ({ cards }) =>
    kept.slice(0, 20).map(({ source, target }) => cards.pair(source, target))
  );
  return { ...undone, kept: { items, total: kept.length } };
});
