import { z } from 'zod';
import { childrenPage, initialPage } from '$lib/server/queries/concepts.js';
import { endpoint, place, readQuery, sideField } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const query = z.object({
  side: sideField,
  parent: z.string().optional(),
  initial: z.string().max(1).optional(),
  at: place
});

export const GET = endpoint((event: RequestEvent) => {
  const { side, parent, initial, at } = readQuery(event.url, query);
  return viewing(event, (view) =>
    initial ? initialPage(view, side, initial, at) : childrenPage(view, side, parent, at)
  );
});
