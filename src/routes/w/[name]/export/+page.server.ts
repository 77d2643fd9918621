import type { Phrase } from '$lib/core/phrase.js';
import { GRAPH_FORMATS, MAPPING_FORMATS } from '$lib/formats/index.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

const choices = (formats: readonly { id: string; title: Phrase }[]) =>
  formats.map(({ id, title }) => ({ id, title }));

export const load = explained(async ({ params, url, locals }: PageServerLoadEvent) => {
  const filter = filterOf(url);
  return {
    filter,
    scope: await workbench.open(params.name).desk.scope(filter, locals.language),
    mappingFormats: choices(MAPPING_FORMATS),
    graphFormats: choices(GRAPH_FORMATS)
  };
});
