import { setRequest } from '$lib/decisions/set-details.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const request = await readJson(event.request, setRequest);
  return {
    action: await writing(event, (writer) => writer.describeSet(event.locals.actor.name, request))
  };
});
