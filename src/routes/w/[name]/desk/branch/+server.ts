import { z } from 'zod';
import { branch } from '$lib/server/queries/concepts.js';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const query = z.object({ side: sideField, iri: z.string().optional() });

export const GET = endpoint((event: RequestEvent) => {
  const { side, iri } = readQuery(event.url, query);
  return viewing(event, (view) => branch(view, side, iri));
});
