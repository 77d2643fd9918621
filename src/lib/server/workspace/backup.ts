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
