import { explained } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { LayoutServerLoadEvent } from './$types';

export const load = explained(async ({ params }: LayoutServerLoadEvent) => ({
  name: params.name,
  summary: await workbench.summary(params.name)
}));
