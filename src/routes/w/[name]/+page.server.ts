import { explained, filterOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(async ({ params, url, locals }: PageServerLoadEvent) => ({
  overview: await workbench.open(params.name).desk.overview(filterOf(url).within, locals.language)
}));
