import { endpoint, readJson } from '$lib/server/web/http.js';
import { decisionRequest } from '$lib/server/workspace/requests.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) =>
  workbench
    .open(params.name)
    .desk.decide(locals.actor.name, await readJson(request, decisionRequest))
);
