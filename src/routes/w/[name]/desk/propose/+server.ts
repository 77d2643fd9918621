import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(
  async (event: RequestEvent) =>
    workbench.propose(await workspaceOf(event), event.locals.actor.name).status
);
