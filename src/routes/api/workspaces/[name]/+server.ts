import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async ({ request, params }: RequestEvent) => {
  const { name } = await readJson(request, z.object({ name: z.string().trim() }));
  await workbench.rename(params.name, workbench.freeName(name));
});

export const DELETE = endpoint(({ params }: RequestEvent) => workbench.delete(params.name));
