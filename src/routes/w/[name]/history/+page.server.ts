import { historyPage } from '$lib/server/queries/history.js';
import { explained, windowOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => ({ history: historyPage(view, windowOf(event.url, 50)) }))
);
