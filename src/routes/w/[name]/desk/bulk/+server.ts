import { endpoint, readJson } from '$lib/server/web/http.js';
import { bulkRequest } from '$lib/server/workspace/requests.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) =>
  workbench
    .open(params.name)
    .desk.applyBulk(locals.actor.name, await readJson(request, bulkRequest))
);
