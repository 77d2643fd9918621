import { explained, windowOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(async ({ params, url }: PageServerLoadEvent) => ({
  history: await workbench.open(params.name).desk.history(windowOf(url, 50))
}));
