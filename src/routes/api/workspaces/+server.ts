import { z } from 'zod';
import { endpoint, readJson, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const newWorkspace = z.object({
  name: z.string().trim(),
  source: uploadedFile,
  target: uploadedFile,
  mappings: z.array(uploadedFile).max(50).optional()
});

export const POST = endpoint(async ({ request, locals }: RequestEvent) => {
  const { name, ...inputs } = await readJson(request, newWorkspace);
  return workbench.start(
    'create',
    { workspace: workbench.freeName(name), author: locals.actor.name },
    inputs
  ).status;
});
