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
import { endsKey, pairAt, pairOf, type Finding } from '../finding.js';
import { readFrom } from '../links.js';
import { agreement, isCoarse, type Stated } from '../state.js';
import { Case, isClose, Surroundings } from './case.js';
import type { Cure, Edit, Evidence } from './cure.js';
import { Lessons } from './lessons.js';
import { LikelyConcepts } from './likely.js';
import { read, shares } from './reading.js';
import { REASONS } from './reasons.js';
import { successorOf } from './successors.js';
import { evidenceFor } from './rules.js';

const cure = (edit: Edit, confidence: number, reason: Phrase): Cure => ({
  edit,
  confidence,
  reason
});
const relate = (relation: Relation): Edit => ({ kind: 'relate', relation });

interface Examined {
  /** The side of the term. */
  side: Side;
  rule: Evidence;
  /** Names the cases that are alike, and so learn from each other. */
  kind: string;
}

type Verdict = Cure & { edit: { relation: Relation } };

/** Suggests what to do about a finding, and learns from what people do. */
export class Cures {
  private readonly around: Surroundings;
  private readonly examined = new Map<Pair, Examined>();
  private readonly lessons = new Lessons();
  private readonly likely: Partial<Record<Side, LikelyConcepts>> = {};

  constructor(readonly alignment: Alignment) {
    this.around = new Surroundings(alignment);
    for (const pair of alignment.pairs()) this.learn(pair);
  }

  /** Call it after the alignment was changed. */
  update(changes: readonly PairChange[]): void {
    const touched = changes.flatMap(({ before, after }) => after ?? before ?? []);
    for (const { before } of changes) if (before) this.examined.delete(before);
    // The rules look no further than the pairs that share an end with the one in question.
    for (const side of SIDES) {
      for (const iri of new Set(touched.map((pair) => pair[side]))) {
        this.around.forget(side, iri);
        for (const pair of this.alignment.pairsOf(side, iri)) this.examined.delete(pair);
      }
    }
    for (const { source, target } of touched) {
      this.lessons.unlearn(endsKey(source, target));
      const current = pairAt(this.alignment, source, target);
      if (current) this.learn(current);
    }
  }

  suggest(finding: Finding): Cure | undefined {
    const pair = pairOf(this.alignment, finding);
    if (!pair || !isMapped(pair)) return undefined;
    const { code } = finding;
    if (code === 'one-way' || code === 'uneven') {
      return cure(relate(relationsOf(pair)[0]), 1, REASONS[code]);
    }
    if (code === 'conflict' || code === 'unrefined') return this.forDisagreement(pair);
    const ends = endsOf(this.alignment, pair);
    switch (code) {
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

  private examine(ends: Ends, stated: Stated): Examined {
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

  private verdictOn({ side, rule, kind }: Examined): Verdict {
    const { relation, confidence, reason } = this.lessons.weigh(kind, rule);
    return {
      edit: { kind: 'relate', relation: readFrom(side, relation) },
      confidence,
      reason,
      basis: { id: rule.id, label: rule.label }
    };
  }

  private forDisagreement(pair: Pair): Cure | undefined {
    let examined = this.examined.get(pair);
    if (!examined) {
      const ends = endsOf(this.alignment, pair);
      if (!ends) return undefined;
      this.examined.set(pair, (examined = this.examine(ends, pair)));
    }
    return this.verdictOn(examined);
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
    const { edit, confidence } = this.verdictOn(this.examine(ends, stated));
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
    if (!moved) return cure({ kind: 'remove' }, 0.3, REASONS.unknown);
    return {
      ...(guess.basis.id === 'built' ? this.underBroader(pair, moved) : moved),
      basis: guess.basis
    };
  }

  private forOutdated(pair: Pair): Cure | undefined {
    if (!pair.outdated) return undefined;
    const { side, absorbedBy } = pair.outdated;
    const next = successorOf(this.alignment, pair, pair.outdated);
    const moved = next && this.moving(pair, side, next.to, next.confidence, next.reason);
    if (!moved) return undefined;
    return {
      ...(next.to === absorbedBy ? this.underBroader(pair, moved) : moved),
      basis: next.basis
    };
  }

  /** What matched a subdivision lies under the class that stands in for it. */
  private underBroader(pair: Pair, moved: Cure): Cure {
    const { edit } = moved;
    if (edit.kind !== 'move' || !isClose(edit.relation)) return moved;
    const there = this.alignment.get(...withEnd(pair, edit.side, edit.to));
    if (there && isMapped(there)) return moved;
    return { ...moved, edit: { ...edit, relation: readFrom(otherSide(edit.side), 'broadMatch') } };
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
