import type { Graph } from '../../core/graph.js';
import { CKOS } from '../../core/namespaces.js';
import { isMapped, type Pair } from '../../core/pair.js';
import { statementsOf } from '../../core/pairing.js';
import { figure, phrase, type Language } from '../../core/phrase.js';
import { relationIri } from '../../core/relations.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { writeGraph, writeMappings, type Written } from '../../formats/index.js';
import { buildReport, type Report } from '../../report/index.js';
import { readEditionGraph } from '../store/editions.js';
import { guarded } from '../store/failures.js';
import type { Action } from '../store/journal.js';
import { decodePair, endsOf } from '../store/records.js';
import { compoundTriples } from './compound.js';
import type { Filter } from './requests.js';
import { selectMappings } from './selection.js';
import type { Workspace } from './workspace.js';

export interface ExportOptions {
  profile?: 'cnkos' | 'skos';
  /** Only the pairs that fit. */
  filter?: Filter;
  /** Rejections too, as SSSOM's `Not`. Some readers take such a row for a match. */
  rejected?: boolean;
}

function exportedPairs(workspace: Workspace, { filter = {}, rejected }: ExportOptions): Pair[] {
  const pairs = selectMappings(workspace, filter);
  if (!rejected || filter.state) return pairs;
  return pairs.concat(selectMappings(workspace, { ...filter, state: 'rejected' }));
}

/** The mapping set, each direction as its own statement. */
export function exportMappings(
  workspace: Workspace,
  format: Parameters<typeof writeMappings>[1],
  options: ExportOptions = {}
): Promise<Written> {
  const { source, target } = workspace.alignment;
  const statements = exportedPairs(workspace, options).flatMap(statementsOf);
  if (Object.values(options.filter ?? {}).every((value) => value === undefined)) {
    // Those that a vocabulary states leave with that vocabulary.
    for (const one of workspace.state.records.outside.values())
      if (!one.statedIn) statements.push(one);
  }
  return writeMappings({ statements, source, target }, format, { profile: options.profile });
}

/** Every triple that a side came with, its own direction of the mappings, and what people added. */
export function sideGraph(workspace: Workspace, side: Side, options: ExportOptions = {}): Graph {
  const { database, path, state } = workspace;
  const graph = guarded(path, () => readEditionGraph(database, state.edition(side)));
  for (const made of state.records.compound.values()) {
    if (made.side === side)
      for (const triple of compoundTriples(made.concept)) graph.add(...triple);
  }
  for (const link of state.records.succession.values()) {
    if (link.side === side) graph.add(link.successor, `${CKOS}previousMatch`, link.old);
  }
  const mappings = exportedPairs(workspace, options)
    .filter(isMapped)
    .flatMap((pair) =>
      (side === 'source' ? pair.forward : pair.backward).map((relation) =>
        [pair[side], relationIri(relation), pair[otherSide(side)]].join('\n')
      )
    );
  for (const line of mappings.sort()) {
    const [subject, predicate, object] = line.split('\n');
    graph.add(subject, predicate, object);
  }
  return graph;
}

export async function exportSide(
  workspace: Workspace,
  side: Side,
  format: Parameters<typeof writeGraph>[1],
  options: ExportOptions = {}
): Promise<Written> {
  const { profile } = options;
  const written = await writeGraph(sideGraph(workspace, side, options), format, { profile });
  const automatic = exportedPairs(workspace, options).filter(
    (pair) => pair.origin?.automatic
  ).length;
  if (automatic > 0) {
    written.losses.push(
      phrase(
        `A vocabulary cannot say who made a mapping, so pairs settled automatically (${figure(automatic)}) are not marked. The SSSOM mapping set marks them.`,
        `词表文件无法记录映射的作者，因此自动处理的 ${figure(automatic)} 对映射没有标记。SSSOM 映射集会标记它们。`
      )
    );
  }
  return written;
}

/** Each pair that an action changed, before and after. */
export function pairChangesOf({ journal }: Workspace, action: Action, limit?: number) {
  return journal.changesOf(action.id, limit).flatMap(({ kind, key, value, previous }) => {
    if (kind !== 'pair') return [];
    const earlier = journal.change(previous)?.value;
    const before = earlier ? decodePair(key, earlier) : undefined;
    return { ...endsOf(key), before, after: value ? decodePair(key, value) : undefined };
  });
}

export interface ReportOptions {
  language: Language;
  from?: string;
  to?: string;
}

export function workspaceReport(
  workspace: Workspace,
  { from, to }: Partial<ReportOptions> = {}
): Report {
  const history = workspace.journal
    .actions()
    .reverse()
    .map((action) => ({
      ...action,
      undone: action.undoneBy !== undefined,
      changes: action.kind === 'import' ? undefined : pairChangesOf(workspace, action)
    }));
  const { findings, cures, state } = workspace;
  return buildReport(findings, { cures, waivers: state.records.waiver, history, from, to });
}
