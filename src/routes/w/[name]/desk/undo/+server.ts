import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

/** Undoes one action by its number, or else the person's own last one. */
export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const { id } = await readJson(request, z.object({ id: z.int().optional() }));
  const { actor, language } = locals;
  return workbench.open(params.name).desk.undo(actor.name, { id, own: actor.account }, language);
});
