import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(({ params }: RequestEvent) => workbench.job(params.id).status);

export const DELETE = endpoint(async ({ params }: RequestEvent) => {
  const job = workbench.job(params.id);
  await job.cancel();
  return job.status;
});
