import { z } from 'zod';
import { pairView } from '$lib/server/queries/history.js';
import { endpoint, readQuery } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const GET = endpoint((event: RequestEvent) => {
  const { source, target } = readQuery(
    event.url,
    z.object({ source: z.string(), target: z.string() })
  );
  return viewing(event, (view) => pairView(view, source, target));
});
