import { z } from 'zod';
import { workspacePath } from '$lib/server/folder.js';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const newCopy = z.object({
  name: z.string().trim(),
  of: z.enum(['workspace', 'backup', 'upload']),
  from: z.string().max(300)
});

export const POST = endpoint(async ({ request, locals }: RequestEvent) => {
  const { name, of, from } = await readJson(request, newCopy);
  const { folder, backups, scratch } = workbench;
  const original =
    of === 'upload'
      ? scratch.upload(from)
      : { name: from, path: of === 'backup' ? backups.pathOf(from) : workspacePath(folder, from) };
  const order = { workspace: workbench.freeName(name), author: locals.actor.name };
  return workbench.start('copy', { ...order, reads: original.path }, original).status;
});
