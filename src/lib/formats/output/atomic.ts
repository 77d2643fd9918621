import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { open, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeFailure } from '../../core/write-failures.js';
import type { Chunks } from './written.js';

/** How the name of a file begins while it is being built. Long names are cut, as names have a limit. */
const unfinishedPrefix = (path: string): string => `.${basename(path).slice(0, 70)}.`;

export const unfinishedPath = (path: string): string =>
  join(dirname(path), `${unfinishedPrefix(path)}${randomBytes(4).toString('hex')}.part`);

/** Removes what was left half written when the making of this file was stopped. */
export function removeUnfinished(path: string): void {
  for (const file of readdirSync(dirname(path))) {
    const left = file.startsWith(unfinishedPrefix(path)) && file.endsWith('.part');
    if (left) rmSync(join(dirname(path), file), { force: true });
  }
}

function flush(path: string, mode: string): void {
  const descriptor = openSync(path, mode);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished file its name, so that even after a power cut it is whole or absent. */
export function moveIntoPlace(unfinished: string, path: string): void {
  const windows = process.platform === 'win32';
  flush(unfinished, windows ? 'r+' : 'r');
  renameSync(unfinished, path);
  try {
    flush(dirname(path), 'r');
  } catch {
    // Windows and some network drives cannot flush a folder; the file is in place all the same.
  }
}

async function replace(path: string, chunks: Chunks, mode?: number): Promise<void> {
  const unfinished = unfinishedPath(path);
  const file = await open(unfinished, 'wx');
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await writeFile(file, chunks);
    } finally {
      await file.close();
    }
    moveIntoPlace(unfinished, path);
  } finally {
    rmSync(unfinished, { force: true });
  }
}

/** Writes the whole file or leaves what was there. A link stays a link, and permissions stay. */
export async function writeAtomically(path: string, chunks: Chunks): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replace(path, chunks);
    else if (existing.isFile()) await replace(await realpath(path), chunks, existing.mode);
    // A pipe or a device must be written to, not replaced.
    else await writeFile(path, chunks);
  } catch (error) {
    throw writeFailure(path, error);
  }
}
