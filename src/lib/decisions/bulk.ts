import { createHash } from 'node:crypto';
import { refusal } from '../core/errors.js';
import {
  bothWays,
  denies,
  isMapped,
  pairKey,
  withEnd,
  type Ends,
  type Pair
} from '../core/pair.js';
import { figure, phrase, type Phrase } from '../core/phrase.js';
import type { Proposal } from '../core/proposal.js';
import { relationName, type Relation } from '../core/relations.js';
import {
  CODES,
  findingId,
  pairOf,
  patternOf,
  unmatchedSide,
  warningsFor,
  type Cure,
  type Finding
} from '../reconcile/index.js';
import { pairIdIn, type WorkspaceState } from './draft.js';
import { canMap, isOwnDecision } from './edits.js';
import { keyOf } from './records.js';
import type { BulkRequest, Decision, Filter } from './requests.js';

/** A source concept that awaits a decision, with the best stored proposal that nobody has rejected. */
export interface OpenTerm {
  source: string;
  best?: Pick<Proposal, 'target' | 'relation' | 'confidence'>;
}

/** All that fits a filter, in each of the three lists or in a sample. */
export interface Selections {
  findings(filter: Filter): Iterable<Finding>;
  mappings(filter: Filter): Iterable<Pair>;
  proposals(filter: Filter, terms?: string[]): Iterable<OpenTerm>;
  /** With a gap for each that has changed since it was drawn. */
  sampled(id: number, filter: Filter): Iterable<Step | undefined>;
}

export interface Step {
  decision: Decision;
  finding?: Finding;
  reason?: Phrase;
  /** Of the cure or the proposal. */
  confidence?: number;
  measured?: boolean;
  doubted?: boolean;
}

