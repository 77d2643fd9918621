import type { RequestEvent } from '@sveltejs/kit';
import { z } from 'zod';
import { LANGUAGES } from '../../core/phrase.js';
import type { RequestContext } from '../services/context.js';
import { endpoint, readQuery } from './http.js';
import { workbench } from './running.js';

const common = z.object({
  language: z.enum(LANGUAGES).optional(),
  token: z.string().max(200).optional()
});

/** An endpoint of a read-only service. */
export const service = (answer: (context: RequestContext, event: RequestEvent) => unknown) =>
  endpoint(async (event: RequestEvent) => {
    const { url, params, locals } = event;
    const { language = locals.language, token } = readQuery(url, common);
    locals.language = language;
    const workspace = await workbench.open(params.name ?? '');
    const base = `${url.origin}/w/${encodeURIComponent(workspace.name)}`;
    return answer({ workspace, language, base, token }, event);
  });

/** The `id` that ends an address. OpenRefine leaves its `+` and `&` unescaped, as in TU112.2+6. */
export function idIn({ search, searchParams }: URL): string {
  const raw = /[?&]id=(.*?)(?:&(?:token|format|language|side)=.*)?$/.exec(search)?.[1] ?? '';
  try {
    return decodeURIComponent(raw);
  } catch {
    return searchParams.get('id') ?? '';
  }
}
