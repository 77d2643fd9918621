import { summaryOf } from '$lib/server/queries/overview.js';
import { explained } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { LayoutServerLoadEvent } from './$types';

export const load = explained(async (event: LayoutServerLoadEvent) => {
  const workspace = await workspaceOf(event);
  if (workspace.isRunDue(event.route.id.endsWith('/proposals'))) workbench.propose(workspace, '');
  workspace.learnIfDue();
  const proposing = workspace.proposing && { ...workspace.proposing.status };
  return {
    name: workspace.name,
    identity: workspace.identity,
    summary: { ...workspace.read(event.locals.language, summaryOf), proposing }
  };
});
