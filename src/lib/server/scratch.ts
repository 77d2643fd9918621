import { randomUUID } from 'node:crypto';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, refusal } from '../core/errors.js';
import { phrase } from '../core/phrase.js';
import { writeFailure } from '../core/write-failures.js';

export const UPLOAD_LIMIT = 2 * 1024 ** 3;
export const KEPT_FOR_MS = 6 * 60 * 60 * 1000;

/** Uploads and finished downloads. They are gone after some hours, or when the server stops. */
export class Scratch {
  private folder?: string;
  private readonly uploads = new Map<string, { path: string; name: string }>();

  newPath(): string {
    this.folder ??= mkdtempSync(join(tmpdir(), 'duizhao-'));
    const path = join(this.folder, randomUUID());
    setTimeout(() => rmSync(path, { force: true }), KEPT_FOR_MS).unref();
    return path;
  }

  /** Streams a request body to disk. The name is only ever shown, never used as a path. */
  async receive(name: string, body: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<string> {
    const path = this.newPath();
    async function* limited(): AsyncGenerator<Uint8Array> {
      let size = 0;
      for await (const chunk of body) {
        if ((size += chunk.length) > UPLOAD_LIMIT) {
          const reason = phrase('an upload may have at most 2 GB.', '上传的文件不能超过 2 GB。');
          throw new InputError(name, undefined, reason);
        }
        yield chunk;
      }
    }
    try {
      await pipeline(limited, createWriteStream(path));
    } catch (error) {
      rmSync(path, { force: true });
      throw writeFailure(name, error);
    }
    const id = randomUUID();
    this.uploads.set(id, { path, name });
    setTimeout(() => this.uploads.delete(id), KEPT_FOR_MS).unref();
    return id;
  }

  upload(id: string): { path: string; name: string } {
    const upload = this.uploads.get(id);
    if (upload) return upload;
    throw refusal(
      'That upload has expired. Choose the file again.',
      '上传已过期，请重新选择文件。',
      'missing'
    );
  }

  clear(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
