import { InputError } from '../../core/errors.js';
import { copyDatabase, openDatabase, refuseExisting } from '../store/database.js';

/** Copies a workspace, also one in use. It never replaces a file, which might be a workspace. */
export function backUp(path: string, output: string): void {
  refuseExisting(output);
  const database = openDatabase(path, { migrate: false });
  try {
    copyDatabase(database, output);
  } finally {
    database.close();
  }
}

/** Makes a workspace of another, or of a backup. Nobody has chosen to publish the copy. */
export function copyWorkspace(from: { path: string; name?: string }, to: string): void {
  refuseExisting(to);
  try {
    const database = openDatabase(from.path, { migrate: false });
    try {
      copyDatabase(database, to, "DELETE FROM setting WHERE name = 'published'");
    } finally {
      database.close();
    }
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== from.path) throw error;
    throw new InputError(from.name ?? from.path, undefined, error.reason);
  }
}
