import { workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import type { Concept } from '../../core/concept.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { serveParent } from '../../threads.js';
import { unpack } from '../store/packing.js';
import { Sql } from '../store/sql.js';
import { writeKeys } from '../tables/keys.js';
import { KEY_TABLES } from '../tables/schema.js';

/** An edition's concepts and their identities, in parts as they are stored. */
export type PackedEdition = Record<'concepts' | 'identities', Uint8Array[]>;

const functions = {
  /** Writes the tables of keys into a new file. */
  build(editions: Record<Side, PackedEdition>): void {
    const database = new Sqlite(workerData as string);
    database.exec(`PRAGMA page_size = 8192; PRAGMA synchronous = OFF; PRAGMA journal_mode = MEMORY;
 PRAGMA temp_store = MEMORY; BEGIN; ${KEY_TABLES}`);
    for (const side of SIDES) {
      const ids = editions[side].identities.flatMap((part) => unpack<number[]>(part));
      const concepts = editions[side].concepts.flatMap((part) => unpack<Concept[]>(part));
      writeKeys(
        new Sql(database),
        side,
        concepts.map((concept, i) => ({ id: ids[i], concept }))
      );
    }
    database.exec('COMMIT').close();
  }
};

export type KeysThread = typeof functions;

serveParent(functions);
