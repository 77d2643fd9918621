import type { HeldStatement } from '../../decisions/overlay.js';
import type { PairId } from '../../decisions/records.js';
import type { Placed } from '../../decisions/statement-files.js';
import { sharedJson, type Sql } from '../store/sql.js';

const SHARED = 1000;

export interface StatedPair extends PairId {
  statements: readonly HeldStatement[];
}

/** In the order of the identities. Pairs with the very same statements share their list. */
export function byPair(paired: Placed['paired']): StatedPair[] {
  const pairs: StatedPair[] = [];
  const longer = new Map<readonly HeldStatement[], Map<HeldStatement, HeldStatement[]>>();
  const none: HeldStatement[] = [];
  for (const { source, target, statement } of paired.sort(
    (a, b) => a.target - b.target || a.source - b.source
  )) {
    let pair = pairs.at(-1);
    if (pair?.source !== source || pair.target !== target)
      pairs.push((pair = { source, target, statements: none }));
    const lists = longer.get(pair.statements) ?? new Map<HeldStatement, HeldStatement[]>();
    const list = lists.get(statement) ?? [...pair.statements, statement];
    if (longer.size < SHARED && lists.size < SHARED)
      longer.set(pair.statements, lists.set(statement, list));
    pair.statements = list;
  }
  return pairs;
}

export const statedOf = (sql: Sql, { source, target }: PairId): HeldStatement[] =>
  sql.json('SELECT data FROM stated WHERE source = ? AND target = ?', source, target) ?? [];

export function writeStated(sql: Sql, { source, target, statements }: StatedPair): void {
  if (statements.length === 0) {
    return void sql.run('DELETE FROM stated WHERE source = ? AND target = ?', source, target);
  }
  const main = statements.findLast((one) => one.main && !one.negated)?.fileId;
  sql.run(
    'INSERT OR REPLACE INTO stated VALUES (?, ?, ?, ?)',
    source,
    target,
    main,
    sharedJson(statements)
  );
}

/** A term has one main class, so where files mark several, the last file has its way. */
export const statedMain = (sql: Sql, term: number): number | undefined =>
  sql.value('SELECT target FROM stated WHERE source = ? AND main ORDER BY main DESC, target', term);
