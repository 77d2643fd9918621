import { rmSync } from 'node:fs';
import type { OnProgress } from '../../core/progress.js';
import { bySide, SIDES } from '../../core/vocabulary.js';
import { Thread } from '../../threads.js';
import { packedParts } from '../store/packing.js';
import type { KeysThread } from '../threads/keys.worker.js';
import { rebuildTables } from './rebuild.js';
import type { Snapshot } from './snapshot.js';

/** With fewer concepts, starting a thread takes as long as their keys do. */
const WORTH_A_THREAD = 10_000;

/**
 * Builds the tables of a new workspace. The keys are a quarter of the work, so a second thread writes
 * them into `scratchFile` meanwhile, from where they are copied.
 */
export async function buildFirstTables(
  state: Snapshot,
  scratchFile: string,
  onProgress?: OnProgress
): Promise<void> {
  const { sql, editions, editionStore } = state;
  const size = SIDES.reduce((sum, side) => sum + editionStore.load(editions[side]).ids.size, 0);
  if (size < WORTH_A_THREAD) return rebuildTables(state, { onProgress });
  const thread = new Thread<KeysThread>('keys', scratchFile);
  const packed = bySide((side) => ({
    concepts: packedParts(sql, ['edition', editions[side], 'concepts']),
    identities: packedParts(sql, ['edition', editions[side], 'identities'])
  }));
  try {
    const rebuild = async () => rebuildTables(state, { onProgress, withoutKeys: true });
    await Promise.all([thread.call.build(packed), rebuild()]);
    sql.run('ATTACH ? AS keys', scratchFile);
    // A full-text index is copied by the tables that it keeps itself in, which are otherwise read-only.
    sql.database.unsafeMode(true);
    const select =
      "SELECT name FROM pragma_table_list WHERE schema = 'keys' AND type <> 'virtual' AND name NOT LIKE 'sqlite%'";
    for (const name of sql.values<string>(select)) {
      sql.database.exec(
        `DELETE FROM main.${name}; INSERT INTO main.${name} SELECT * FROM keys.${name}`
      );
    }
    sql.database.unsafeMode(false).exec('COMMIT; DETACH keys; BEGIN');
  } finally {
    await thread.stop();
    rmSync(scratchFile, { force: true });
  }
}
