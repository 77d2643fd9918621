import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { DuizhaoError } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Chunks } from './written.js';

const NO_FOLDER = phrase('its folder does not exist', '所在文件夹不存在');
const FORBIDDEN = phrase(
  'no permission to write there, or another program has the file open',
  '没有写入权限，或文件正被其他程序打开'
);
const FULL = phrase('the disk is full', '磁盘已满');
const CAUSES: Record<string, Phrase> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EBUSY: FORBIDDEN,
  EROFS: FORBIDDEN,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EISDIR: phrase('it is a folder', '这是一个文件夹')
};

async function replace(path: string, chunks: Chunks, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.duizhao-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(temporary, 'wx');
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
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
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw error;
    const { en, zh } = CAUSES[code] ?? phrase(code, code);
    throw new DuizhaoError(
      phrase(`Cannot write ${path}: ${en}`, `无法写入 ${path}：${zh}`),
      'storage'
    );
  }
}
