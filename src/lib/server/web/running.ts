import { Workbench } from '../workbench.js';

/** The one workbench of this server process; `duizhao serve` names its folder. */
export const workbench = new Workbench(process.env.DUIZHAO_FOLDER ?? 'workspaces');

process.once('sveltekit:shutdown', () => void workbench.close());
