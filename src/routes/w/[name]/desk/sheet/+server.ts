import { sheetRequest } from '$lib/decisions/requests.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const sheet = await readJson(event.request, sheetRequest);
  return writing(event, (writer) => writer.confirmSheet(event.locals.actor.name, sheet));
});
