import { endpoint, readJson } from '$lib/server/web/http.js';
import { decisionRequest } from '$lib/server/workspace/requests.js';
import { permitted } from '$lib/server/web/permissions.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params, locals: { actor } }: RequestEvent) => {
  const asked = await readJson(request, decisionRequest);
  const decision = permitted(actor, asked.decision);
  return workbench.open(params.name).desk.decide(actor.name, { ...asked, decision });
});
