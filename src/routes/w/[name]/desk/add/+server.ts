import { endpoint, readJson, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const order = { workspace: workbench.open(params.name).name, author: locals.actor.name };
  return workbench.start('add', order, [await readJson(request, uploadedFile)]).status;
});
