import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { id, position, skipped } = await readJson(
    event.request,
    z.object({ id: z.int(), position: z.int().min(0), skipped: z.boolean().default(true) })
  );
  return writing(event, (writer) => writer.skipInSample(id, position, skipped));
});
