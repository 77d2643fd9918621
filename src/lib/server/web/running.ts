import { Accounts } from '../accounts/accounts.js';
import { Workbench } from '../workbench.js';

const { DUIZHAO_FOLDER = 'workspaces', DUIZHAO_LOGIN } = process.env;

/** The one workbench of this server process; `duizhao serve` names its folder. */
export const workbench = new Workbench(DUIZHAO_FOLDER);
export const accounts = new Accounts(DUIZHAO_FOLDER);

// A build started without `duizhao serve` listens on every address, so it must not be open.
export const loginRequired = DUIZHAO_LOGIN ? DUIZHAO_LOGIN === 'yes' : !import.meta.env.DEV;

process.once('sveltekit:shutdown', () => {
  accounts.close();
  void workbench.close();
});
