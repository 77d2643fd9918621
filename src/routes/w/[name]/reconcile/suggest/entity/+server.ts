import { z } from 'zod';
import { suggest } from '$lib/server/services/reconciliation/service.js';
import { place, readQuery } from '$lib/server/web/http.js';
import { service } from '$lib/server/web/service.js';

const query = z.object({ prefix: z.string().default(''), cursor: place });

export const GET = service((context, { url }) => {
  const { prefix, cursor } = readQuery(url, query);
  return suggest(context, prefix, cursor);
});
