import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { isOverPacked, LIMITS, OUT_OF_MEMORY, TOO_PACKED, tooLarge } from '../limits.js';

export const CHUNK = 64 * 1024;

const NOT_A_FILE = phrase('this is a folder or a device, not a file', '这是文件夹或设备，不是文件');
const MISSING = phrase('there is no such file', '文件不存在');
const FORBIDDEN = phrase('no permission to read it', '没有读取权限');
const CAUSES: Record<string, Phrase> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  Z_BUF_ERROR: phrase('the gzip file is cut short', 'gzip 文件不完整'),
  Z_DATA_ERROR: phrase('the gzip file is damaged', 'gzip 文件已损坏')
};

function explained(error: unknown, name: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const cause = CAUSES[code] ?? phrase(`it cannot be read (${code})`, `无法读取（${code}）`);
  return new InputError(name, undefined, cause);
}

async function isGzip(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
    return buffer[0] === 0x1f && buffer[1] === 0x8b;
  } finally {
    await file.close();
  }
}

function isMemoryShort(): boolean {
  const heap = getHeapStatistics();
  return heap.used_heap_size > 0.85 * heap.heap_size_limit;
}

/** The bytes of a file, unpacked if it is gzipped, within the limits on size. */
export async function* bytesOf(
  path: string,
  name: string,
  onProgress?: OnProgress
): AsyncGenerator<Buffer> {
  const refuse = (reason: Phrase): InputError => new InputError(name, undefined, reason);
  const stage = phrase(`Reading ${name}`, `正在读取 ${name}`);
  try {
    const status = await stat(path);
    if (!status.isFile()) throw refuse(NOT_A_FILE);
    if (status.size > LIMITS.file) throw refuse(tooLarge(LIMITS.file));
    const packed = await isGzip(path);
    const file = createReadStream(path, { highWaterMark: 4 * CHUNK });
    // Errors of both streams surface in the loop below.
    const stream: Readable = packed
      ? pipeline(file, createGunzip({ chunkSize: CHUNK }), () => {})
      : file;
    let size = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > LIMITS.file) throw refuse(tooLarge(LIMITS.file));
      if (packed && isOverPacked(size, file.bytesRead)) throw refuse(TOO_PACKED);
      if (isMemoryShort()) throw refuse(OUT_OF_MEMORY);
      onProgress?.({ stage, done: file.bytesRead, total: status.size });
      yield chunk;
    }
  } catch (error) {
    throw explained(error, name);
  }
}
