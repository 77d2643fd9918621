import { z } from 'zod';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const query = z.object({ side: sideField, q: z.string().max(500).default('') });

export const GET = endpoint(({ url, params, locals }: RequestEvent) => {
  const { side, q } = readQuery(url, query);
  return workbench.open(params.name).desk.search(side, q, 30, locals.language);
});
