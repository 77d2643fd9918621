import { group, rollup, sum } from 'd3-array';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import type { OpenTerm, Selections } from '../../decisions/bulk.js';
import type { PairId } from '../../decisions/records.js';
import { refuseFilters, type Filter, type Sort } from '../../decisions/requests.js';
import type { Code, Finding } from '../../reconcile/index.js';
import { placesOf } from './concepts.js';
import {
  among,
  clause,
  conceptConditions,
  findingGroupFits,
  inGroups,
  narrowed,
  pairConditions,
  pairGroupFits,
  valuesOf,
  type Condition
} from './conditions.js';
import { gradeOf, type FindingRow, type StoredGroup } from './findings.js';
import { totalOf, type Counted } from './groups.js';
import type { OpenTermRow } from './open-terms.js';
import type { PairGroup } from './pairs.js';
import { StoredSample } from './samples.js';
import type { Snapshot } from './snapshot.js';
import { sortOfPairs, sortOfProposals } from './sorting.js';

/** A list as a filter leaves it. */
export interface Selection<Item> {
  total: number;
  items(offset?: number, limit?: number): Iterable<Item>;
}

/** Up to so many rows are quicker fetched by group and sorted than picked out of the whole list. */
const FEW = 5000;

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

/** Rejections show only when they, or flags, are asked for. `of` limits the list to one concept's pairs. */
export function selectMappings(
  state: Snapshot,
  filter: Filter,
  of: Partial<PairId> = {},
  sort: Sort = {}
): Selection<Pair> & { groups: Counted<PairGroup>[] } {
  const { kind, min, max, code, pattern, waived, order } = filter;
  const fitting = state.pairs.groups
    .all()
    .filter((group) => pairGroupFits(filter, group) && (!kind || group.kind === kind))
    .filter((group) => group.state !== 'rejected' || filter.state === 'rejected' || filter.flagged);
  const conditions = [
    ...conceptConditions(state, { ...filter, kind: undefined }),
    ...pairConditions(filter)
  ];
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
  const first =
    sortOfPairs(groups, sort) ??
    { certain: 'confidence DESC,', uncertain: 'confidence,', class: '', teaching: '' }[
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
): Selection<Finding> & {
  groups: Counted<StoredGroup>[];
  examples(): Map<number, Finding[]>;
  nextClass: (place: number, step: 1 | -1, codes: readonly Code[]) => number | undefined;
} {
  const { sql, findings } = state;
  const { min = 0, max = 1, order } = filter;
  const fitting = findings.groups().filter((group) => {
    const { confidence = 0 } = group;
    return findingGroupFits(filter, group) && confidence >= min && confidence <= max;
  });
  const conditions = conceptConditions(state, filter);
  const ofPair = pairConditions(filter);
  if (filter.state ?? filter.relation ?? filter.origin ?? filter.review) {
    const [grouped, ids] = inGroups(
      state.pairs.groups.all().filter((group) => pairGroupFits(filter, group))
    );
    ofPair.push([`+${grouped}`, ids]);
  }
  if (ofPair.length > 0) {
    conditions.push([
      `+key = '' AND EXISTS (SELECT 1 FROM pair WHERE place = finding.place AND ${clause(ofPair)})`,
      ...valuesOf(ofPair)
    ]);
  }
  const groups = narrowed(state, 'finding', fitting, conditions);
  const sizes = new Map(fitting.map(({ id, count }) => [id, count]));
  // The list runs through tiers of groups: by code, or by confidence and then by code; then by suspicion.
  const sign = { certain: -1, uncertain: 1, class: 0, teaching: 0 }[order ?? 'class'];
  const tiers = [
    ...group(
      groups,
      ({ code, confidence = 0, suspicion = 0 }) =>
        sign * Math.round(1000 * confidence) * 100 + gradeOf(code) - suspicion / 100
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
  /** The nearest class beyond a place that has a finding of these codes. */
  function nextClass(place: number, step: 1 | -1, codes: readonly Code[]): number | undefined {
    const [grouped, ids] = inGroups(groups.filter(({ code }) => codes.includes(code)));
    const all: Condition[] = [
      [`place ${step > 0 ? '>' : '<'} ?`, place],
      [`+${grouped}`, ids],
      ...conditions
    ];
    return sql.value(
      `SELECT target FROM finding WHERE ${clause(all)} ORDER BY place ${step > 0 ? '' : 'DESC'} LIMIT 1`,
      valuesOf(all)
    );
  }
  return { groups, total: totalOf(groups), items, examples, nextClass };
}

/** `terms` limits the list to those. */
export function selectOpenTerms(
  state: Snapshot,
  filter: Filter,
  { terms, ...sort }: Sort & { terms?: string[] } = {}
): Selection<OpenTerm> {
  const { sql, concepts } = state;
  const { min, max, relation, order = 'certain' } = filter;
  refuseFilters(
    filter,
    [
      'code',
      'pattern',
      'waived',
      'state',
      'origin',
      'review',
      'flagged',
      'author',
      'firstDay',
      'lastDay'
    ],
    phrase('proposals', '映射建议')
  );
  const conditions = conceptConditions(state, filter);
  if (terms)
    conditions.push(
      among(
        'source',
        terms.map((iri) => state.idOf('source', iri))
      )
    );
  if (relation) conditions.push(['relation = ?', relation]);
  // Rounded, as 1000 times 0.07 is more than 70.
  const range = [min ?? 0, max ?? 1].map((share) => Number((1000 * share).toFixed(6)));
  if ((min ?? max) !== undefined) conditions.push(['thousandths BETWEEN ? AND ?', ...range]);
  const from = `FROM open_term WHERE ${clause(conditions)}`;
  const first =
    sortOfProposals(sort) ??
    { certain: 'thousandths DESC,', uncertain: 'thousandths,', class: '', teaching: 'turn,' }[
      order
    ];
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
  proposals: (filter, terms) => selectOpenTerms(state, filter, { terms }).items(),
  sampled: (id, filter) => new StoredSample(state, id).rest(filter)
});
