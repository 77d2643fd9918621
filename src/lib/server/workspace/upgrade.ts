import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMapped } from '../../core/pair.js';
import { withoutStubsOf } from '../../core/pairing.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { bySide, otherSide, type Side } from '../../core/vocabulary.js';
import type { Draft } from '../../decisions/draft.js';
import type { Action } from '../../decisions/history.js';
import type { Edition } from '../../decisions/identities.js';
import { relationsKey } from '../../decisions/overlay.js';
import { keyOf, pairIdOf } from '../../decisions/records.js';
import { classNumberStatements, type LoadSummary } from '../../formats/index.js';
import { readSide, type InputFile } from '../../formats/load-sides.js';
import type { EditionChanges } from '../../reconcile/index.js';
import { copyDatabase } from '../store/database.js';
import { changesBetween } from '../tables/concept-rows.js';
import { totalOf } from '../tables/groups.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { OnPairChange } from '../tables/update.js';
import { countIntake, describeIntake, type TakenIn } from './add.js';
import { placeNewFile } from './new-file.js';
import { withWorkspace, type Workspace } from './workspace.js';

export interface UpgradeRequest {
  side: Side;
  file: InputFile;
  dryRun?: boolean;
}

/** `carried`, `queued` and `withdrawn` add up to the pairs there were. */
interface PairCounts extends TakenIn {
  carried: number;
  queued: number;
  /** Only the replaced edition stated them. */
  withdrawn: number;
  /** Of the withdrawn, those with a review or a note. */
  annotated: number;
  /** Still there, but with other statements. */
  restated: number;
  /** Of the restated, those whose approval ended with that. */
  unapproved: number;
}

export interface Upgrade extends EditionChanges {
  pairs: PairCounts;
  /** The figures in words. */
  account: Phrase[];
  summary: LoadSummary;
  action?: Action;
}

/** A pair that awaits review goes on doing so, even if the new edition states it again. */
function keepQueued(
  draft: Draft,
  state: Snapshot,
  side: Side,
  changed: ReadonlyMap<number, unknown>
): void {
  for (const pair of [...state.pairs.all(String)]) {
    const id = bySide((one) => Number(pair[one]));
    const parts = changed.size > 0 ? (state.record('compound', id[side])?.parts ?? []) : [];
    if (!isMapped(pair) || !(pair.outdated || [id[side], ...parts].some((one) => changed.has(one))))
      continue;
    const sinceOf = (one: Side) => pair.outdated?.find((change) => change.side === one)?.since;
    draft.set(
      'queued',
      keyOf(id),
      bySide((one) => sinceOf(one) ?? state.editions[one])
    );
  }
}

/** What was decided about a dangling IRI goes to the concept that the new edition gives that IRI. */
function handOverDangling(draft: Draft, state: Snapshot, side: Side, { ids }: Edition): void {
  const described = new Set(
    state.editionStore.ofSide(side).flatMap((id) => [...state.editionStore.load(id).ids.values()])
  );
  const named = state.editionStore
    .namedIris(side)
    .filter(({ id }) => !described.has(id) && !state.record('compound', id));
  const heirs = new Map(named.map(({ id, iri }) => [id, ids.get(iri)]));
  for (const kind of ['decision', 'note', 'number', 'review'] as const) {
    for (const [key, value] of state.history.records(kind)) {
      const id = pairIdOf(key);
      const heir = heirs.get(id[side]);
      const to = heir && keyOf({ ...id, [side]: heir });
      if (!to || state.record(kind, to)) continue;
      draft.set(kind, to, value);
      draft.set(kind, key, undefined);
    }
  }
  for (const [term, main] of side === 'target' ? state.history.records('main') : []) {
    if (heirs.get(main)) draft.set('main', term, heirs.get(main));
  }
}

function accountOf({ counts }: EditionChanges, pairs: PairCounts): Phrase[] {
  const { kept, added, removed, renamed, moved, discontinued } = counts;
  const concepts = [kept, added, removed, renamed, moved, discontinued].map(figure);
  const [carried, queued, withdrawn, annotated, restated] = [
    pairs.carried,
    pairs.queued,
    pairs.withdrawn,
    pairs.annotated,
    pairs.restated
  ].map(figure);
  const all = figure(pairs.carried + pairs.queued + pairs.withdrawn);
  const en = ['kept', 'added', 'removed', 'renamed', 'moved', 'discontinued'];
  const zh = ['保留', '新增', '删除', '改名', '移动', '停用'];
  return [
    phrase(
      `Concepts: ${concepts.map((count, i) => `${count} ${en[i]}`).join(', ')}.`,
      `概念：${concepts.map((count, i) => `${zh[i]} ${count}`).join('，')}。`
    ),
    phrase(
      `Of ${all} pairs, ${carried} are carried over and ${queued} are queued for review.`,
      `${all} 对映射中，${carried} 对直接沿用，${queued} 对待复核。`
    ),
    pairs.withdrawn > 0 &&
      phrase(
        `Withdrawn, as only the old edition stated them: ${withdrawn} (${annotated} with a review or a note). To keep them, export the mapping set and add it before you upgrade.`,
        `只有旧版声明过、因而撤回的映射：${withdrawn} 对（其中 ${annotated} 对有审核或备注）。如需保留，请在升级前导出映射集并添加到工作区。`
      ),
    pairs.restated > 0 &&
      phrase(
        `Pairs of which the new edition says something else than the old, or nothing: ${restated}. Approvals that this ends: ${figure(pairs.unapproved)}.`,
        `新版的声明与旧版不同或不再声明、但仍然存在的映射：${restated} 对，其中 ${figure(pairs.unapproved)} 对因此不再算审核通过。`
      ),
    pairs.added + pairs.overruled > 0 && describeIntake(pairs)
  ].filter((line) => line !== false);
}

