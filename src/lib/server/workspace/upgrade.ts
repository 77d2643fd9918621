import { directionFinder, dropStubsOf } from '../../core/pairing.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { otherSide, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { classNumberStatements, readVocabulary, type LoadSummary } from '../../formats/index.js';
import { checkVocabulary, planUpgrade, type UpgradePlan } from '../../reconcile/index.js';
import type { InputFile } from '../loading.js';
import { writeEdition } from '../store/editions.js';
import type { Action } from '../store/journal.js';
import { Draft } from './draft.js';
import { endsWith } from './edits.js';
import { describeIntake, takeIn, type TakenIn } from './intake.js';
import type { Workspace } from './workspace.js';

export interface Upgrade extends Pick<UpgradePlan, 'counts' | 'changes'> {
  /** `carried` and `queued` add up to the pairs there were. */
  pairs: { carried: number; queued: number } & TakenIn;
  /** The figures in words. */
  account: Phrase[];
  summary: LoadSummary;
  action?: Action;
}

/** The edition with the compounds that people made on this side, which no file holds. */
function withCompounds({ state }: Draft, side: Side, edition: Vocabulary): Vocabulary {
  const concepts = new Map(edition.concepts);
  for (const made of state.records.compound.values()) {
    if (made.side === side) concepts.set(made.concept.iri, made.concept);
  }
  return { ...edition, concepts };
}

function carryPairs(draft: Draft, { pairs }: UpgradePlan): void {
  const changed = pairs.filter(({ before, after }) => before !== after);
  // All the old places are cleared first, as one pair may move to where another was.
  for (const { before } of changed) draft.removePair(before.source, before.target);
  for (const { after } of changed) draft.setPair(after);
}

/** Assignments, waivers and the parts of made compounds follow a concept to its new IRI. */
function carryRecords(draft: Draft, side: Side, { newIris }: UpgradePlan): void {
  const { assignment, compound, waiver } = draft.state.records;
  const moved = side === 'target' ? [...assignment].filter(([iri]) => newIris.has(iri)) : [];
  for (const [iri] of moved) draft.set('assignment', iri, undefined);
  for (const [iri, name] of moved) draft.set('assignment', newIris.get(iri) ?? iri, name);
  const renew = (key: string): string => key.replace(/[^\t\n]+/g, (iri) => newIris.get(iri) ?? iri);
  for (const [id, waived] of waiver) {
    if (renew(id) !== id)
      draft.set('waiver', renew(id), { ...waived, pair: waived.pair && renew(waived.pair) });
  }
  for (const [iri, made] of compound) {
    if (made.side !== side || !made.concept.parts?.some((part) => newIris.has(part))) continue;
    const parts = made.concept.parts.map((part) => newIris.get(part) ?? part);
    draft.set('compound', iri, { side, concept: { ...made.concept, parts } });
  }
}

function accountOf({ counts }: UpgradePlan, pairs: Upgrade['pairs']): Phrase[] {
  const { kept, added, removed, renamed, moved, discontinued } = counts;
  const concepts = [kept, added, removed, renamed, moved, discontinued].map(figure);
  const [all, carried, queued] = [pairs.carried + pairs.queued, pairs.carried, pairs.queued].map(
    figure
  );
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
    ...(pairs.added + pairs.overruled > 0 ? [describeIntake(pairs)] : [])
  ];
}

/** Replaces one side by a new edition, as one action; with `dryRun`, only says what that would do. */
export async function upgrade(
  workspace: Workspace,
  author: string,
  request: { side: Side; file: InputFile; dryRun?: boolean },
  onProgress?: OnProgress
): Promise<Upgrade> {
  const { side, dryRun } = request;
  const { path, ...options } = request.file;
  const loaded = await readVocabulary(path, { ...options, blankPrefix: side[0], onProgress });
  const { vocabulary, graph, summary } = loaded;
  onProgress?.({ stage: phrase('Comparing the editions', '正在比较新旧版本'), done: 0, total: 0 });

  const compare = (draft: Draft) => {
    const { alignment } = draft.state;
    const other = alignment[otherSide(side)];
    dropStubsOf(vocabulary, other);
    const directionOf = directionFinder({ source: other, target: other, [side]: vocabulary });
    const plan = planUpgrade(alignment, side, withCompounds(draft, side, vocabulary));
    carryPairs(draft, plan);
    for (const [key, { statedIn }] of draft.state.records.outside) {
      if (statedIn === side) draft.set('outside', key, undefined);
    }
    // A class number says no more than that the pair exists.
    const numbered = classNumberStatements(vocabulary, other, summary, loaded.statements).filter(
      ({ subject, object }) => {
        const { source, target } = endsWith(side, subject, object);
        return !draft.pair(source, target);
      }
    );
    const stated = loaded.statements.concat(numbered);
    const { added, overruled } = takeIn(draft, stated, directionOf, side);
    carryRecords(draft, side, plan);
    const queued = plan.pairs.filter(({ fate }) => fate === 'queued').length;
    const pairs = { carried: plan.pairs.length - queued, queued, added, overruled };
    return {
      directionOf,
      result: {
        counts: plan.counts,
        changes: plan.changes,
        pairs,
        account: accountOf(plan, pairs),
        summary
      }
    };
  };
  if (dryRun) return compare(new Draft(workspace.state, { author })).result;

  const findings = checkVocabulary(graph, vocabulary, side);
  let result: Upgrade | undefined;
  const action = workspace.act('upgrade', { author }, (draft) => {
    const compared = compare(draft);
    const edition = { vocabulary, graph, findings };
    draft.set('edition', side, writeEdition(workspace.database, edition, compared.directionOf));
    result = compared.result;
    const [en, zh] = side === 'source' ? ['source', '源词表'] : ['target', '目标词表'];
    const description = phrase(
      `Upgraded the ${en} to ${summary.file}`,
      `将${zh}升级为 ${summary.file}`
    );
    return { description };
  });
  return { ...(result as Upgrade), action };
}
