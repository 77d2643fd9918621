import type { Alignment } from '../../core/alignment.js';
import { fold } from '../../core/fold.js';
import { isNoMatch, relationsOf, type Pair } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { descendants, type Side } from '../../core/vocabulary.js';
import { findingId, pairOf, pairState, patternOf, type Finding } from '../../reconcile/index.js';
import { readSetting, type StoredProposal } from '../store/settings.js';
import type { Ends } from './edits.js';
import type { Filter, PAIR_STATES } from './requests.js';
import type { Workspace } from './workspace.js';

export type ShownState = (typeof PAIR_STATES)[number];

export function shownState(alignment: Alignment, pair: Pair): ShownState {
  return isNoMatch(pair) ? 'no-match' : (pairState(alignment, pair) ?? 'rejected');
}

export const originKind = (pair: Pair): NonNullable<Filter['origin']> =>
  pair.origin?.automatic ? 'automatic' : pair.decided ? 'decided' : 'imported';

export const reviewState = (pair: Pair): Filter['review'] =>
  pair.review?.verdict ?? (pair.decided ? 'waiting' : undefined);

export function endsOfFinding({ subject, object, pair, side }: Finding): Partial<Ends> {
  if (pair) return { source: subject, target: object };
  return side ? { [side]: subject } : { source: subject, target: subject };
}

const inRange = ({ min, max }: Filter, confidence: number | undefined): boolean =>
  (min === undefined || (confidence ?? 0) >= min) &&
  (max === undefined || (confidence ?? 0) <= max);

/** The classes that the filter is limited to, or undefined for all. */
function scopeOf({ alignment, state }: Workspace, { within, assignee }: Filter) {
  const subtree = (iri: string) => [iri, ...descendants(alignment.target, iri).map((c) => c.iri)];
  const chosen = within === undefined ? undefined : new Set(subtree(within));
  if (assignee === undefined) return chosen;
  const assigned = [...state.records.assignment].filter(([, name]) => name === assignee);
  return new Set(
    assigned.flatMap(([iri]) => subtree(iri)).filter((iri) => chosen?.has(iri) ?? true)
  );
}

function endsTest(workspace: Workspace, filter: Filter): (ends: Partial<Ends>) => boolean {
  const { alignment } = workspace;
  const scope = scopeOf(workspace, filter);
  const text = fold(filter.text ?? '');
  const mentions = (side: Side, iri = ''): boolean => {
    const concept = alignment.concept(side, iri);
    if (concept?.notation?.toLowerCase().startsWith(text)) return true;
    return concept?.labels.some((label) => fold(label.text).includes(text)) ?? false;
  };
  return ({ source, target }) =>
    (!scope || scope.has(target ?? '')) &&
    (!filter.kind || alignment.concept('source', source ?? '')?.kind === filter.kind) &&
    (!text || mentions('source', source) || mentions('target', target));
}

const pairFits = (alignment: Alignment, filter: Filter, pair: Pair | undefined): boolean =>
  (!filter.state || (!!pair && shownState(alignment, pair) === filter.state)) &&
  (!filter.relation ||
    (!!pair && !isNoMatch(pair) && relationsOf(pair).includes(filter.relation))) &&
  (!filter.origin || (!!pair && originKind(pair) === filter.origin)) &&
  (!filter.review || (!!pair && reviewState(pair) === filter.review));

/** Rejections show only when they are asked for. */
export function mappingTest(workspace: Workspace, filter: Filter): (pair: Pair) => boolean {
  const { alignment } = workspace;
  const endsFit = endsTest(workspace, filter);
  return (pair) =>
    (!pair.rejected || filter.state === 'rejected') &&
    pairFits(alignment, filter, pair) &&
    inRange(filter, pair.origin?.confidence ?? 1) &&
    endsFit(pair);
}

export function findingTest(workspace: Workspace, filter: Filter): (finding: Finding) => boolean {
  const { alignment, cures, state } = workspace;
  const endsFit = endsTest(workspace, filter);
  const { waiver } = state.records;
  const asksOfCure = (filter.pattern ?? filter.min ?? filter.max) !== undefined;
  return (finding) => {
    if (filter.code && finding.code !== filter.code) return false;
    if ((waiver.size > 0 && waiver.has(findingId(finding))) !== (filter.waived === 'yes'))
      return false;
    if (!endsFit(endsOfFinding(finding))) return false;
    if (!pairFits(alignment, filter, pairOf(alignment, finding))) return false;
    if (!asksOfCure) return true;
    const cure = cures.suggest(finding);
    if (!inRange(filter, cure?.confidence)) return false;
    return !filter.pattern || patternOf(alignment, finding, cure).id === filter.pattern;
  };
}

export const selectFindings = (workspace: Workspace, filter: Filter): Finding[] => {
  const { findings } = workspace;
  const candidates = filter.code ? findings.ofCode(filter.code) : findings.all();
  return [...candidates].filter(findingTest(workspace, filter));
};

export const selectMappings = (workspace: Workspace, filter: Filter): Pair[] =>
  [...workspace.alignment.pairs()].filter(mappingTest(workspace, filter));

/** An open source concept, with the best stored proposal that nobody has rejected. */
export interface OpenTerm {
  source: string;
  best?: { target: string; relation: Relation; confidence: number };
}

/** The proposals of the last background run, by source concept. */
export class StoredProposals {
  private readonly bySource = new Map<string, StoredProposal[]>();

  constructor(private readonly workspace: Workspace) {
    for (const row of readSetting(workspace.database, 'proposals') ?? []) {
      const rows = this.bySource.get(row[0]);
      if (rows) rows.push(row);
      else this.bySource.set(row[0], [row]);
    }
  }

  openTerm(source: string): OpenTerm | undefined {
    const { alignment } = this.workspace;
    if (!alignment.concept('source', source) || !alignment.isOpen('source', source))
      return undefined;
    const row = this.bySource
      .get(source)
      ?.find(([, target]) => alignment.concept('target', target) && !alignment.get(source, target));
    return { source, best: row && { target: row[1], relation: row[2], confidence: row[3] } };
  }

  test(filter: Filter): (term: OpenTerm) => boolean {
    const endsFit = endsTest(this.workspace, filter);
    return ({ source, best }) =>
      inRange(filter, best?.confidence) &&
      (!filter.relation || best?.relation === filter.relation) &&
      endsFit({ source, target: best?.target });
  }

  select(filter: Filter): OpenTerm[] {
    const sources = [...this.workspace.alignment.source.concepts.keys()];
    return sources.flatMap((source) => this.openTerm(source) ?? []).filter(this.test(filter));
  }
}
