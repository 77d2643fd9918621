import { may } from '$lib/core/roles.js';
import { listWorkspaces } from '$lib/server/folder.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ locals }) => ({
  workspaces: listWorkspaces(workbench.folder),
  backups: may(locals.actor, 'admin') ? workbench.backups.list() : []
});
