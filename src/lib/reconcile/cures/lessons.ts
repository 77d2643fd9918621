import { figure, phrase } from '../../core/phrase.js';
import { RELATIONS, type Relation } from '../../core/relations.js';
import type { Evidence } from './cure.js';

// A rule counts for as much as this many decisions.
const RULE_WEIGHT = 5;
// broadMatch, narrowMatch, closeMatch and relatedMatch, less the rule's own
const RIVALS = 3;

/** The relations that people picked, counted for each kind of case. */
export class Lessons {
  private readonly picks = new Map<string, Map<Relation, number>>();
  private readonly verdicts = new Map<string, Evidence>();
  private readonly taught = new Map<string, { kind: string; relation: Relation }>();

  learn(pair: string, kind: string, relation: Relation): void {
    this.taught.set(pair, { kind, relation });
    this.count(kind, relation, 1);
  }

  unlearn(pair: string): void {
    const lesson = this.taught.get(pair);
    if (!lesson) return;
    this.taught.delete(pair);
    this.count(lesson.kind, lesson.relation, -1);
  }

  /** The rule's verdict, weighed against what people picked in such cases. */
  weigh(kind: string, rule: Evidence): Evidence {
    const picks = this.picks.get(kind);
    if (!picks) return rule;
    let verdict = this.verdicts.get(kind);
    if (!verdict) this.verdicts.set(kind, (verdict = this.blend(rule, picks)));
    return verdict;
  }

  private blend(rule: Evidence, picks: Map<Relation, number>): Evidence {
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

  private count(kind: string, relation: Relation, change: number): void {
    this.verdicts.delete(kind);
    const picks = this.picks.get(kind) ?? new Map<Relation, number>();
    const count = (picks.get(relation) ?? 0) + change;
    if (count > 0) picks.set(relation, count);
    else picks.delete(relation);
    if (picks.size > 0) this.picks.set(kind, picks);
    else this.picks.delete(kind);
  }
}
