import { z } from 'zod';
import { searchResults } from '$lib/server/queries/concepts.js';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const query = z.object({
  side: sideField,
  q: z.string().max(500).default(''),
  only: z.literal('auxiliary').optional()
});

export const GET = endpoint((event: RequestEvent) => {
  const { side, q, only } = readQuery(event.url, query);
  return viewing(event, (view) => searchResults(view, side, q, 30, only));
});
