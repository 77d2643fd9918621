import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { removeUnfinished, writeAtomically } from '../../formats/output/atomic.js';
import type { Kept } from '../../matching/index.js';
import type { PackedAlignment } from '../../proposing/packed-alignment.js';

/** What the matcher built of a workspace. Nothing is lost with it, so any doubt means building again. */
export interface KeptIndexes {
  /** The last action that they know of. */
  seen: number;
  /** Tells the workspace as it was then, and the program, from any other. */
  stamp: string;
  alignment: PackedAlignment;
  kept: Kept;
}

/** The checksum, and room that leaves the arrays after it aligned. */
const HEAD = 8;

/** Outside the workspace's file, so that its backups stay small. */
export const indexesPath = (workspace: string): string =>
  join(dirname(workspace), 'cache', `${basename(workspace, '.sqlite')}.indexes`);

/** Undefined if there are none, or they are damaged. */
export function readIndexes(workspace: string): KeptIndexes | undefined {
  try {
    const bytes = readFileSync(indexesPath(workspace));
    const body = bytes.subarray(HEAD);
    return bytes.readUInt32LE() === crc32(body) ? (deserialize(body) as KeptIndexes) : undefined;
  } catch {
    return undefined;
  }
}

/** Takes its copy before it returns. A folder that cannot be written to only costs time. */
export async function keepIndexes(workspace: string, indexes: KeptIndexes): Promise<void> {
  const [path, head] = [indexesPath(workspace), Buffer.alloc(HEAD)];
  try {
    const body = serialize(indexes);
    head.writeUInt32LE(crc32(body));
    mkdirSync(dirname(path), { recursive: true });
    dropIndexes(workspace);
    await writeAtomically(path, [head, body]);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
  }
}

/** With what a thread that was stopped had half written. */
export function dropIndexes(workspace: string): void {
  const path = indexesPath(workspace);
  try {
    rmSync(path, { force: true });
    removeUnfinished(path);
  } catch {
    // Any that stay fit no other workspace.
  }
}
