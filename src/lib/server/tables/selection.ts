import { group, rollup, sum } from 'd3-array';
import { refusal } from '../../core/errors.js';
import { fold } from '../../core/fold.js';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import type { OpenTerm, Selections } from '../../decisions/bulk.js';
import type { PairId } from '../../decisions/records.js';
import { refuseFilters, type Filter } from '../../decisions/requests.js';
import type { Finding } from '../../reconcile/index.js';
import { placesOf } from './concepts.js';
import { gradeOf, type FindingRow, type StoredGroup } from './findings.js';
import { totalOf, type Counted } from './groups.js';
import type { OpenTermRow } from './open-terms.js';
import type { PairGroup } from './pairs.js';
import type { Snapshot } from './snapshot.js';

/** A list as a filter leaves it. */
export interface Selection<Item> {
  total: number;
  items(offset?: number, limit?: number): Iterable<Item>;
}

/** A test of a row in SQL, with the values for its question marks. */
type Condition = [sql: string, ...values: unknown[]];

const clause = (conditions: Condition[]): string =>
  conditions.map(([sql]) => sql).join(' AND ') || 'true';
const valuesOf = (conditions: Condition[]): unknown[] =>
  conditions.flatMap(([, ...values]) => values);
const among = (column: string, values: unknown[]): Condition => [
  `${column} IN (SELECT value FROM json_each(?))`,
  JSON.stringify(values)
];
const inGroups = (groups: { id: number }[]): Condition =>
  among(
    'group_id',
    groups.map(({ id }) => id)
  );

/** Up to so many rows are quicker fetched by group and sorted than picked out of the whole list. */
const FEW = 5000;

const under = (classes: number[]): Condition => [
  `+target IN (WITH RECURSIVE under (id) AS (
    SELECT value FROM json_each(?) UNION SELECT concept FROM child JOIN under ON parent = id
    UNION SELECT concept FROM former_child JOIN under ON parent = id
  ) SELECT id FROM under)`,
  JSON.stringify(classes)
];

