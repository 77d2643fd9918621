import { bulkRequest } from '$lib/decisions/requests.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { permitBulk } from '$lib/server/web/permissions.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { actor, language } = event.locals;
  const bulk = await readJson(event.request, bulkRequest);
  permitBulk(actor, bulk);
  return (await workspaceOf(event)).planner.call.previewBulk(actor.name, bulk, language);
});
