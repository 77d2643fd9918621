import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(({ params, locals }: RequestEvent) => {
  const { name } = workbench.open(params.name);
  const file = `${name}-${new Date().toISOString().slice(0, 10)}.sqlite`;
  return workbench.start('backup', { workspace: name, author: locals.actor.name, file }, undefined)
    .status;
});
