import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(
  async ({ params, url, locals: { language } }: PageServerLoadEvent) => {
    const { desk } = workbench.open(params.name);
    const filter = filterOf(url);
    const mappings = await desk.mappings(filter, windowOf(url, 50), language);
    return { filter, mappings, scope: await desk.scope(filter, language) };
  }
);
