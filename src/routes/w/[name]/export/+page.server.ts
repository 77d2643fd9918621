import type { Phrase } from '$lib/core/phrase.js';
import { GRAPH_FORMATS, MAPPING_FORMATS } from '$lib/formats/index.js';
import { scopeOf } from '$lib/server/queries/lists.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

const choices = (formats: readonly { id: string; title: Phrase }[]) =>
  formats.map(({ id, title }) => ({ id, title }));

export const load = explained(async (event: PageServerLoadEvent) => {
  const filter = filterOf(event.url);
  return {
    filter,
    scope: await viewing(event, (view) => scopeOf(view, filter)),
    mappingFormats: choices(MAPPING_FORMATS),
    graphFormats: choices(GRAPH_FORMATS)
  };
});
