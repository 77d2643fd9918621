import { createHash, randomInt } from 'node:crypto';
import { refusal } from '../../core/errors.js';
import { bothWays, isMapped, pairKey, type Pair } from '../../core/pair.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { relationName, type Relation } from '../../core/relations.js';
import { SIDES } from '../../core/vocabulary.js';
import {
  CODES,
  findingId,
  pairOf,
  warningsFor,
  type Cure,
  type Finding
} from '../../reconcile/index.js';
import type { Action } from '../store/journal.js';
import { draftDecision } from './decide.js';
import { isOwnDecision, type Ends } from './edits.js';
import type { BulkRequest, Decision } from './requests.js';
import { selectFindings, selectMappings, StoredProposals } from './selection.js';
import type { Workspace } from './workspace.js';

export interface Step {
  decision: Decision;
  finding?: Finding;
  reason?: Phrase;
}

export interface BulkPlan {
  steps: Step[];
  /** Selected items that the operation does not apply to. */
  passedOver: number;
  /** Steps that would create a clash or a cycle with what stands now. */
  clashes: number;
  token: string;
}

/** The decision that carries out a cure. */
export function cureDecision(finding: Finding, { edit, confidence }: Cure): Decision {
  const ends = { source: finding.subject, target: finding.object ?? '' };
  switch (edit.kind) {
    case 'relate':
      return { type: 'relate', ...ends, relation: edit.relation, confidence };
    case 'add':
      return {
        type: 'relate',
        source: edit.source,
        target: edit.target,
        relation: edit.relation,
        confidence
      };
    case 'move':
      return { type: 'move', ...ends, side: edit.side, to: edit.to, relation: edit.relation };
    case 'remove':
      return { type: 'remove', ...ends };
  }
}

function stepsOf(workspace: Workspace, author: string, request: BulkRequest): (Step | undefined)[] {
  const { alignment } = workspace;
  const { list, filter, operation } = request;
  const onPair = (pair: Pair | undefined): Decision | undefined => {
    if (!pair) return undefined;
    const ends = { source: pair.source, target: pair.target };
    if (operation.type === 'remove') return { type: 'remove', ...ends };
    if (operation.type === 'relate') {
      return isMapped(pair) ? { type: 'relate', ...ends, relation: operation.relation } : undefined;
    }
    const awaits = pair.review?.verdict !== 'approved' && !isOwnDecision(pair, author);
    return operation.type === 'approve' && awaits
      ? { type: 'review', ...ends, verdict: 'approved' }
      : undefined;
  };

  if (list === 'mappings') {
    return selectMappings(workspace, filter)
      .map(onPair)
      .map((decision) => decision && { decision });
  }
  if (list === 'proposals') {
    return new StoredProposals(workspace).select(filter).map(({ source, best }) => {
      if (!best || (operation.type !== 'suggested' && operation.type !== 'relate'))
        return undefined;
      return { decision: { source, ...best, ...operation, type: 'relate' } };
    });
  }
  return selectFindings(workspace, filter).map((finding) => {
    if (operation.type === 'waive') {
      return { finding, decision: { ...operation, finding: findingId(finding) } };
    }
    const cure = operation.type === 'suggested' ? workspace.cures.suggest(finding) : undefined;
    const decision = cure ? cureDecision(finding, cure) : onPair(pairOf(alignment, finding));
    return decision && { finding, decision, reason: cure?.reason };
  });
}

/** Every pair that a decision writes. */
function pairsOf(decision: Decision): Ends[] {
  if (!('source' in decision)) return [];
  const ends = { source: decision.source, target: decision.target };
  return decision.type === 'move' ? [ends, { ...ends, [decision.side]: decision.to }] : [ends];
}

