import { storedCatalogues } from '$lib/server/store/catalogues.js';
import { readSetting } from '$lib/server/store/settings.js';
import { explained } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, ({ state: { sql } }) => ({
    summaries: readSetting(sql, 'summaries') ?? [],
    catalogues: storedCatalogues(sql),
    published: readSetting(sql, 'published') ?? false
  }))
);
