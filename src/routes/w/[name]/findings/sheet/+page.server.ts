import { z } from 'zod';
import { scopeOf } from '$lib/server/queries/lists.js';
import { sheetView } from '$lib/server/queries/sheet.js';
import { explained, filterOf, place, readQuery } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => {
    const filter = filterOf(event.url);
    const { class: iri, from } = readQuery(
      event.url,
      z.object({ class: z.string().optional(), from: place })
    );
    const sheet = sheetView(view, filter, iri, from);
    return { filter, scope: scopeOf(view, filter), sheet };
  })
);
