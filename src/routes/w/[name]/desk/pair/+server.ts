import { z } from 'zod';
import { endpoint, readQuery } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(({ url, params, locals }: RequestEvent) => {
  const { source, target } = readQuery(url, z.object({ source: z.string(), target: z.string() }));
  return workbench.open(params.name).desk.pair(source, target, locals.language);
});
