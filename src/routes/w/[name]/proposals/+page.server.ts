import { setTimeout } from 'node:timers/promises';
import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

const MATCHER_WAIT_MS = 200;

export const load = explained(
  async ({ params, url, locals: { language } }: PageServerLoadEvent) => {
    const { desk, advisor } = workbench.open(params.name);
    const filter = filterOf(url);
    const table = url.searchParams.get('view') === 'table';
    const terms = await desk.openTerms(filter, windowOf(url, table ? 50 : 8), language);
    const iri = table ? undefined : terms.items.at(0)?.source.iri;
    // If the matcher is not ready or fails, the page asks for itself and says so.
    const candidatesOf = (term: string) =>
      Promise.race([
        advisor.candidates('source', term, 7, language).catch(() => undefined),
        setTimeout(MATCHER_WAIT_MS, undefined)
      ]);
    const [term, candidates, scope] = await Promise.all([
      iri ? desk.concept('source', iri, language) : undefined,
      iri ? candidatesOf(iri) : undefined,
      desk.scope(filter, language)
    ]);
    return { filter, table, terms, term, candidates, scope };
  }
);
