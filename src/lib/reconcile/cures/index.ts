import type { Alignment, PairChange } from '../../core/alignment.js';
import { isMapped, relationsOf, type Pair } from '../../core/pair.js';
import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import type { Ends } from '../checks/check.js';
import {
  alternativeSide,
  discontinuedSide,
  indicativeSide,
  withEnd
} from '../checks/entry-types.js';
import { endsOf } from '../checks/index.js';
import { endsKey, type Finding } from '../finding.js';
import { readFrom } from '../links.js';
import { agreement, isCoarse, type Stated } from '../state.js';
import { Case, Surroundings } from './case.js';
import type { Cure, Edit } from './cure.js';
import { Lessons } from './lessons.js';
import { LikelyConcepts } from './likely.js';
import { read, shares } from './reading.js';
import { REASONS } from './reasons.js';
import { evidenceFor } from './rules.js';

const cure = (edit: Edit, confidence: number, reason: Phrase): Cure => ({
  edit,
  confidence,
  reason
});
const relate = (relation: Relation): Edit => ({ kind: 'relate', relation });

/** Suggests what to do about a finding, and learns from what people do. */
export class Cures {
  private readonly around: Surroundings;
  private readonly lessons = new Lessons();
  private readonly likely: Partial<Record<Side, LikelyConcepts>> = {};

  constructor(readonly alignment: Alignment) {
    this.around = new Surroundings(alignment);
    for (const pair of alignment.pairs()) this.learn(pair);
  }

  /** Call it after the alignment was changed. */
  update(changes: readonly PairChange[]): void {
    const touched = changes.flatMap(({ before, after }) => after ?? before ?? []);
    for (const pair of touched) this.around.forget(pair);
    for (const { source, target } of touched) {
      this.lessons.unlearn(endsKey(source, target));
      const current = this.alignment.get(source, target);
      if (current) this.learn(current);
    }
  }

  suggest(finding: Finding): Cure | undefined {
    const pair = finding.pair && this.alignment.get(finding.subject, finding.object ?? '');
    if (!pair || !isMapped(pair)) return undefined;
    const ends = endsOf(this.alignment, pair);
    switch (finding.code) {
      case 'one-way':
      case 'uneven':
        return cure(relate(relationsOf(pair)[0]), 1, REASONS[finding.code]);
      case 'conflict':
      case 'unrefined':
        return ends && this.byEvidence(ends, pair);
      case 'dangling':
        return this.forDangling(pair);
      case 'outdated':
        return this.forOutdated(pair);
      case 'discontinued-target':
        return ends && this.forDiscontinued(pair, ends);
      case 'indicative-target':
        return ends && this.forIndicative(pair, ends);
      case 'alternative-target':
        return ends && this.forAlternative(pair, ends);
      case 'outlier':
        return this.moving(
          pair,
          'target',
          finding.likelier,
          finding.confidence ?? 0,
          REASONS.outlier
        );
      case 'redundant':
        return cure({ kind: 'remove' }, 0.9, REASONS.redundant);
      case 'exact-clash':
        return cure(relate('closeMatch'), 0.5, REASONS.same);
      case 'cycle':
        return cure(relate('closeMatch'), 0.4, REASONS.cycle);
      case 'related-clash': {
        const own = relationsOf(pair).find((r) => r === 'broadMatch' || r === 'narrowMatch');
        return cure(own ? relate(own) : { kind: 'remove' }, 0.6, REASONS.hierarchy);
      }
      default:
        return undefined;
    }
  }

  private examine(ends: Ends, stated: Stated) {
    const it = new Case(this.around, ends, stated);
    const rule = evidenceFor(it);
    return { side: it.termSide, rule, kind: `${rule.id} ${it.stated.join()}` };
  }

  private learn(pair: Pair): void {
    const { was } = pair;
    if (!pair.decided || !was || pair.origin?.automatic || !isMapped(pair)) return;
    const [before, after] = [relationsOf(was), relationsOf(pair)];
    const open = before.length > 1 || (before.length === 1 && isCoarse(before[0]));
    const ends = endsOf(this.alignment, pair);
    if (!open || !ends || agreement(pair) !== 'reciprocal' || isCoarse(after[0])) return;
    const { side, kind } = this.examine(ends, was);
    this.lessons.learn(endsKey(pair.source, pair.target), kind, readFrom(side, after[0]));
  }

  private byEvidence(ends: Ends, stated: Stated): Cure & { edit: { relation: Relation } } {
    const { side, rule, kind } = this.examine(ends, stated);
    const { relation, confidence, reason } = this.lessons.weigh(kind, rule);
    return {
      edit: { kind: 'relate', relation: readFrom(side, relation) },
      confidence,
      reason,
      basis: { id: rule.id, label: rule.label }
    };
  }

