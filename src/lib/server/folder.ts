import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../core/errors.js';

const EXTENSION = '.sqlite';

// No separator, no leading dot, nothing that Windows reserves.
const isName = (name: string): boolean =>
  /^[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_ .()（）-]{0,58}[\p{L}\p{M}\p{N}_)）])?$/u.test(name) &&
  !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);

/** The file of a workspace. A name cannot lead outside the folder. */
export function workspacePath(folder: string, name: string): string {
  if (isName(name)) return join(folder, name + EXTENSION);
  throw refusal(
    'A workspace name has up to 60 letters, digits, spaces, dots and hyphens, and starts and ends with a letter or digit. Windows reserves a few, such as CON.',
    '工作区名称最多 60 个字符，可用汉字、字母、数字、空格、句点和连字符，首尾须为文字或数字；CON 等 Windows 保留的名称不能用。'
  );
}

export const hasWorkspace = (folder: string, name: string): boolean =>
  isName(name) && existsSync(workspacePath(folder, name));

/** The most recently changed first. */
export function listWorkspaces(folder: string): { name: string; bytes: number; changed: string }[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => file.slice(0, -EXTENSION.length))
    .filter((name) => hasWorkspace(folder, name))
    .map((name) => {
      const { size, mtime } = statSync(workspacePath(folder, name));
      return { name, bytes: size, changed: mtime.toISOString() };
    })
    .sort((a, b) => b.changed.localeCompare(a.changed));
}

/** On the command line, the extension may be left out. */
export const workspaceArgument = (given: string): string =>
  /\.(sqlite3?|db)$/i.test(given) || statSync(given, { throwIfNoEntry: false })?.isFile()
    ? given
    : given + EXTENSION;
