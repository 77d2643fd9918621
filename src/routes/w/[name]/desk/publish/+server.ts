import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const { published } = await readJson(event.request, z.object({ published: z.boolean() }));
  await writing(event, (writer) => writer.publish(published));
  return { published };
});
