import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { permitUndo } from '$lib/server/web/permissions.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

/** Undoes one action by its number, or else the person's own last one. */
export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const { id } = await readJson(request, z.object({ id: z.int().optional() }));
  const { actor, language } = locals;
  const { desk } = workbench.open(params.name);
  permitUndo(actor, await desk.action(id, actor.name));
  return desk.undo(actor.name, { id, own: actor.account }, language);
});
