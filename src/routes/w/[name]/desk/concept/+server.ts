import { z } from 'zod';
import { refusal } from '$lib/core/errors.js';
import { conceptView } from '$lib/server/queries/concepts.js';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(async (event: RequestEvent) => {
  const { side, iri } = readQuery(event.url, z.object({ side: sideField, iri: z.string() }));
  const concept = await viewing(event, (view) => conceptView(view, side, iri));
  if (!concept) throw refusal('There is no such concept.', '没有这个概念。', 'missing');
  return concept;
});
