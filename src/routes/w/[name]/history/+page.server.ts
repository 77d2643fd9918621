import { historyPage } from '$lib/server/queries/history.js';
import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const { text, author, firstDay, lastDay } = filterOf(event.url);
    const filter = { ...(text && { text }), author, firstDay, lastDay };
    return {
      filter,
      authors: view.state.history.authors(),
      history: historyPage(view, windowOf(event.url, 50), filter)
    };
  })
);
