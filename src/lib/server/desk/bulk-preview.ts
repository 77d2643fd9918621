import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { describe, patternOf, type Code } from '../../reconcile/index.js';
import { countByRelation, planBulk, randomSample, type Step } from '../workspace/bulk.js';
import type { BulkRequest, Decision, Filter } from '../workspace/requests.js';
import { selectFindings } from '../workspace/selection.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Cards, PairCard } from './cards.js';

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
  relations: [Relation, number][];
  sample: SampleStep[];
  token: string;
}

export function previewBulk(
  workspace: Workspace,
  cards: Cards,
  author: string,
  request: BulkRequest
): BulkPreview {
  const { steps, ...plan } = planBulk(workspace, author, request);
  const show = ({ decision, finding, reason }: Step): SampleStep => ({
    decision,
    pair: 'source' in decision ? cards.pair(decision.source, decision.target) : undefined,
    destination:
      decision.type === 'move' ? cards.concept(decision.side, decision.to).name : undefined,
    reason: reason ?? (finding && describe(workspace.alignment, finding))
  });
  const sample = randomSample(steps, SAMPLE_SIZE).map(show);
  return { ...plan, count: steps.length, relations: countByRelation(steps), sample };
}

export interface Pattern {
  id: string;
  code: Code;
  label: Phrase;
  count: number;
  /** How many have a cure, and the mean confidence of those cures. */
  curable: number;
  confidence: number;
  examples: string[];
}

/** The findings that fit the filter, in groups that can each be settled at once; largest first. */
export function patterns(workspace: Workspace, cards: Cards, filter: Filter): Pattern[] {
  const { alignment, cures } = workspace;
  const groups = new Map<string, Pattern>();
  for (const finding of selectFindings(workspace, filter)) {
    const { code, subject, object } = finding;
    const cure = cures.suggest(finding);
    const pattern = patternOf(alignment, finding, cure);
    const key = `${code} ${pattern.id}`;
    const group = groups.get(key) ?? {
      ...pattern,
      code,
      count: 0,
      curable: 0,
      confidence: 0,
      examples: []
    };
    groups.set(key, group);
    group.count++;
    if (cure) group.confidence += (cure.confidence - group.confidence) / ++group.curable;
    if (group.examples.length < 2) {
      const names = [subject, object ?? []]
        .flat()
        .map((iri) => alignment.nameOf(iri, cards.language));
      group.examples.push(names.join(' ↔ '));
    }
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
