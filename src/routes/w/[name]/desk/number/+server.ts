import { z } from 'zod';
import { building, extended } from '$lib/server/queries/numbers.js';
import { endpoint, readQuery } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const query = z.object({
  source: z.string(),
  target: z.string(),
  /** How many entries there are, as an address cannot hold an empty list. */
  count: z.coerce.number().int().min(0).max(6).optional(),
  /** IRIs, one on a line. */
  entries: z.string().default(''),
  number: z.string().max(100).optional(),
  /** The IRI of an entry to add to that number. */
  add: z.string().optional()
});

export const GET = endpoint((event: RequestEvent) => {
  const { count, entries, number, add, ...ends } = readQuery(event.url, query);
  const iris = count === undefined ? undefined : entries.split('\n').slice(0, count);
  return viewing(event, (view) =>
    building(view, ends, iris, number && add ? extended(view, ends, number, add) : number)
  );
});
