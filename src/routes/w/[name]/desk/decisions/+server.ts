import { decisionRequest } from '$lib/decisions/requests.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { permitted } from '$lib/server/web/permissions.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { actor } = event.locals;
  const asked = await readJson(event.request, decisionRequest);
  const decision = permitted(actor, asked.decision);
  return writing(event, (writer) => writer.decide(actor.name, { ...asked, decision }));
});
