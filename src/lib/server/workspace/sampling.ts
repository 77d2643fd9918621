import { rollups, shuffle } from 'd3-array';
import { refusal } from '../../core/errors.js';
import { planBulk } from '../../decisions/bulk.js';
import type { SampleRequest } from '../../decisions/requests.js';
import { isSuggestion } from '../../decisions/samples.js';
import { shapeOf } from '../../reconcile/index.js';
import {
  MOST_JUDGED,
  StoredSample,
  writeSample,
  type AboutSample,
  type SampleItem
} from '../tables/samples.js';
import { selections } from '../tables/selection.js';
import { refuseIfUpgraded } from './commands.js';
import type { Workspace } from './workspace.js';

export interface Drawn {
  about: AboutSample;
  items: SampleItem[];
}

/** What a bulk action on the selection would do, in random order. It only reads. */
export function drawSample(workspace: Workspace, author: string, request: SampleRequest): Drawn {
  const date = new Date().toISOString();
  return workspace.read((state) => {
    const { steps } = planBulk(state, selections(state), author, {
      ...request,
      operation: { type: 'suggested' }
    });
    const items: SampleItem[] = [];
    for (const { decision, finding, reason, confidence = 0, doubted } of state.paced(steps)) {
      // A cure that adds another pair cannot be judged on this one.
      if (
        !isSuggestion(decision) ||
        (finding && (finding.subject !== decision.source || finding.object !== decision.target))
      )
        continue;
      const pair = state.alignment.get(decision.source, decision.target);
      items.push({
        suggestion: decision,
        confidence,
        code: finding?.code,
        shape: pair && shapeOf(pair),
        doubted: doubted || undefined,
        reason
      });
    }
    if (items.length === 0)
      throw refusal('Nothing here has a suggestion to check.', '这里没有可供抽查的建议。');
    for (const item of shuffle(items).slice(MOST_JUDGED)) item.reason = undefined;
    const counts = rollups(
      items,
      ({ length }) => length,
      ({ confidence }) => confidence
    );
    const measured = steps.some((step) => step.measured);
    return {
      about: {
        ...request,
        date,
        after: state.history.lastAction(),
        lastUpgrade: state.about.lastUpgrade,
        counts,
        measured
      },
      items
    };
  });
}

export const saveSample = (workspace: Workspace, author: string, { about, items }: Drawn): number =>
  workspace.write((state) => {
    refuseIfUpgraded(state, about.lastUpgrade);
    return writeSample(state, author, about, items);
  });

/** The person cannot tell. The pair stays as it is, and out of the bulk action. */
export const skipInSample = (
  workspace: Workspace,
  id: number,
  position: number,
  skipped = true
): void => workspace.write((state) => new StoredSample(state, id).skip(position, skipped));
