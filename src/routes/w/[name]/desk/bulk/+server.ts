import { bulkRequest } from '$lib/decisions/requests.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { permitBulk } from '$lib/server/web/permissions.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { actor } = event.locals;
  const bulk = await readJson(event.request, bulkRequest);
  permitBulk(actor, bulk);
  return writing(event, (writer) => writer.applyBulk(actor.name, bulk));
});
