import { explained } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(async ({ params }: PageServerLoadEvent) => {
  const { desk } = workbench.open(params.name);
  return { summaries: await desk.loadSummaries(), published: await desk.isPublished() };
});