export interface BulkPlan {
  steps: Step[];
  /** Selected items that the operation does not apply to. */
  passedOver: number;
  /** Steps that would create a clash or a cycle with what stands now. */
  clashes: number;
  /** Steps that repeat a stated relation which the model doubts. */
  doubted: number;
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

function isApprovedAs(pair: Pair, relation: Relation): boolean {
  const { forward, backward } = bothWays(relation);
  return (
    pair.review?.verdict === 'approved' &&
    `${pair.forward} ${pair.backward}` === `${forward} ${backward}`
  );
}

function* stepsOf(
  state: WorkspaceState,
  select: Selections,
  author: string,
  { list, filter, operation, sample, ticked }: BulkRequest
): Generator<Step | undefined> {
  if (ticked && (sample || list === 'findings'))
    throw refusal('Only mappings and proposals can be ticked.', '只有映射和建议可以勾选。');
  if (sample) {
    if (operation.type !== 'suggested')
      throw refusal(
        'A sample speaks only for its own suggestions.',
        '抽查结果只适用于被抽查的建议。'
      );
    return yield* select.sampled(sample, filter);
  }
  const onPair = (pair: Pair | undefined): Decision | undefined => {
    if (!pair) return undefined;
    const ends = { source: pair.source, target: pair.target };
    if (operation.type === 'remove') return { type: 'remove', ...ends };
    if (operation.type === 'flag') {
      const flagged = !!state.record('flag', keyOf(pairIdIn(state, ends)));
      return flagged === operation.flagged ? undefined : { ...operation, ...ends };
    }
    if (operation.type === 'relate') {
      // Deciding it anew would only withdraw its approval.
      const stands = list === 'mappings' && !pair.denied && isApprovedAs(pair, operation.relation);
      return isMapped(pair) && !stands
        ? { type: 'relate', ...ends, relation: operation.relation }
        : undefined;
    }
    // A returned decision is approved only by someone who looks at it.
    const awaits = !pair.review && !pair.outdated && !isOwnDecision(pair, author);
    return operation.type === 'approve' && awaits
      ? { type: 'review', ...ends, verdict: 'approved' }
      : undefined;
  };
  if (list === 'mappings') {
    const pairs = ticked?.map(({ source, target }) => state.alignment.get(source, target));
    for (const pair of pairs ?? select.mappings(filter)) {
      const decision = onPair(pair);
      yield decision && { decision };
    }
  } else if (list === 'proposals') {
    const accepts = operation.type === 'suggested' || operation.type === 'relate';
    const seen = ticked && new Map(ticked.map(({ source, target }) => [source, target]));
    for (const { source, best } of select.proposals(seen ? {} : filter, seen && [...seen.keys()])) {
      yield best && accepts && (!seen || seen.get(source) === best.target)
        ? {
            decision: { source, ...best, ...operation, type: 'relate' },
            confidence: best.confidence,
            measured: true
          }
        : undefined;
    }
  } else {
    const { min = 0, max = 1 } = filter;
    for (const finding of select.findings(filter)) {
      const cure = operation.type === 'suggested' ? state.cures.suggest(finding) : undefined;
      const decision: Decision | undefined =
        operation.type === 'waive'
          ? { ...operation, finding: findingId(finding) }
          : cure
            ? cureDecision(finding, cure)
            : onPair(pairOf(state.alignment, finding));
      // The list may not have caught up with what the model has just learnt.
      const fits =
        !cure ||
        (cure.confidence >= min &&
          cure.confidence <= max &&
          (!filter.pattern || filter.pattern === patternOf(state.alignment, finding, cure).id));
      yield decision && fits
        ? {
            finding,
            decision,
            reason: cure?.reason,
            confidence: cure?.confidence,
            measured: cure?.measured,
            doubted: !!cure?.doubt
          }
        : undefined;
    }
  }
}

/** Every pair that a decision writes; one that it maps comes last. */
function pairsOf(decision: Decision): Ends[] {
  if (!('source' in decision)) return [];
  const ends = { source: decision.source, target: decision.target };
  return decision.type === 'move' ? [ends, withEnd(ends, decision.side, decision.to)] : [ends];
}

/** Whether a step would settle, unseen, what a new edition queued or a person decided otherwise. */
function oversteps(
  state: WorkspaceState,
  { filter, ticked }: BulkRequest,
  { decision, finding }: Step
): boolean {
  if (decision.type === 'flag') return false;
  const { alignment } = state;
  const pairs = pairsOf(decision);
  const own = pairs[0] && alignment.get(pairs[0].source, pairs[0].target);
  // Whoever ticks a row has seen its marks.
  if (ticked && decision.type !== 'review')
    return decision.type === 'relate' && !canMap(state, pairs[0]);
  if (own?.outdated && (finding?.code ?? filter.code) !== 'outdated') return true;
  if (decision.type !== 'relate' && decision.type !== 'move') return false;
  if (own?.review?.verdict === 'returned' && filter.review !== 'returned') return true;
  const ends = pairs[pairs.length - 1];
  if (own?.denied && denies(own, decision.relation) && filter.code !== 'denied') return true;
  const removed =
    !!finding && state.record('decision', keyOf(pairIdIn(state, ends)))?.type === 'remove';
  return removed || !canMap(state, ends) || !!unmatchedSide(alignment, ends);
}

export function planBulk(
  state: WorkspaceState,
  select: Selections,
  author: string,
  request: BulkRequest
): BulkPlan {
  const hash = createHash('sha256');
  const [taken, vacated] = [new Set<string>(), new Set<string>()];
  const steps: Step[] = [];
  let [selected, clashes, doubted] = [0, 0, 0];
  for (const step of stepsOf(state, select, author, request)) {
    selected++;
    if (!step || oversteps(state, request, step)) continue;
    const { decision } = step;
    const pairs = pairsOf(decision);
    const keys = pairs.map(({ source, target }) => pairKey(source, target));
    // Two findings may concern one pair; the first decides it.
    if (taken.has(keys[0]) || vacated.has(keys[1])) continue;
    if (step.doubted) doubted++;
    if (step.doubted && request.skipDoubted) continue;
    if (decision.type === 'relate' || decision.type === 'move') {
      const mapped = { ...pairs[pairs.length - 1], ...bothWays(decision.relation) };
      if (warningsFor(state.alignment, mapped).length > 0) {
        clashes++;
        if (request.skipClashes) continue;
      }
    }
    for (const key of keys) taken.add(key);
    if (decision.type === 'move' || decision.type === 'remove') vacated.add(keys[0]);
    // The reason for a waiver is given after the preview.
    const planned = { ...decision, confidence: undefined, reason: undefined };
    hash.update(JSON.stringify([planned, pairs.map((ends) => state.revision(ends))]));
    steps.push(step);
  }
  return {
    steps,
    passedOver: selected - steps.length,
    clashes,
    doubted,
    token: hash.digest('hex')
  };
}

export function countByRelation(steps: readonly Step[]): [Relation, number][] {
  const counts = new Map<Relation, number>();
  for (const { decision } of steps) {
    if ('relation' in decision)
      counts.set(decision.relation, (counts.get(decision.relation) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function describeBulk({ list, filter, operation }: BulkRequest, steps: number): Phrase {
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
    case 'flag':
      return operation.flagged
        ? phrase(`Flagged pairs for later: ${count}`, `将 ${count} 对标记为待办`)
        : phrase(`Took the flag off pairs: ${count}`, `取消 ${count} 对的待办标记`);
    case 'approve':
      return phrase(`Approved pairs: ${count}`, `批量审核通过 ${count} 对映射`);
    case 'waive':
      return phrase(`Waived findings${en}: ${count}`, `批量忽略 ${count} 个问题${zh}`);
  }
}
