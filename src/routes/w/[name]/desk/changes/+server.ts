import { z } from 'zod';
import { endpoint, place, readQuery } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(({ url, params, locals }: RequestEvent) => {
  const { action } = readQuery(url, z.object({ action: place }));
  return workbench.open(params.name).desk.changes(action, locals.language);
});
