import { z } from 'zod';
import { endpoint, readJson, sideField, uploadedFile } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

const upgrade = z.object({ side: sideField, file: uploadedFile, dryRun: z.boolean().optional() });

export const POST = endpoint(
  async (event: RequestEvent) =>
    workbench.start('upgrade', await orderOf(event), await readJson(event.request, upgrade)).status
);
