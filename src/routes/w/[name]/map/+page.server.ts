import { bySide } from '$lib/core/vocabulary.js';
import { branch, conceptView } from '$lib/server/queries/concepts.js';
import { pairView } from '$lib/server/queries/history.js';
import { offersFor } from '$lib/server/queries/numbers.js';
import { explained } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const { source, target } = bySide((side) => {
      const iri = event.url.searchParams.get(side) || undefined;
      const concept = iri === undefined ? undefined : conceptView(view, side, iri);
      return { iri, concept, branch: branch(view, side, iri) };
    });
    const pair = source.iri && target.iri ? pairView(view, source.iri, target.iri) : undefined;
    const offers = offersFor(view, { source: source.iri, target: target.iri });
    return { source, target, pair, offers };
  })
);