function conceptConditions(state: Snapshot, { within, assignee, kind, text }: Filter): Condition[] {
  const conditions: Condition[] = [];
  if (within !== undefined) {
    const id = state.idOf('target', within);
    if (!id)
      throw refusal(
        `within: ${within} is not in the target vocabulary.`,
        `目标词表中没有 ${within}，无法按其筛选。`,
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
  const folded = fold(text ?? '');
  if (folded) {
    const select = 'SELECT id FROM concept_text WHERE instr(number, ?) = 1 OR instr(labels, ?)';
    const ids = state.sql.values(select, folded, folded);
    const [[inSource, list], [inTarget]] = [among('+source', ids), among('+target', ids)];
    conditions.push([`(${inSource} OR ${inTarget})`, list, list]);
  }
  return conditions;
}

const pairGroupFits = ({ state, relation, origin, review }: Filter, group: PairGroup): boolean =>
  (!state || group.state === state) &&
  (!relation || group.relations.includes(relation)) &&
  (!origin || group.origin === origin) &&
  (!review || group.review === review);

const findingGroupFits = ({ code, pattern, waived }: Filter, group: StoredGroup): boolean =>
  (!code || group.code === code) &&
  (!pattern || group.pattern.id === pattern) &&
  group.waived === (waived === 'yes');

/** The groups with the counts that further conditions leave them. */
function narrowed<Group>(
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

function* fetched<Row, Item>(
  state: Snapshot,
  rows: Row[],
  load: (row: Row) => Item | undefined
): Generator<Item> {
  for (const row of state.paced(rows)) {
    const item = load(row);
    if (item) yield item;
  }
}

/** Rejections show only when they are asked for. `of` limits the list to one concept's pairs. */
export function selectMappings(
  state: Snapshot,
  filter: Filter,
  of: Partial<PairId> = {}
): Selection<Pair> & { groups: Counted<PairGroup>[] } {
  const { kind, min, max, code, pattern, waived, order } = filter;
  const fitting = state.pairs.groups
    .all()
    .filter((group) => pairGroupFits(filter, group) && (!kind || group.kind === kind))
    .filter((group) => group.state !== 'rejected' || filter.state === 'rejected');
  const conditions = conceptConditions(state, { ...filter, kind: undefined });
  if (of.source) conditions.push(['source = ?', of.source]);
  if (of.target)
    conditions.push(['place BETWEEN ? AND ?', ...placesOf(state.concepts.withId(of.target))]);
  if ((min ?? max) !== undefined)
    conditions.push(['confidence BETWEEN ? AND ?', min ?? 0, max ?? 1]);
  if (code ?? pattern ?? waived) {
    const [found, ids] = inGroups(
      state.findings.groups().filter((group) => findingGroupFits(filter, group))
    );
    conditions.push([`place IN (SELECT place FROM finding WHERE key = '' AND ${found})`, ids]);
  }
  const groups = narrowed(state, 'pair', fitting, conditions);
  const [grouped, ids] = inGroups(groups);
  const all: Condition[] = [[totalOf(fitting) > FEW ? `+${grouped}` : grouped, ids], ...conditions];
  const first = { certain: 'confidence DESC,', uncertain: 'confidence,', class: '' }[
    order ?? 'class'
  ];
  const select = `SELECT source, target FROM pair WHERE ${clause(all)} ORDER BY ${first} place LIMIT ? OFFSET ?`;
  return {
    groups,
    total: totalOf(groups),
    items: (offset = 0, limit = -1) =>
      fetched(state, state.sql.rows<PairId>(select, valuesOf(all), limit, offset), (id) =>
        state.pairs.withId(id)
      )
  };
}

export function selectFindings(
  state: Snapshot,
  filter: Filter
): Selection<Finding> & { groups: Counted<StoredGroup>[]; examples(): Map<number, Finding[]> } {
  const { sql, findings } = state;
  const { min = 0, max = 1, order } = filter;
  const fitting = findings.groups().filter((group) => {
    const { confidence = 0 } = group;
    return findingGroupFits(filter, group) && confidence >= min && confidence <= max;
  });
  const conditions = conceptConditions(state, filter);
  if (filter.state ?? filter.relation ?? filter.origin ?? filter.review) {
    const [grouped, ids] = inGroups(
      state.pairs.groups.all().filter((group) => pairGroupFits(filter, group))
    );
    conditions.push([
      `+key = '' AND EXISTS (SELECT 1 FROM pair WHERE place = finding.place AND +${grouped})`,
      ids
    ]);
  }
  const groups = narrowed(state, 'finding', fitting, conditions);
  const sizes = new Map(fitting.map(({ id, count }) => [id, count]));
  // The list runs through tiers of groups: by code, or by confidence and then by code.
  const sign = { certain: -1, uncertain: 1, class: 0 }[order ?? 'class'];
  const tiers = [
    ...group(
      groups,
      ({ code, confidence = 0 }) => sign * Math.round(1000 * confidence) * 100 + gradeOf(code)
    )
  ]
    .sort(([a], [b]) => a - b)
    .map(([, tier]) => tier);
  const rowsOf = (tier: Counted<StoredGroup>[], offset: number, limit: number): FindingRow[] => {
    const few = sum(tier, ({ id }) => sizes.get(id)) <= FEW;
    const all: Condition[] = [['grade = ?', gradeOf(tier[0].code)], inGroups(tier), ...conditions];
    const from = `finding INDEXED BY ${few ? 'finding_by_group' : 'finding_in_order'}`;
    return sql.rows(
      `SELECT * FROM ${from} WHERE ${clause(all)} ORDER BY place, key LIMIT ? OFFSET ?`,
      valuesOf(all),
      limit,
      offset
    );
  };
  function* items(offset = 0, limit = Number.MAX_SAFE_INTEGER): Generator<Finding> {
    for (const tier of tiers) {
      const rows = limit > 0 && offset < totalOf(tier) ? rowsOf(tier, offset, limit) : [];
      [offset, limit] = [Math.max(0, offset - totalOf(tier)), limit - rows.length];
      yield* fetched(state, rows, (row) => findings.toFinding(row));
    }
  }
  /** The first two of each group. */
  function examples(): Map<number, Finding[]> {
    const rows = conditions.length
      ? sql.rows<FindingRow>(
          `SELECT * FROM (SELECT *, row_number() OVER (PARTITION BY +group_id ORDER BY place) AS number
            FROM finding WHERE ${clause(conditions)}) WHERE number <= 2`,
          valuesOf(conditions)
        )
      : groups.flatMap(({ id }) =>
          sql.rows<FindingRow>(
            'SELECT * FROM finding WHERE group_id = ? ORDER BY place LIMIT 2',
            id
          )
        );
    return rollup(
      rows,
      (own) => own.map((row) => findings.toFinding(row)),
      (row) => row.group_id
    );
  }
  return { groups, total: totalOf(groups), items, examples };
}

export function selectOpenTerms(state: Snapshot, filter: Filter): Selection<OpenTerm> {
  const { sql, concepts } = state;
  const { min, max, relation, order = 'certain' } = filter;
  refuseFilters(
    filter,
    ['code', 'pattern', 'waived', 'state', 'origin', 'review'],
    phrase('proposals', '映射建议')
  );
  const conditions = conceptConditions(state, filter);
  if (relation) conditions.push(['relation = ?', relation]);
  // Rounded, as 1000 times 0.07 is more than 70.
  const range = [min ?? 0, max ?? 1].map((share) => Number((1000 * share).toFixed(6)));
  if ((min ?? max) !== undefined) conditions.push(['thousandths BETWEEN ? AND ?', ...range]);
  const from = `FROM open_term WHERE ${clause(conditions)}`;
  const first = { certain: 'thousandths DESC,', uncertain: 'thousandths,', class: '' }[order];
  const select = `SELECT * ${from} ORDER BY ${first} place LIMIT ? OFFSET ?`;
  const toTerm = ({ source, target, relation, thousandths }: OpenTermRow): OpenTerm => ({
    source: concepts.withId(source).iri,
    best:
      target && relation
        ? { target: concepts.withId(target).iri, relation, confidence: thousandths / 1000 }
        : undefined
  });
  return {
    total: sql.value(`SELECT count(*) ${from}`, valuesOf(conditions)) ?? 0,
    items: (offset = 0, limit = -1) =>
      fetched(state, sql.rows<OpenTermRow>(select, valuesOf(conditions), limit, offset), toTerm)
  };
}

export const selections = (state: Snapshot): Selections => ({
  findings: (filter) => selectFindings(state, filter).items(),
  mappings: (filter) => selectMappings(state, filter).items(),
  proposals: (filter) => selectOpenTerms(state, filter).items()
});