  /** The relation that a pair takes with it to another concept, and how sure that is. */
  private carried(
    pair: Pair,
    side: Side,
    to: string
  ): { relation: Relation; sure: number } | undefined {
    const ends = endsOf(this.alignment, { ...pair, [side]: to });
    if (!ends) return undefined;
    // A mapping that is already there is not overwritten by one that arrives.
    const there = this.alignment.get(...withEnd(pair, side, to));
    const stated = there && isMapped(there) ? there : pair;
    const relations = relationsOf(stated);
    if (there?.rejected) return undefined;
    if (relations.length === 1) return { relation: relations[0], sure: 1 };
    const { edit, confidence } = this.byEvidence(ends, stated);
    return { relation: edit.relation, sure: confidence };
  }

  private moving(
    pair: Pair,
    side: Side,
    to: string | undefined,
    confidence: number,
    reason: Phrase
  ): Cure | undefined {
    const carried = to === undefined ? undefined : this.carried(pair, side, to);
    if (to === undefined || !carried) return undefined;
    const { relation, sure } = carried;
    const edit: Edit = to === pair[side] ? relate(relation) : { kind: 'move', side, to, relation };
    return cure(edit, Math.min(confidence, sure), reason);
  }

  private forDangling(pair: Pair): Cure | undefined {
    const side = SIDES.find((one) => !this.alignment.concept(one, pair[one]));
    if (!side) return undefined;
    const partner = this.alignment.concept(otherSide(side), pair[otherSide(side)]);
    const likely = (this.likely[side] ??= new LikelyConcepts(this.alignment[side]));
    const guess = partner && likely.guess(pair[side], partner);
    const moved = guess && this.moving(pair, side, guess.to, guess.confidence, guess.reason);
    return moved
      ? { ...moved, basis: guess.basis }
      : cure({ kind: 'remove' }, 0.3, REASONS.unknown);
  }

  private forOutdated(pair: Pair): Cure | undefined {
    if (!pair.outdated) return undefined;
    const { side, change, successors } = pair.outdated;
    const present = change === 'renamed' ? [pair[side]] : [];
    const to = [...successors, ...present].find((iri) => this.alignment.concept(side, iri));
    const stated = change === 'discontinued' && successors.length === 1;
    const reason =
      to === pair[side] ? REASONS.confirm : stated ? REASONS.successor : REASONS.nearest;
    const moved = this.moving(pair, side, to, stated ? 0.9 : to === pair[side] ? 0.6 : 0.5, reason);
    if (moved?.edit.kind !== 'move' || change !== 'removed') return moved;
    // What matched a subdivision lies under the class that took it in.
    const absorbed = pair.outdated.absorbedBy === to;
    const close = moved.edit.relation === 'closeMatch' || moved.edit.relation === 'exactMatch';
    const there = this.alignment.get(...withEnd(pair, side, moved.edit.to));
    if (!absorbed || !close || (there && isMapped(there))) return moved;
    return { ...moved, edit: { ...moved.edit, relation: readFrom(otherSide(side), 'broadMatch') } };
  }

  private forDiscontinued(pair: Pair, ends: Ends): Cure | undefined {
    const side = discontinuedSide(ends);
    if (!side) return undefined;
    const successors = ends[side].successors ?? [];
    const to = this.namesake(ends, side, successors) ?? successors[0];
    return this.moving(pair, side, to, successors.length === 1 ? 0.9 : 0.5, REASONS.successor);
  }

  private forIndicative(pair: Pair, ends: Ends): Cure | undefined {
    const side = indicativeSide(ends);
    if (!side) return undefined;
    const { broader = [], narrower = [] } = ends[side];
    const to = this.namesake(ends, side, [...narrower, ...broader]);
    return this.moving(pair, side, to, 0.7, REASONS.usable);
  }

  private forAlternative(pair: Pair, ends: Ends): Cure | undefined {
    const side = alternativeSide(pair, ends, this.alignment);
    const regular = side && ends[side].regular?.[0];
    const carried = side && regular && this.carried(pair, side, regular);
    if (!carried) return undefined;
    const [source, target] = withEnd(pair, side, regular);
    const edit: Edit = { kind: 'add', source, target, relation: carried.relation };
    return cure(edit, Math.min(0.85, carried.sure), REASONS.regular);
  }

  /** The usable class among these that bears the name of the pair's other end. */
  private namesake(ends: Ends, side: Side, iris: string[]): string | undefined {
    const { names } = read(ends[otherSide(side)]);
    return iris.find((iri) => {
      const concept = this.alignment.concept(side, iri);
      if (!concept || concept.span || concept.entryType) return false;
      return shares(names, read(concept).names) || shares(names, read(concept).listed);
    });
  }
}
