import type { Side } from '../../core/vocabulary.js';
import { CODES } from '../../reconcile/index.js';
import { readSetting } from '../store/settings.js';
import { RANKS, TOP } from '../tables/concepts.js';
import { inGroups } from '../tables/conditions.js';
import { coverageOf, WHOLE } from '../tables/coverage.js';
import { totalOf } from '../tables/groups.js';
import { selectMappings, selectOpenTerms } from '../tables/selection.js';
import type { View } from './cards.js';

const TILES = 120;

/** The figures that every screen shows. */
export function summaryOf({ state }: View) {
  const about = (side: Side) => {
    const { iri, title, version, size, numbered } = state.about[side];
    return { iri, title, version, size, numbered };
  };
  return {
    source: about('source'),
    target: about('target'),
    counts: state.findings.counts(false),
    waived: totalOf(state.findings.groups().filter(({ waived }) => waived)),
    open: selectOpenTerms(state, {}).total,
    proposed: readSetting(state.sql, 'proposalRun')?.date,
    lastUpgrade: state.about.lastUpgrade,
    pairs: state.alignment.size,
    assignees: [...new Set(state.history.records('assignment').map(([, name]) => name))].sort()
  };
}

/** The terms with a mapping that has an error or a warning. */
function countDisputedTerms({ sql, findings }: View['state']): number {
  const [grouped, ids] = inGroups(
    findings.groups().filter(({ code, waived }) => !waived && CODES[code].severity !== 'notice')
  );
  // The last part of a place is the term's rank. Terms that the vocabulary lacks have late ones.
  const select = `SELECT count(DISTINCT place % ${RANKS}) FROM finding
    WHERE ${grouped} AND key = '' AND place % ${RANKS} < ${RANKS / 2}`;
  return sql.value(select, ids) ?? 0;
}

/** The classes under one class, or the top ones, each with the figures of its subtree. */
export function overviewOf({ state, cards }: View, focus: string | undefined) {
  const tile = (iri: string) => {
    const id = state.idOf('target', iri) ?? TOP.target;
    return {
      ...cards.concept('target', iri),
      ...coverageOf(state, id),
      assignee: state.record('assignment', id)
    };
  };
  const reviews = { waiting: 0, returned: 0, approved: 0 };
  for (const { review, count, ...group } of state.pairs.groups.all()) {
    if (review && group.state !== 'rejected') reviews[review] += count;
  }
  const parent = focus === undefined ? TOP.target : (state.idOf('target', focus) ?? 0);
  const largest = state.sql.values<number>(
    `SELECT concept FROM (SELECT concept, rank FROM child JOIN coverage ON class = concept
      WHERE parent = ? ORDER BY classes DESC, rank LIMIT ?) ORDER BY rank`,
    parent,
    TILES
  );
  return {
    whole: coverageOf(state, WHOLE),
    focus: focus === undefined ? undefined : { ...cards.placed('target', focus), ...tile(focus) },
    tiles: largest.map((id) => tile(state.concepts.withId(id).iri)),
    hidden: state.concepts.countChildren(parent) - largest.length,
    disputed: countDisputedTerms(state),
    flagged: selectMappings(state, { flagged: 'yes' }).total,
    sure: selectOpenTerms(state, { min: 0.9 }).total,
    reviews
  };
}
