import { z } from 'zod';
import { bodyOf, endpoint, readQuery } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, url }: RequestEvent) => {
  const { name } = readQuery(url, z.object({ name: z.string().max(255) }));
  return { upload: await workbench.scratch.receive(name, bodyOf(request)) };
});
