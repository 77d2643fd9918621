import { z } from 'zod';
import { endpoint, place, readQuery, sideField } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const query = z.object({ side: sideField, parent: z.string().optional(), at: place });

export const GET = endpoint(({ url, params, locals }: RequestEvent) => {
  const { side, parent, at } = readQuery(url, query);
  return workbench.open(params.name).desk.children(side, parent, at, locals.language);
});
