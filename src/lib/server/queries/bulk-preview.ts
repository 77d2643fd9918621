import { randomInt } from 'node:crypto';
import { extent } from 'd3-array';
import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { countByRelation, planBulk, type Step } from '../../decisions/bulk.js';
import type { BulkRequest, Decision } from '../../decisions/requests.js';
import { describe, endsOfFinding } from '../../reconcile/index.js';
import { selections } from '../tables/selection.js';
import type { PairCard, View } from './cards.js';

const SAMPLE_SIZE = 10;

export interface SampleStep {
  decision: Decision;
  pair?: PairCard;
  /** Where a moved pair goes. */
  destination?: string;
  reason?: Phrase;
  confidence?: number;
  measured?: boolean;
}

export interface BulkPreview {
  count: number;
  passedOver: number;
  clashes: number;
  doubted: number;
  relations: [Relation, number][];
  /** The least and the greatest, if all are measured. */
  confidences?: [number, number];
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
  const pairOf = ({ decision, finding }: Step): PairCard | undefined => {
    if ('source' in decision) return cards.pair(decision.source, decision.target);
    const { source, target } = finding?.pair ? endsOfFinding(finding) : {};
    return source && target ? cards.pair(source, target) : undefined;
  };
  const show = ({ decision, finding, reason, confidence, measured }: Step): SampleStep => ({
    decision,
    pair: pairOf({ decision, finding }),
    confidence,
    measured,
    destination:
      decision.type === 'move' ? cards.concept(decision.side, decision.to).name : undefined,
    reason: reason ?? (finding && describe(state.alignment, finding))
  });
  const sample = randomSample(steps, SAMPLE_SIZE).map(show);
  const [least = 0, most = 0] = extent(steps, ({ confidence }) => confidence);
  const isMeasured = steps.length > 0 && steps.every(({ measured }) => measured);
  return {
    ...plan,
    confidences: isMeasured ? [least, most] : undefined,
    count: steps.length,
    relations: countByRelation(steps),
    sample
  };
}
