import { listWorkspaces } from '$lib/server/folder.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = () => ({ workspaces: listWorkspaces(workbench.folder) });
