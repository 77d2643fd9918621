import { overviewOf } from '$lib/server/queries/overview.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => ({ overview: overviewOf(view, filterOf(event.url).within) }))
);
