import type { Database } from 'better-sqlite3';
import type { Outlier } from '../../core/proposal.js';
import type { Relation } from '../../core/relations.js';
import type { LoadSummary } from '../../formats/index.js';
import type { Model } from '../../matching/index.js';
import { guarded } from './failures.js';
import { pack, unpack } from './packing.js';

export type StoredProposal = [
  source: string,
  target: string,
  relation: Relation,
  confidence: number
];

export interface Settings {
  summaries: LoadSummary[];
  /** Identifies the three below; `after` is the last action that the matcher had seen. */
  proposalRun: { date: string; after: number };
  /** The best few for each open source concept, best first. */
  proposals: StoredProposal[];
  model: Model;
  outliers: Outlier[];
  /** Whether the read-only services answer without a token. */
  published: boolean;
}

export function readSetting<Name extends keyof Settings>(
  database: Database,
  name: Name
): Settings[Name] | undefined {
  return guarded(database.name, () => {
    const select = database.prepare<[string], Buffer>('SELECT value FROM setting WHERE name = ?');
    const data = select.pluck().get(name);
    return data && unpack<Settings[Name]>(data);
  });
}

export function writeSettings(database: Database, settings: Partial<Settings>): void {
  const packed = Object.entries(settings).map(([name, value]) => [name, pack(value)]);
  const insert = database.prepare('INSERT OR REPLACE INTO setting VALUES (?, ?)');
  const write = database.transaction(() => packed.forEach((row) => insert.run(row)));
  guarded(database.name, () => write.immediate());
}
