import { scopeOf } from '$lib/server/queries/lists.js';
import { sheetView } from '$lib/server/queries/sheet.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const filter = filterOf(event.url);
    const sheet = sheetView(view, filter, event.url.searchParams.get('class') || undefined);
    return { filter, scope: scopeOf(view, filter), sheet };
  })
);
