import { DuizhaoError } from './errors.js';
import { phrase, type Phrase } from './phrase.js';

/** By the code of the system's error, or of SQLite's. */
const CAUSES: [RegExp, Phrase][] = [
  [
    /^(SQLITE_FULL|ENOSPC|EDQUOT)/,
    phrase('the disk is full. Free some space and try again', '磁盘已满。请腾出空间后重试')
  ],
  [
    /^SQLITE_(BUSY|LOCKED)/,
    phrase('another program keeps it locked. Try again', '另一个程序正占用此文件。请重试')
  ],
  [/^(ENOENT|ENOTDIR)/, phrase('its folder does not exist', '所在文件夹不存在')],
  [/^EISDIR/, phrase('it is a folder', '这是一个文件夹')],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EBUSY|EROFS)/,
    phrase(
      'no permission to write there, or another program has the file open',
      '没有写入权限，或文件正被其他程序打开'
    )
  ],
  [
    /^(SQLITE_IOERR|EIO|EFBIG)/,
    phrase('the disk refused the write; it may be full', '磁盘拒绝写入，可能已满')
  ]
];

/** The error in words for a user when the storage is to blame, and otherwise as it is. */
export function writeFailure(path: string, error: unknown): unknown {
  const { code = '', syscall } = (error ?? {}) as NodeJS.ErrnoException;
  const cause = CAUSES.find(([codes]) => codes.test(code))?.[1] ?? (syscall && phrase(code, code));
  if (!cause) return error;
  const text = phrase(
    `Cannot write ${path}: ${cause.en}. Nothing was saved.`,
    `无法写入 ${path}：${cause.zh}。未保存任何更改。`
  );
  return new DuizhaoError(text, 'storage');
}
