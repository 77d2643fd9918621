import { z } from 'zod';
import { endpoint, readJson, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const revision = z.object({
  file: uploadedFile,
  author: z.string().trim().min(1).max(100),
  dryRun: z.boolean().optional(),
  token: z.string().max(100).optional()
});

export const POST = endpoint(async (event: RequestEvent) => {
  const request = { ...(await readJson(event.request, revision)), language: event.locals.language };
  return workbench.start('revise', await orderOf(event), request).status;
});
