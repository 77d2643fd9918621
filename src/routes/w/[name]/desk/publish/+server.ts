import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params }: RequestEvent) => {
  const { published } = await readJson(request, z.object({ published: z.boolean() }));
  await workbench.open(params.name).desk.publish(published);
  return { published };
});
