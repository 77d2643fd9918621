import { endpoint } from '$lib/server/web/http.js';
import { ownJob } from '$lib/server/web/permissions.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(
  ({ params, locals }: RequestEvent) =>
    ownJob(locals.actor, workbench.job(params.id), 'watch').status
);

export const DELETE = endpoint(async ({ params, locals }: RequestEvent) => {
  const job = ownJob(locals.actor, workbench.job(params.id), 'use');
  await job.cancel();
  return job.status;
});
