import { InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { writeFailure } from '../../core/write-failures.js';

export const damaged = (path: string): InputError =>
  new InputError(
    path,
    undefined,
    phrase(
      'this file is damaged or is no workspace. It was left as it is; open a backup.',
      '文件已损坏或不是工作区。文件保持原样，请打开备份。'
    )
  );

/** The error in words for a user, when the storage is to blame. */
export function storageFailure(path: string, error: unknown): unknown {
  const code = String((error as { code?: unknown } | null)?.code);
  const unreadable = error instanceof SyntaxError || /^(SQLITE_(CORRUPT|NOTADB)|Z_)/.test(code);
  return unreadable ? damaged(path) : writeFailure(path, error);
}

export function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw storageFailure(path, error);
  }
}
