import { workspaceArgument } from '../lib/server/folder.js';
import { withWorkspace, type Workspace } from '../lib/server/workspace/workspace.js';
import { showProgress } from './terminal.js';

/** Opens the workspace that an argument names, for one command. */
export const inWorkspace = <T>(
  given: string,
  work: (workspace: Workspace) => T | Promise<T>
): Promise<T> => withWorkspace(workspaceArgument(given), work, { onProgress: showProgress });
