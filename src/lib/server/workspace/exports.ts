import type { Alignment } from '../../core/alignment.js';
import type { Pair } from '../../core/pair.js';
import { statementsOf } from '../../core/pairing.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { Outlier } from '../../core/proposal.js';
import { bySide, SIDES, type Side } from '../../core/vocabulary.js';
import { refuseFilters, type Filter } from '../../decisions/requests.js';
import { waiverOf } from '../../decisions/waivers.js';
import { writeGraph, writeMappings, type Written } from '../../formats/index.js';
import { Findings } from '../../reconcile/index.js';
import { buildReport, type Report } from '../../report/index.js';
import type { Said } from '../store/history.js';
import { selectMappings } from '../tables/selection.js';
import type { Snapshot } from '../tables/snapshot.js';
import { aboutSet } from './mapping-set.js';
import { addedOutside, publishedRecords } from './published-records.js';
import { sideGraph } from './side-graph.js';
import type { Workspace } from './workspace.js';

export interface ExportOptions {
  profile?: 'cnkos' | 'skos';
  /** Only the pairs that fit. */
  filter?: Filter;
  /** Rejections too, as SSSOM's `Not`. Some readers take such a row for a match. */
  rejected?: boolean;
  ascii?: boolean;
  /** Each mapping once, from this side. */
  from?: Side;
}

export function exportedPairs(state: Snapshot, { filter = {}, rejected }: ExportOptions): Pair[] {
  refuseFilters(
    filter,
    ['order'],
    phrase('an export, which is always sorted by subject', '导出（导出总是按起点排序）')
  );
  state.loadAlignment();
  const filters: Filter[] =
    rejected && !filter.state ? [filter, { ...filter, state: 'rejected' }] : [filter];
  // The list of flags has rejections too.
  return filters.flatMap((one) =>
    [...selectMappings(state, one).items()].filter((pair) => !pair.rejected || one.state)
  );
}

/** No warning when nothing is counted. */
export const warning = (count: number, say: (count: string) => Phrase): Phrase[] =>
  count > 0 ? [say(figure(count))] : [];

const queuedWarning = (pairs: Pair[]): Phrase[] =>
  warning(pairs.filter(({ outdated }) => outdated).length, (count) =>
    phrase(
      `Pairs that await review because a new edition changed or removed one of their concepts: ${count}. They are marked as queued; exporting approved mappings only leaves them out.`,
      `有 ${count} 对映射因新版改动或删除了其中的概念而待复核，已在文件中标出。只导出审核通过的映射则不含它们。`
    )
  );

/** The mapping set, each direction as its own statement. */
export async function exportMappings(
  workspace: Workspace,
  format: Parameters<typeof writeMappings>[1],
  options: ExportOptions = {}
): Promise<Written> {
  const { filter = {}, rejected, profile, ascii, from } = options;
  const { set, pairs, remarks, unwritten } = workspace.read((state) => {
    const pairs = exportedPairs(state, options);
    const filtered = Object.values(filter).some((value) => value !== undefined);
    const outside = filtered ? [] : addedOutside(state);
    const all = pairs
      .flatMap((pair) =>
        statementsOf(pair).filter(({ negated }) => !negated || rejected || pair.rejected)
      )
      .concat(outside.filter(({ negated }) => !negated || rejected));
    const whole = { about: aboutSet(state), ...bySide((side) => state.loadVocabulary(side)) };
    const { statements, remarks } = publishedRecords(state, { ...whole, statements: all });
    const denials = () =>
      (filter.state ? 0 : selectMappings(state, { ...filter, state: 'rejected' }).total) +
      pairs.filter((pair) => !pair.rejected && pair.statements?.some(({ negated }) => negated))
        .length +
      outside.filter(({ negated }) => negated).length;
    return { set: { ...whole, statements }, pairs, remarks, unwritten: rejected ? 0 : denials() };
  });
  const { chunks, losses } = await writeMappings(set, format, { profile, ascii, from });
  const leftOut = warning(unwritten, (count) =>
    phrase(
      `Pairs whose rejection or denial was left out: ${count}. Those are written on request (--rejected).`,
      `有 ${count} 对的否决或否定记录未写出，需要时可以包含（--rejected）。`
    )
  );
  return { chunks, losses: [...queuedWarning(pairs), ...leftOut, ...remarks, ...losses] };
}

export function exportSide(
  workspace: Workspace,
  side: Side,
  format: Parameters<typeof writeGraph>[1],
  options: ExportOptions = {}
): Written {
  const { pairs, graph, numbersLeftOut } = workspace.read((state) => {
    const pairs = exportedPairs(state, options);
    return { pairs, ...sideGraph(state, side, pairs, options.profile) };
  });
  const { chunks, losses } = writeGraph(graph, format, { profile: options.profile });
  const automatic = warning(pairs.filter(({ origin }) => origin?.automatic).length, (count) =>
    phrase(
      `A vocabulary cannot say who made a mapping, so pairs settled automatically (${count}) are not marked. The SSSOM mapping set marks them.`,
      `词表文件无法记录映射的作者，因此自动处理的 ${count} 对映射没有标记。SSSOM 映射集会标记它们。`
    )
  );
  const numbers = warning(numbersLeftOut, (count) =>
    phrase(
      `Class numbers left out, as they name a mapping that is not in this export: ${count}.`,
      `有 ${count} 个分类号所指的映射不在本次导出之内，未予写出。`
    )
  );
  const own = pairs.filter((pair) => pair[side === 'source' ? 'forward' : 'backward'].length > 0);
  return { chunks, losses: [...queuedWarning(own), ...losses, ...numbers, ...automatic] };
}

/** `findOutliers` takes the place of the matcher's last run. */
export function workspaceReport(
  workspace: Workspace,
  {
    from,
    to,
    findOutliers
  }: { from?: string; to?: string; findOutliers?: (alignment: Alignment) => Outlier[] } = {}
): Report {
  return workspace.read((state) => {
    const alignment = state.loadAlignment();
    const history = state.history
      .actions()
      .reverse()
      .map((action) => ({
        ...action,
        undone: action.undoneBy !== undefined,
        changes:
          action.kind === 'import'
            ? undefined
            : state.history.pairChanges(action.id).map((change) => {
                const ends = bySide((side) => state.concepts.withId(change[side]).iri);
                const pair = (said?: Said) => said && { ...ends, ...said };
                return { ...ends, before: pair(change.before), after: pair(change.after) };
              })
      }));
    const findings = new Findings(alignment, {
      vocabulary: SIDES.flatMap((side) => state.editionStore.findings(state.editions[side])),
      outliers: findOutliers?.(alignment) ?? state.findings.outliers()
    });
    const anyWaiver = state.history.records('waiver').length > 0;
    return buildReport(findings, {
      cures: state.cures,
      waiverOf: anyWaiver ? (finding) => waiverOf(state, finding) : undefined,
      history,
      from,
      to
    });
  });
}
