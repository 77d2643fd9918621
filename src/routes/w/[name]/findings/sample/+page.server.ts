import { z } from 'zod';
import { sampleList, sampleView } from '$lib/server/queries/sample.js';
import { explained, readQuery } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) => {
  const { id } = readQuery(event.url, z.object({ id: z.coerce.number().int().optional() }));
  return viewing(event, (view) =>
    id === undefined ? { samples: sampleList(view) } : { sample: sampleView(view, id) }
  );
});
