import { open } from 'node:fs/promises';
import { workspaceArgument } from '../lib/server/folder.js';
import { withWorkspace, type Workspace } from '../lib/server/workspace/workspace.js';
import { showProgress } from './terminal.js';

/** Opens the workspace that an argument names, for one command. */
export const inWorkspace = <T>(
  given: string,
  work: (workspace: Workspace) => T | Promise<T>
): Promise<T> => withWorkspace(workspaceArgument(given), work, { onProgress: showProgress });

const SQLITE_HEADER = 'SQLite format 3';

export async function isWorkspace(argument: string): Promise<boolean> {
  const path = workspaceArgument(argument);
  const file = await open(path).catch(() => undefined);
  const start = await file?.read(Buffer.alloc(SQLITE_HEADER.length)).catch(() => undefined);
  await file?.close();
  return start?.buffer.toString() === SQLITE_HEADER || (!!start && path.endsWith('.sqlite'));
}
