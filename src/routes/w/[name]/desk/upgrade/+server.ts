import { z } from 'zod';
import { endpoint, readJson, sideField, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const upgrade = z.object({ side: sideField, file: uploadedFile, dryRun: z.boolean().optional() });

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const order = { workspace: workbench.open(params.name).name, author: locals.actor.name };
  return workbench.start('upgrade', order, await readJson(request, upgrade)).status;
});
