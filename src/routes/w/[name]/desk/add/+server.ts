import { endpoint, readJson, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(
  async (event: RequestEvent) =>
    workbench.start('add', await orderOf(event), [await readJson(event.request, uploadedFile)])
      .status
);
