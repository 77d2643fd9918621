import { sampleRequest } from '$lib/decisions/requests.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { name } = event.locals.actor;
  const request = await readJson(event.request, sampleRequest);
  const workspace = await workspaceOf(event);
  const drawn = await workspace.planner.call.drawSample(name, request);
  return { id: await workspace.write((writer) => writer.saveSample(name, drawn)) };
});
