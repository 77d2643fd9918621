import { bySide } from '$lib/core/vocabulary.js';
import { conceptView } from '$lib/server/queries/concepts.js';
import { findingsPage, learningOf, patterns, scopeOf } from '$lib/server/queries/lists.js';
import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const { url } = event;
    const filter = filterOf(url);
    const scope = scopeOf(view, filter);
    if (url.searchParams.get('view') === 'patterns')
      return { filter, scope, patterns: patterns(view, filter), learning: learningOf(view) };
    const findings = findingsPage(view, filter, { ...windowOf(url, 12), step: 1 });
    const { pair } = findings.first ?? {};
    return {
      filter,
      scope,
      findings,
      ...bySide((side) => pair && conceptView(view, side, pair[side].iri))
    };
  })
);
