import { z } from 'zod';
import { refusal } from '$lib/core/errors.js';
import { hasWorkspace } from '$lib/server/folder.js';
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
  if (hasWorkspace(workbench.folder, name)) {
    throw refusal(
      `There is a workspace called ${name}. Choose another name.`,
      `已有名为 ${name} 的工作区，请换一个名称。`,
      'stale'
    );
  }
  return workbench.start('create', { workspace: name, author: locals.actor.name }, inputs).status;
});
