import { endpoint, readJson } from '$lib/server/web/http.js';
import { bulkRequest } from '$lib/server/workspace/requests.js';
import { permitBulk } from '$lib/server/web/permissions.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const bulk = await readJson(request, bulkRequest);
  permitBulk(locals.actor, bulk);
  return workbench.open(params.name).desk.previewBulk(locals.actor.name, bulk, locals.language);
});
