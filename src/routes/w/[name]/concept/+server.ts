import { z } from 'zod';
import { phrase } from '$lib/core/phrase.js';
import { negotiate, represent, REPRESENTATIONS } from './representations.js';
import { HttpRefusal, readQuery, sideField } from '$lib/server/web/http.js';
import { idIn, service } from '$lib/server/web/service.js';

const query = z.object({
  iri: z.string().optional(),
  side: sideField.optional(),
  format: z.enum(REPRESENTATIONS.map(({ id }) => id)).optional()
});

export const GET = service((context, { url, request }) => {
  const { iri = idIn(url), side, format } = readQuery(url, query);
  const as =
    REPRESENTATIONS.find(({ id }) => id === format) ?? negotiate(request.headers.get('accept'));
  if (as) return represent(context, { id: iri, side }, as);
  const types = REPRESENTATIONS.map(({ mediaType }) => mediaType).join(', ');
  throw new HttpRefusal(406, phrase(`Accept one of ${types}.`, `Accept 须为 ${types} 之一。`));
});
