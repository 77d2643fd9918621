import { z } from 'zod';
import { endpoint, readJson, sideField, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const wanted = z.object({
  file: uploadedFile,
  purpose: z.enum(['vocabulary', 'mappings']),
  outcome: z.boolean().optional(),
  side: sideField.optional(),
  source: uploadedFile.optional(),
  target: uploadedFile.optional(),
  workspace: z.string().max(200).optional()
});

export const POST = endpoint(async ({ request, locals }: RequestEvent) => {
  const { workspace: name, ...preview } = await readJson(request, wanted);
  const workspace = name === undefined ? undefined : (await workbench.open(name)).name;
  return workbench.start('preview', { workspace, author: locals.actor.name }, preview).result();
});
