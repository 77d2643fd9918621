import { z } from 'zod';
import { endpoint, readJson, sideField } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const wanted = z.object({ side: sideField, base: z.string().trim().max(2000) });

export const POST = endpoint(
  async (event: RequestEvent) =>
    workbench.start('rebase', await orderOf(event), await readJson(event.request, wanted)).status
);
