import { refusal } from '../../core/errors.js';
import type { Ends } from '../../core/pair.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { bySide } from '../../core/vocabulary.js';
import { describeBulk, planBulk, type BulkPlan } from '../../decisions/bulk.js';
import { draftDecision, refuseUnseenChange } from '../../decisions/decide.js';
import type { Action } from '../../decisions/history.js';
import { pairIdOf } from '../../decisions/records.js';
import type { BulkRequest, DecisionRequest } from '../../decisions/requests.js';
import { planUndo } from '../../decisions/undo.js';
import { describe, warningsFor } from '../../reconcile/index.js';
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

/** One person's decision: both directions in one transaction, on disk when this returns. */
export function decide(workspace: Workspace, author: string, request: DecisionRequest): Decided {
  const { decision, confirmed } = request;
  const said = decision.type === 'review' ? decision.comment : undefined;
  const reason = request.reason || (decision.type === 'waive' ? decision.reason : said);
  const warnings: Phrase[] = [];
  const kind = decision.type === 'review' ? 'review' : 'decision';
  const action = workspace.act(kind, { author, reason }, (draft, state) => {
    const { alignment } = state;
    refuseIfUpgraded(state, request.lastUpgrade);
    refuseUnseenChange(state, state.history, decision);
    if (!confirmed) {
      draft.onMapped = (pair) =>
        warnings.push(...warningsFor(alignment, pair).map((one) => describe(alignment, one)));
    }
    const description = draftDecision(draft, decision)();
    return warnings.length > 0 ? undefined : { description };
  });
  return action ? { action } : { warnings };
}

/** Applies a whole selection as one automatic action; none when the selection is empty. */
export function applyBulk(
  workspace: Workspace,
  author: string,
  request: BulkRequest
): { action?: Action; plan: BulkPlan } {
  const { operation } = request;
  const reason = request.reason || (operation.type === 'waive' ? operation.reason : undefined);
  let plan: BulkPlan | undefined;
  const action = workspace.act('bulk', { author, reason, automatic: true }, (draft, state) => {
    plan = planBulk(state, selections(state), author, request);
    if (request.token !== undefined && request.token !== plan.token) {
      throw refusal(
        'Not applied: some of these pairs changed after the preview. Look at the new preview.',
        '未应用：预览之后其中一些映射已有变动。请查看新的预览。',
        'stale'
      );
    }
    for (const { decision } of state.paced(plan.steps)) draftDecision(draft, decision);
    return plan.steps.length
      ? { description: describeBulk(request, plan.steps.length) }
      : undefined;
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
      const { kind, automatic, description, reason } = again;
      return { ...link, kind, automatic, description, reason };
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
