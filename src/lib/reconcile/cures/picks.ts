import { figure, phrase } from '../../core/phrase.js';
import { RELATIONS, type Relation } from '../../core/relations.js';
import type { Evidence } from './cure.js';

// A rule counts for as much as this many decisions.
const RULE_WEIGHT = 5;
// broadMatch, narrowMatch, closeMatch and relatedMatch, less the rule's own
const RIVALS = 3;

/** How often people picked each relation in one kind of case. */
export type Picks = ReadonlyMap<Relation, number>;

/** The rule's verdict, weighed against what people picked in such cases. */
export function weighed(rule: Evidence, picks: Picks | undefined): Evidence {
  if (!picks?.size) return rule;
  const weight = (relation: Relation): number =>
    (picks.get(relation) ?? 0) +
    RULE_WEIGHT * (relation === rule.relation ? rule.confidence : (1 - rule.confidence) / RIVALS);
  const relation = RELATIONS.reduce(
    (best, r) => (weight(r) > weight(best) ? r : best),
    rule.relation
  );
  const total = [...picks.values()].reduce((sum, count) => sum + count);
  const share = Math.round((100 * weight(relation)) / (RULE_WEIGHT + total)) / 100;
  const [agreed, all] = [figure(picks.get(relation) ?? 0), figure(total)];
  const record = phrase(
    `In like cases this was picked ${agreed} of ${all} times.`,
    `同类情形已有 ${all} 次人工判定，其中 ${agreed} 次选了这一关系。`
  );
  const reason =
    relation === rule.relation
      ? phrase(`${rule.reason.en} ${record.en}`, rule.reason.zh + record.zh)
      : record;
  // Only logic gives certainty.
  return { ...rule, relation, confidence: Math.min(share, 0.99), reason };
}
