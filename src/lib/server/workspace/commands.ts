import { refusal } from '../../core/errors.js';
import type { Ends } from '../../core/pair.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { bySide } from '../../core/vocabulary.js';
import { describeBulk, planBulk, type BulkPlan } from '../../decisions/bulk.js';
import { draftDecision, refuseUnseenChange } from '../../decisions/decide.js';
import type { Intent } from '../../decisions/draft.js';
import type { Action, ActionKind } from '../../decisions/history.js';
import { pairIdOf } from '../../decisions/records.js';
import type {
  BulkRequest,
  Decision,
  DecisionRequest,
  SheetRequest
} from '../../decisions/requests.js';
import type { SampleRecord } from '../../decisions/samples.js';
import { describeTally } from '../../decisions/tally.js';
import { planUndo } from '../../decisions/undo.js';
import { describe, warningsFor } from '../../reconcile/index.js';
import { StoredSample } from '../tables/samples.js';
import { selections } from '../tables/selection.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Workspace } from './workspace.js';

/** Refuses what was prepared while other editions were in use. */
export function refuseIfUpgraded({ about }: Snapshot, seen = about.lastUpgrade): void {
  if (seen === about.lastUpgrade) return;
  throw refusal(
    'Not saved: a side got another edition meanwhile. Look again.',
    '未保存：其间有一侧更换了版本，请重新查看。',
    'stale'
  );
}

/** Either the saved action, or the clashes and cycles that the person must confirm first. */
export type Decided = { action: Action; warnings?: never } | { action?: never; warnings: Phrase[] };

/** Drafts decisions as one action, unless they would create a clash or a cycle that is not confirmed. */
function decideOn(
  workspace: Workspace,
  [kind, intent]: [ActionKind, Intent],
  { confirmed, lastUpgrade }: Omit<DecisionRequest, 'decision'>,
  decisions: Decision[],
  sumUp?: (state: Snapshot) => Phrase
): Decided {
  const warnings: Phrase[] = [];
  const action = workspace.act(kind, intent, (draft, state) => {
    const { alignment } = state;
    refuseIfUpgraded(state, lastUpgrade);
    for (const decision of decisions) refuseUnseenChange(state, state.history, decision);
    if (!confirmed) {
      draft.onMapped = (pair) =>
        warnings.push(...warningsFor(alignment, pair).map((one) => describe(alignment, one)));
    }
    const [first] = decisions.map((decision) => draftDecision(draft, decision));
    return warnings.length > 0 ? undefined : { description: (sumUp ?? first)(state) };
  });
  return action ? { action } : { warnings };
}

/** One person's decision: both directions in one transaction, on disk when this returns. */
export function decide(workspace: Workspace, author: string, request: DecisionRequest): Decided {
  const { decision } = request;
  const said = decision.type === 'review' ? decision.comment : undefined;
  const reason = request.reason || (decision.type === 'waive' ? decision.reason : said);
  const kind = decision.type === 'review' ? 'review' : 'decision';
  return decideOn(workspace, [kind, { author, reason }], request, [decision]);
}

/** A class's terms at once. A person saw each, so nothing here is automatic. */
export function confirmSheet(workspace: Workspace, author: string, request: SheetRequest): Decided {
  const { target, terms, reason } = request;
  const decisions = terms.map((term): Decision => ({ type: 'relate', target, ...term }));
  const count = figure(terms.length);
  return decideOn(workspace, ['bulk', { author, reason }], request, decisions, ({ alignment }) =>
    phrase(
      `Confirmed the terms of ${alignment.nameOf(target, 'en', 'target')}: ${count}`,
      `确认 ${alignment.nameOf(target, 'zh', 'target')} 的 ${count} 个主题词`
    )
  );
}

function checkedSample(state: Snapshot, id: number, { filter }: BulkRequest): SampleRecord {
  const record = new StoredSample(state, id).record(filter);
  if (record.judged > 0) return record;
  throw refusal(
    'Not applied: none of these has been checked yet.',
    '未应用：其中还没有一对经过抽查。'
  );
}

/** Applies a whole selection as one action, automatic unless its rows were ticked; none when the selection is empty. */
export function applyBulk(
  workspace: Workspace,
  author: string,
  request: BulkRequest
): { action?: Action; plan: BulkPlan } {
  const { operation } = request;
  const reason = request.reason || (operation.type === 'waive' ? operation.reason : undefined);
  let plan: BulkPlan | undefined;
  const automatic = !request.ticked && operation.type !== 'flag';
  const byTool = automatic && (operation.type === 'suggested' || request.list === 'proposals');
  const action = workspace.act('bulk', { author, reason, automatic, byTool }, (draft, state) => {
    plan = planBulk(state, selections(state), author, request);
    if (request.token !== undefined && request.token !== plan.token) {
      throw refusal(
        'Not applied: some of these pairs changed after the preview. Look at the new preview.',
        '未应用：预览之后其中一些映射已有变动。请查看新的预览。',
        'stale'
      );
    }
    if (plan.steps.length === 0) return undefined;
    const sample = request.sample ? checkedSample(state, request.sample, request) : undefined;
    for (const { decision } of state.paced(plan.steps)) draftDecision(draft, decision);
    const done = describeBulk(request, plan.steps.length);
    const checked = sample && describeTally(sample);
    return {
      sample,
      description: checked ? phrase(`${done.en}; ${checked.en}`, `${done.zh}；${checked.zh}`) : done
    };
  });
  return { action, plan: plan as BulkPlan };
}

export interface Undone {
  action: Action;
  /** Pairs that a later decision touched, and that stay as that left them. */
  kept: Ends[];
  message: Phrase;
}

/** Undoes the action with this id, or else the last one: of anybody, or with `own` the author's. */
export function undo(
  workspace: Workspace,
  author: string,
  { id, own }: { id?: number; own?: boolean } = {}
): Undone {
  let kept: Ends[] = [];
  const action = workspace.act('undo', { author }, (draft, { history, concepts }) => {
    const undone =
      id === undefined ? history.lastUndoable(own ? author : undefined) : history.action(id);
    if (!undone) throw refusal('There is nothing to undo.', '没有可撤销的操作。');
    const { again, ...plan } = planUndo(history, draft, undone);
    kept = plan.kept.map(pairIdOf).map((pair) => bySide((side) => concepts.withId(pair[side]).iri));
    const link = { undoes: undone.id, onPairChange: plan.check };
    if (again) {
      const { kind, automatic, description, reason, sample } = again;
      return { ...link, kind, automatic, description, reason, sample };
    }
    const { en, zh } = undone.description;
    return { ...link, description: phrase(`Undid: ${en}`, `撤销：${zh}`) };
  }) as Action;
  const { en, zh } = action.description;
  const count = figure(kept.length);
  const message = kept.length
    ? phrase(
        `${en}. Pairs kept, because later decisions touched them: ${count}.`,
        `${zh}。有 ${count} 对映射被之后的决定改动过，保持不变。`
      )
    : action.description;
  return { action, kept, message };
}
