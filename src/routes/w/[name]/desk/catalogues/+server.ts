import { z } from 'zod';
import { endpoint, readJson, readQuery, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf, writing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(
  async (event: RequestEvent) =>
    workbench.start('catalogue', await orderOf(event), await readJson(event.request, uploadedFile))
      .status
);

export const DELETE = endpoint((event: RequestEvent) => {
  const { id } = readQuery(event.url, z.object({ id: z.coerce.number().int() }));
  return writing(event, (writer) => writer.removeCatalogue(id));
});
