import { looksLikeNumber, tidyNumber } from '../../core/building/index.js';
import { refusal } from '../../core/errors.js';
import { fold } from '../../core/fold.js';
import type { Filter } from '../../decisions/requests.js';
import type { StoredGroup } from './findings.js';
import type { Counted } from './groups.js';
import type { PairGroup } from './pairs.js';
import type { Snapshot } from './snapshot.js';

/** A test of a row in SQL, with the values for its question marks. */
export type Condition = [sql: string, ...values: unknown[]];

export const clause = (conditions: Condition[]): string =>
  conditions.map(([sql]) => sql).join(' AND ') || 'true';
export const valuesOf = (conditions: Condition[]): unknown[] =>
  conditions.flatMap(([, ...values]) => values);
export const among = (column: string, values: unknown[]): Condition => [
  `${column} IN (SELECT value FROM json_each(?))`,
  JSON.stringify(values)
];
export const inGroups = (groups: { id: number }[]): Condition =>
  among(
    'group_id',
    groups.map(({ id }) => id)
  );

const under = (classes: number[]): Condition => [
  `+target IN (WITH RECURSIVE under (id) AS (
    SELECT value FROM json_each(?) UNION SELECT concept FROM child JOIN under ON parent = id
    UNION SELECT concept FROM former_child JOIN under ON parent = id
  ) SELECT id FROM under)`,
  JSON.stringify(classes)
];

export const wordsOf = (text = ''): string[] => fold(text).split(' ').filter(Boolean).slice(0, 8);

/** The identities of the concepts with a folded word in a label, or at the start of their number. */
export const conceptsWith = ({ sql }: Snapshot, word: string): number[] =>
  sql.values(
    'SELECT id FROM concept_text WHERE instr(number, ?) = 1 OR instr(labels, ?)',
    word,
    word
  );

/** A field of the pair's origin, in a query of the table `pair`. */
export const ofOrigin = (field: string): string =>
  `coalesce(pair.data ->> '$.origin.${field}', pair.data ->> '$.backwardOrigin.${field}')`;

/** Tests of a row of the table `pair`: who made it, when, and whether it is flagged. */
export function pairConditions({ author, firstDay, lastDay, flagged }: Filter): Condition[] {
  const conditions: Condition[] = [];
  // Of any of its records. Inside a text, JSON would escape these quotation marks.
  if (author) conditions.push(['instr(pair.data, ?)', `"author":${JSON.stringify(author)}`]);
  if (firstDay ?? lastDay) {
    const date = ofOrigin('date');
    const day = `iif(length(${date}) > 10, date(${date}, 'localtime'), ${date})`;
    conditions.push([`${day} BETWEEN ? AND ?`, firstDay ?? '0', lastDay ?? '9999-12-31']);
  }
  if (flagged) {
    const keys = "SELECT key FROM record WHERE kind = 'flag' AND value IS NOT NULL";
    conditions.push([`pair.source || ' ' || pair.target IN (${keys})`]);
  }
  return conditions;
}

const WITH_BUILT_NUMBER = `(+source, +target) IN (SELECT source, target FROM pair AS built
  WHERE instr(built.data, '"givenNumber"') AND instr(built.data ->> '$.givenNumber', ?) = 1)`;

export function conceptConditions(
  state: Snapshot,
  { within, assignee, kind, text }: Filter
): Condition[] {
  const conditions: Condition[] = [];
  if (within !== undefined) {
    const id = state.idOf('target', within);
    if (!id)
      throw refusal(
        `within: ${within} is not the IRI of a concept in the target vocabulary.`,
        `${within} 不是目标词表中任何概念的 IRI，无法按其筛选。`,
        'missing'
      );
    conditions.push(under([id]));
  }
  if (assignee !== undefined) {
    const assigned = state.history
      .records('assignment')
      .filter(([, name]) => fold(name) === fold(assignee));
    conditions.push(under(assigned.map(([id]) => Number(id))));
  }
  if (kind) conditions.push(['+source IN (SELECT id FROM concept_text WHERE kind = ?)', kind]);
  for (const word of wordsOf(text)) {
    const ids = conceptsWith(state, word);
    const [[inSource, list], [inTarget]] = [among('+source', ids), among('+target', ids)];
    const either = `${inSource} OR ${inTarget}`;
    conditions.push(
      /\d/.test(word) && looksLikeNumber(word)
        ? [`(${either} OR ${WITH_BUILT_NUMBER})`, list, list, tidyNumber(word)]
        : [`(${either})`, list, list]
    );
  }
  return conditions;
}

export const pairGroupFits = (
  { state, relation, origin, review }: Filter,
  group: PairGroup
): boolean =>
  (!state || group.state === state) &&
  (!relation || group.relations.includes(relation)) &&
  (!origin || group.origin === origin) &&
  (!review ||
    group.review === review ||
    (review === 'unchecked' && (group.review ?? 'waiting') === 'waiting'));

export const findingGroupFits = ({ code, pattern, waived }: Filter, group: StoredGroup): boolean =>
  (!code || group.code === code) &&
  (!pattern || group.pattern.id === pattern) &&
  group.waived === (waived === 'yes');

/** The groups with the counts that further conditions leave them. */
export function narrowed<Group>(
  { sql }: Snapshot,
  table: string,
  groups: Counted<Group>[],
  conditions: Condition[]
): Counted<Group>[] {
  if (conditions.length === 0) return groups;
  const select = `SELECT group_id AS id, count(*) AS count FROM ${table} WHERE ${clause(conditions)} GROUP BY +group_id`;
  const counts = new Map(
    sql.rows<Counted<object>>(select, valuesOf(conditions)).map(({ id, count }) => [id, count])
  );
  return groups
    .map((group) => ({ ...group, count: counts.get(group.id) ?? 0 }))
    .filter(({ count }) => count > 0);
}
