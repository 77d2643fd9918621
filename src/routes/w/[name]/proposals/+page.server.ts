import { setTimeout } from 'node:timers/promises';
import { conceptView } from '$lib/server/queries/concepts.js';
import { openTermsPage, scopeOf } from '$lib/server/queries/lists.js';
import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

const MATCHER_WAIT_MS = 200;

export const load = explained(async (event: PageServerLoadEvent) => {
  const { url, locals } = event;
  const workspace = await workspaceOf(event);
  const filter = filterOf(url);
  const table = url.searchParams.get('view') === 'table';
  const shown = workspace.read(locals.language, (view) => {
    const window = table ? windowOf(url, 50) : { ...windowOf(url, 8), step: 1 };
    const terms = openTermsPage(view, filter, window);
    const iri = table ? undefined : terms.items.at(0)?.source.iri;
    return {
      terms,
      term: iri ? conceptView(view, 'source', iri) : undefined,
      scope: scopeOf(view, filter)
    };
  });
  // If the matcher is not ready or fails, the page asks for itself and says so.
  const candidates =
    shown.term &&
    (await Promise.race([
      workspace.candidates('source', shown.term.iri, 7, locals.language).catch(() => undefined),
      setTimeout(MATCHER_WAIT_MS, undefined)
    ]));
  return { filter, table, candidates, ...shown };
});
