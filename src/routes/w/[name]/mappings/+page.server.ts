import { mappingsPage, scopeOf } from '$lib/server/queries/lists.js';
import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const filter = filterOf(event.url);
    return {
      filter,
      mappings: mappingsPage(view, filter, windowOf(event.url, 50)),
      authors: view.state.history.authors(),
      scope: scopeOf(view, filter)
    };
  })
);
