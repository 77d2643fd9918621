import type { Phrase } from '../../core/phrase.js';
import type { LoadSummary } from '../../formats/index.js';
import type { Model } from '../../matching/index.js';
import { pack, unpack } from './packing.js';
import type { Sql } from './sql.js';

export interface Settings {
  summaries: LoadSummary[];
  /** The matcher's last run; `after` is the last action that it had seen, `catalogues` their stamp. */
  proposalRun: { date: string; after: number; catalogues?: string; languageNotice?: Phrase };
  model: Model;
  /** Whether the read-only services answer without a token. */
  published: boolean;
}

export function readSetting<Name extends keyof Settings>(
  sql: Sql,
  name: Name
): Settings[Name] | undefined {
  const data = sql.value<Buffer>('SELECT value FROM setting WHERE name = ?', name);
  return data && unpack<Settings[Name]>(data);
}

export function writeSettings(sql: Sql, settings: Partial<Settings>): void {
  for (const [name, value] of Object.entries(settings)) {
    sql.run('INSERT OR REPLACE INTO setting VALUES (?, ?)', name, pack(value));
  }
}
