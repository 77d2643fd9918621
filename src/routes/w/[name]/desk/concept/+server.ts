import { z } from 'zod';
import { refusal } from '$lib/core/errors.js';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(async ({ url, params, locals }: RequestEvent) => {
  const { side, iri } = readQuery(url, z.object({ side: sideField, iri: z.string() }));
  const concept = await workbench.open(params.name).desk.concept(side, iri, locals.language);
  if (!concept) throw refusal('There is no such concept.', '没有这个概念。', 'missing');
  return concept;
});