export function planBulk(workspace: Workspace, author: string, request: BulkRequest): BulkPlan {
  const { alignment, state } = workspace;
  const selected = stepsOf(workspace, author, request);
  const hash = createHash('sha256');
  const taken = new Set<string>();
  const steps: Step[] = [];
  let clashes = 0;
  for (const step of selected) {
    if (!step) continue;
    const { decision } = step;
    const pairs = pairsOf(decision);
    const keys = pairs.map(({ source, target }) => pairKey(source, target));
    // Two findings may concern one pair; the first decides it.
    if (taken.has(keys[0])) continue;
    // Refining a pair that a new edition queued would confirm it unseen.
    const queued =
      decision.type === 'relate' && alignment.get(decision.source, decision.target)?.outdated;
    if (queued && step.finding?.code !== 'outdated') continue;
    if (decision.type === 'relate' || decision.type === 'move') {
      const ends = pairs[pairs.length - 1];
      if (!SIDES.every((side) => alignment.concept(side, ends[side]))) continue;
      if (warningsFor(alignment, { ...ends, ...bothWays(decision.relation) }).length > 0) {
        clashes++;
        if (request.skipClashes) continue;
      }
    }
    for (const key of keys) taken.add(key);
    const revisions = keys.map((key) => state.revision('pair', key));
    hash.update(JSON.stringify([{ ...decision, confidence: undefined }, revisions]));
    steps.push(step);
  }
  return { steps, passedOver: selected.length - steps.length, clashes, token: hash.digest('hex') };
}

export function countByRelation(steps: readonly Step[]): [Relation, number][] {
  const counts = new Map<Relation, number>();
  for (const { decision } of steps) {
    if ('relation' in decision)
      counts.set(decision.relation, (counts.get(decision.relation) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function randomSample<T>(items: readonly T[], size: number): T[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(size, items.length)) chosen.add(randomInt(items.length));
  return [...chosen].map((index) => items[index]);
}

function describeBulk({ list, filter, operation }: BulkRequest, steps: number): Phrase {
  const count = figure(steps);
  const title = filter.code && CODES[filter.code].title;
  const [en, zh] = title ? [` (${title.en})`, `（${title.zh}）`] : ['', ''];
  switch (operation.type) {
    case 'suggested':
      return list === 'proposals'
        ? phrase(`Accepted proposals in bulk: ${count}`, `批量接受 ${count} 条建议`)
        : phrase(`Applied suggested cures${en}: ${count}`, `批量采用 ${count} 条处理建议${zh}`);
    case 'relate': {
      const name = relationName(operation.relation);
      return phrase(`Set pairs to ${name.en}${en}: ${count}`, `将 ${count} 对设为${name.zh}${zh}`);
    }
    case 'remove':
      return phrase(`Removed pairs${en}: ${count}`, `批量删除 ${count} 对映射${zh}`);
    case 'approve':
      return phrase(`Approved pairs: ${count}`, `批量审核通过 ${count} 对映射`);
    case 'waive':
      return phrase(`Waived findings${en}: ${count}`, `批量豁免 ${count} 个问题${zh}`);
  }
}

/** Applies a whole selection as one automatic action; undefined when the selection is empty. */
export function applyBulk(
  workspace: Workspace,
  author: string,
  request: BulkRequest
): { action?: Action; plan: BulkPlan } {
  const { operation } = request;
  const reason = request.reason || (operation.type === 'waive' ? operation.reason : undefined);
  let plan: BulkPlan | undefined;
  const action = workspace.act('bulk', { author, reason, automatic: true }, (draft) => {
    plan = planBulk(workspace, author, request);
    if (request.token !== undefined && request.token !== plan.token) {
      throw refusal(
        'Not applied: some of these pairs changed after the preview. Look at the new preview.',
        '未应用：预览之后其中一些映射已有变动。请查看新的预览。',
        'stale'
      );
    }
    for (const { decision } of plan.steps) draftDecision(workspace, draft, decision);
    return plan.steps.length
      ? { description: describeBulk(request, plan.steps.length) }
      : undefined;
  });
  return { action, plan: plan as BulkPlan };
}
