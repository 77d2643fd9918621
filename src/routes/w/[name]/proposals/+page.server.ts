import { setTimeout } from 'node:timers/promises';
import { z } from 'zod';
import { acceptance } from '$lib/server/queries/acceptance.js';
import { scopeOf } from '$lib/server/queries/lists.js';
import { COMING, languageNoticeOf, termQueue, termTable } from '$lib/server/queries/term-queue.js';
import { explained, filterOf, readQuery, windowOf } from '$lib/server/web/http.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

const MATCHER_WAIT_MS = 200;

const queuePlace = z.object({
  term: z.string().optional(),
  ahead: z
    .string()
    .default('')
    .transform(
      (ids) =>
        ids
          .match(/\d{1,15}/g)
          ?.slice(0, 2 * COMING)
          .map(Number) ?? []
    ),
  pick: z.string().optional()
});

export const load = explained(async (event: PageServerLoadEvent) => {
  const { url, locals } = event;
  const workspace = await workspaceOf(event);
  const filter = filterOf(url);
  const table = url.searchParams.get('view') === 'table';
  const wanted = readQuery(url, queuePlace);
  const { queue, ...shown } = workspace.read(locals.language, (view) => ({
    terms: table ? termTable(view, filter, windowOf(url, 50), wanted) : undefined,
    queue: table
      ? undefined
      : termQueue(view, filter, { ...windowOf(url, COMING + 1), step: 1 }, wanted),
    languageNotice: languageNoticeOf(view),
    acceptance: acceptance(view),
    scope: scopeOf(view, filter)
  }));
  // If the matcher is not ready or fails, the page asks for itself and says so.
  const candidates =
    queue &&
    (await Promise.race([
      workspace.candidates('source', queue.term.iri, 7, locals.language).catch(() => undefined),
      setTimeout(MATCHER_WAIT_MS, undefined)
    ]));
  const pinned = queue && {
    term: queue.term.iri,
    at: queue.offset || undefined,
    ahead: queue.coming.map(({ id }) => id).join('-'),
    pick: queue.picked?.target.iri
  };
  return { filter, table, candidates, queue, pinned, ...shown };
});
