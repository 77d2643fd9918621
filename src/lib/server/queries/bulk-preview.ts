import { randomInt } from 'node:crypto';
import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { countByRelation, planBulk, type Step } from '../../decisions/bulk.js';
import type { BulkRequest, Decision } from '../../decisions/requests.js';
import { describe } from '../../reconcile/index.js';
import { selections } from '../tables/selection.js';
import type { PairCard, View } from './cards.js';

const SAMPLE_SIZE = 10;

export interface SampleStep {
  decision: Decision;
  pair?: PairCard;
  /** Where a moved pair goes. */
  destination?: string;
  reason?: Phrase;
}

export interface BulkPreview {
  count: number;
  passedOver: number;
  clashes: number;
  doubted: number;
  relations: [Relation, number][];
  sample: SampleStep[];
  token: string;
}

function randomSample<T>(items: readonly T[], size: number): T[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(size, items.length)) chosen.add(randomInt(items.length));
  return [...chosen].map((index) => items[index]);
}

export function previewBulk(
  { state, cards }: View,
  author: string,
  request: BulkRequest
): BulkPreview {
  const { steps, ...plan } = planBulk(state, selections(state), author, request);
  const show = ({ decision, finding, reason }: Step): SampleStep => ({
    decision,
    pair: 'source' in decision ? cards.pair(decision.source, decision.target) : undefined,
    destination:
      decision.type === 'move' ? cards.concept(decision.side, decision.to).name : undefined,
    reason: reason ?? (finding && describe(state.alignment, finding))
  });
  const sample = randomSample(steps, SAMPLE_SIZE).map(show);
  return { ...plan, count: steps.length, relations: countByRelation(steps), sample };
}
