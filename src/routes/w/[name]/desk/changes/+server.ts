import { z } from 'zod';
import { changeCards } from '$lib/server/queries/history.js';
import { endpoint, place, readQuery } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const GET = endpoint((event: RequestEvent) => {
  const { action } = readQuery(event.url, z.object({ action: place }));
  return viewing(event, (view) => changeCards(view, action));
});
