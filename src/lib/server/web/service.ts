import type { RequestEvent } from '@sveltejs/kit';
import { z } from 'zod';
import { LANGUAGES } from '../../core/phrase.js';
import type { Asking } from '../services/asking.js';
import { endpoint, readQuery } from './http.js';
import { workbench } from './running.js';

const common = z.object({
  language: z.enum(LANGUAGES).optional(),
  token: z.string().max(200).optional()
});

/** An endpoint of a read-only service. */
export const service = (answer: (asking: Asking, event: RequestEvent) => unknown) =>
  endpoint((event: RequestEvent) => {
    const { url, params, locals } = event;
    const { language = locals.language, token } = readQuery(url, common);
    locals.language = language;
    const workspace = workbench.open(params.name ?? '');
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
