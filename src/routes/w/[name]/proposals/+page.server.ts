import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(
  async ({ params, url, locals: { language } }: PageServerLoadEvent) => {
    const { desk } = workbench.open(params.name);
    const filter = filterOf(url);
    const table = url.searchParams.get('view') === 'table';
    const terms = await desk.openTerms(filter, windowOf(url, table ? 50 : 8), language);
    const [first] = terms.items;
    const term =
      first && !table ? await desk.concept('source', first.source.iri, language) : undefined;
    return { filter, table, terms, term, scope: await desk.scope(filter, language) };
  }
);