/** Control numbers name the same concepts in every edition, whatever its file is called. */
function baseOf({ editionStore, editions, about }: Snapshot, side: Side): string | undefined {
  const edition = editions[side];
  return editionStore.baseOf(edition) ?? (editionStore.aboutRecords(edition) && about[side].iri);
}

/** A new edition is read with the base, the MARC fields and the meaning of class numbers that the last one had. */
export const withInherited = (state: Snapshot, side: Side, file: InputFile): InputFile => ({
  ...file,
  defaultBase: baseOf(state, side),
  defaultFields: state.editionStore.aboutRecords(state.editions[side])?.fields,
  bareRelation:
    file.bareRelation ?? state.files.standing().find((old) => old.side === side)?.numberRelation
});

async function replaceSide(
  workspace: Workspace,
  author: string,
  { side, file: given }: UpgradeRequest,
  onProgress?: OnProgress
): Promise<Upgrade> {
  const file = workspace.read((state) => withInherited(state, side, given));
  const against = workspace.read(
    ({ editionStore, editions }) => editionStore.load(editions[otherSide(side)]).vocabulary
  );
  const { graph, statements, summary, ...loaded } = await readSide(side, file, onProgress, against);
  onProgress?.({ stage: phrase('Comparing the editions', '正在比较新旧版本'), done: 0, total: 0 });
  const pairs = {
    carried: 0,
    queued: 0,
    withdrawn: 0,
    annotated: 0,
    restated: 0,
    unapproved: 0,
    added: 0,
    overruled: 0
  };
  let concepts: EditionChanges | undefined;
  const onPairChange: OnPairChange = (_, before, after) => {
    if (!before) return;
    const fateOf = (pair: typeof after) =>
      !pair ? 'withdrawn' : pair.outdated ? 'queued' : 'carried';
    pairs[fateOf(before)]--;
    pairs[fateOf(after)]++;
    if (!after && (before.review ?? before.note)) pairs.annotated++;
    if (!after || relationsKey(before) === relationsKey(after)) return;
    pairs.restated++;
    if (before.review && !after.review) pairs.unapproved++;
  };
  const action = workspace.act('upgrade', { author }, (draft, state) => {
    const { editions, editionStore } = state;
    const other = editionStore.load(editions[otherSide(side)]).vocabulary;
    const vocabulary = withoutStubsOf(other, loaded.vocabulary);
    const numberRelation = file.bareRelation;
    const [was, is] = [state.about[side].iri, vocabulary.iri];
    const wasMoved = editionStore.baseOf(editions[side]) !== undefined;
    if (wasMoved && !file.base && was !== is) {
      summary.warnings.push(
        phrase(
          `its IRIs are under ${is}, and no longer under ${was}, where they had been moved`,
          `其 IRI 在 ${is} 之下，不再使用此前改定的 ${was}`
        )
      );
    }
    // For the summary, which lists the numbers that name no class.
    classNumberStatements(vocabulary, other, summary, statements, numberRelation);
    const edition = editionStore.add(
      side,
      {
        vocabulary,
        graph,
        marc: loaded.marc,
        base: file.base ?? (loaded.isTable && wasMoved ? file.defaultBase : undefined)
      },
      editions[side]
    );
    const { comparison, changes } = changesBetween(state, side, editions[side], edition.id);
    concepts = comparison.summary();
    draft.set('edition', side, edition.id);
    for (const old of state.files.standing())
      if (old.side === side) draft.set('file', old.id, undefined);
    const own = { side, numbers: true as const, numberRelation, statements, summary };
    const placed = placeNewFile(state, own, { ...editions, [side]: edition.id });
    draft.set('file', placed.id, true);
    keepQueued(draft, state, side, changes);
    handOverDangling(draft, state, side, edition);

    const queued = totalOf(state.pairs.groups.all().filter((group) => group.queued));
    Object.assign(pairs, countIntake(state, [placed]), {
      queued,
      carried: state.alignment.size - queued
    });
    const [en, zh] = side === 'source' ? ['source', '源词表'] : ['target', '目标词表'];
    const description = phrase(
      `Upgraded the ${en} to ${summary.file}`,
      `将${zh}升级为 ${summary.file}`
    );
    return { description, onPairChange };
  });
  const changed = concepts as EditionChanges;
  return { ...changed, pairs, account: accountOf(changed, pairs), summary, action };
}

/**
 * Replaces one side by a new edition, as one action. A dry run does the same to a copy in a folder
 * under `scratch`, so it is exact and keeps nobody waiting.
 */
export async function upgrade(
  workspace: Workspace,
  author: string,
  request: UpgradeRequest,
  { onProgress, scratch = tmpdir() }: { onProgress?: OnProgress; scratch?: string } = {}
): Promise<Upgrade> {
  if (!request.dryRun) return replaceSide(workspace, author, request, onProgress);
  const folder = mkdtempSync(join(scratch, 'duizhao-'));
  try {
    const path = join(folder, 'preview.sqlite');
    copyDatabase(workspace.sql.database, path);
    const work = (copy: Workspace) => replaceSide(copy, author, request, onProgress);
    return {
      ...(await withWorkspace(path, work, { verify: false, onProgress })),
      action: undefined
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
