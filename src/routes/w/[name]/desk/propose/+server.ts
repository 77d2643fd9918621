import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(
  ({ params, locals }: RequestEvent) =>
    workbench.propose(workbench.open(params.name), locals.actor.name).status
);
