import { DuizhaoError, InputError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';

export const damaged = (path: string): InputError =>
  new InputError(
    path,
    undefined,
    phrase(
      'this file is damaged or is no workspace. It was left as it is; open a backup.',
      '文件已损坏或不是工作区。文件保持原样，请打开备份。'
    )
  );

const STORAGE_FAILURES = [
  {
    codes: /^(SQLITE_FULL|ENOSPC|EDQUOT)/,
    cause: phrase(
      'the disk is full. Free some space and try again.',
      '磁盘已满。请腾出空间后重试。'
    )
  },
  {
    codes: /^SQLITE_(BUSY|LOCKED)/,
    cause: phrase('another program keeps it locked. Try again.', '另一个程序正占用此文件。请重试。')
  },
  {
    codes: /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|EISDIR|ENOTDIR)/,
    cause: phrase('it cannot be written. Check its permissions.', '无法写入。请检查权限。')
  },
  {
    codes: /^(SQLITE_IOERR|EIO|EFBIG)/,
    cause: phrase('the disk refused the write; it may be full.', '磁盘拒绝写入，可能已满。')
  }
];

/** The error in words for a user, when the storage is to blame. */
export function storageFailure(path: string, error: unknown): unknown {
  const code = String((error as { code?: unknown } | null)?.code);
  if (/^(SQLITE_(CORRUPT|NOTADB)|Z_)/.test(code)) return damaged(path);
  const cause = STORAGE_FAILURES.find(({ codes }) => codes.test(code))?.cause;
  if (!cause) return error;
  const text = phrase(
    `${path}: ${cause.en} Nothing was saved.`,
    `${path}：${cause.zh}未保存任何更改。`
  );
  return new DuizhaoError(text, 'storage');
}

export function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw storageFailure(path, error);
  }
}
