import { z } from 'zod';
import { endpoint, readQuery, sideField } from '$lib/server/web/http.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const GET = endpoint(async (event: RequestEvent) => {
  const { side, iri } = readQuery(event.url, z.object({ side: sideField, iri: z.string() }));
  return (await workspaceOf(event)).candidates(side, iri, 7, event.locals.language);
});
