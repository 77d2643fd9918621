import { z } from 'zod';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const query = z.object({ side: sideField, iri: z.string() });

export const GET = endpoint(({ url, params, locals }: RequestEvent) => {
  const { side, iri } = readQuery(url, query);
  return workbench.open(params.name).advisor.candidates(side, iri, 7, locals.language);
});
