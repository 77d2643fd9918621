import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This code runs from src, from dist and from SvelteKit's build, each at another depth.
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Duizhao cannot find its own package.json');
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

export const installedFile = (...parts: string[]): string => join(root, ...parts);

/** The built form of `NAME.worker.ts`, wherever under src that file lies. */
export const workerFile = (name: string): string => installedFile('dist', `${name}.worker.js`);

export const { version: VERSION } = JSON.parse(
  readFileSync(installedFile('package.json'), 'utf8')
) as { version: string };
