import { z } from 'zod';
import { endpoint, readJson, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const wanted = z.object({ file: uploadedFile, purpose: z.enum(['vocabulary', 'mappings']) });

export const POST = endpoint(async ({ request, locals }: RequestEvent) => {
  const { file, purpose } = await readJson(request, wanted);
  return workbench.start('preview', { author: locals.actor.name }, { ...file, purpose }).result();
});
