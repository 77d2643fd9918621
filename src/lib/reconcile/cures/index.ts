import type { Alignment } from '../../core/alignment.js';
import {
  isMapped,
  relationsOf,
  withEnd,
  type Ends,
  type Outdated,
  type Pair
} from '../../core/pair.js';
import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { bySide, otherSide, type Side } from '../../core/vocabulary.js';
import { CODES } from '../checks/index.js';
import { pairOf, type Finding } from '../finding.js';
import { readFrom } from '../links.js';
import { agreement, isCoarse, type Stated } from '../state.js';
import { Case, isClose, Surroundings } from './case.js';
import type { Cure, CureFinder, Evidence, Examined } from './cure.js';
import { partsOf, shares } from './label-parts.js';
import { LikelyConcepts, type Guess } from './likely.js';
import { weighed, type Picks } from './picks.js';
import { evidenceFor, evidenceNamed } from './rules.js';
import { successorOf } from './successors.js';

type Verdict = Cure & { edit: { relation: Relation } };

/** Suggests what to do about the findings of an alignment as it stands now. */
export class Cures implements CureFinder {
  private readonly around: Surroundings;
  private readonly likely: Record<Side, LikelyConcepts>;
  private readonly verdicts = new Map<string, Evidence>();

  /** Without `picksOf`, what people picked is counted from the alignment's own pairs. */
  constructor(
    readonly alignment: Alignment,
    private picksOf?: (kind: string) => Picks | undefined
  ) {
    this.around = new Surroundings(alignment);
    this.likely = bySide((side) => new LikelyConcepts(alignment[side]));
  }

  suggest(finding: Finding): Cure | undefined {
    const pair = pairOf(this.alignment, finding);
    return pair && isMapped(pair) ? CODES[finding.code].cure?.(pair, this, finding) : undefined;
  }

  /** What a person's decision on a disputed or coarse pair teaches; read from the term. */
  pickIn(pair: Pair): { kind: string; relation: Relation } | undefined {
    const { was } = pair;
    if (!pair.decided || !was || pair.origin?.automatic || !isMapped(pair)) return undefined;
    const [before, after] = [relationsOf(was), relationsOf(pair)];
    const open = before.length > 1 || (before.length === 1 && isCoarse(before[0]));
    if (!open || agreement(pair) !== 'reciprocal' || isCoarse(after[0])) return undefined;
    const examined = this.examine(pair, was);
    return examined && { kind: examined.kind, relation: readFrom(examined.side, after[0]) };
  }

  verdictOn(examined: Examined): Verdict {
    const { side, rule, kind } = examined;
    let verdict = this.verdicts.get(kind);
    if (!verdict) {
      verdict = weighed(evidenceNamed(rule), (this.picksOf ??= this.countPicks())(kind));
      this.verdicts.set(kind, verdict);
    }
    const { id, label, relation, confidence, reason } = verdict;
    return {
      edit: { kind: 'relate', relation: readFrom(side, relation) },
      confidence,
      reason,
      basis: { id, label },
      learns: { side, rule, kind, most: 1 }
    };
  }

  byEvidence(pair: Pair): Cure | undefined {
    const examined = this.examine(pair, pair);
    return examined && this.verdictOn(examined);
  }

  moving(
    pair: Pair,
    side: Side,
    to: string | undefined,
    confidence: number,
    reason: Phrase
  ): Cure | undefined {
    if (to === undefined) return undefined;
    const ends = withEnd(pair, side, to);
    const there = this.alignment.get(ends.source, ends.target);
    const stated = there && isMapped(there) ? there : pair;
    const examined = !there?.rejected && this.examine(ends, stated);
    if (!examined) return undefined;
    const relations = relationsOf(stated);
    const verdict = relations.length > 1 ? this.verdictOn(examined) : undefined;
    const relation = verdict?.edit.relation ?? relations[0];
    return {
      edit: to === pair[side] ? { kind: 'relate', relation } : { kind: 'move', side, to, relation },
      confidence: Math.min(confidence, verdict?.confidence ?? 1),
      reason,
      ...(verdict && { learns: { ...examined, most: confidence } })
    };
  }

  toLikelyConcept(pair: Pair, side: Side): Cure | undefined {
    const partner = this.alignment.concept(otherSide(side), pair[otherSide(side)]);
    const guess = partner && this.likely[side].guess(pair[side], partner);
    return guess && this.following(pair, side, guess, guess.basis.id === 'built');
  }

  toSuccessor(pair: Pair, outdated: Outdated): Cure | undefined {
    const guess = successorOf(this.alignment, pair, outdated);
    return guess && this.following(pair, outdated.side, guess, guess.to === outdated.absorbedBy);
  }

  namesake(pair: Pair, side: Side, iris: string[]): string | undefined {
    const partner = this.alignment.concept(otherSide(side), pair[otherSide(side)]);
    const names = partner ? partsOf(partner).names : [];
    return iris.find((iri) => {
      const concept = this.alignment.concept(side, iri);
      if (!concept || concept.span || concept.entryType) return false;
      return shares(names, partsOf(concept).names) || shares(names, partsOf(concept).listed);
    });
  }

  private following(pair: Pair, side: Side, guess: Guess, isBroader: boolean): Cure | undefined {
    const moved = this.moving(pair, side, guess.to, guess.confidence, guess.reason);
    if (!moved) return undefined;
    const { edit } = moved;
    const { source, target } = withEnd(pair, side, guess.to);
    // What matched a subdivision lies under the class that stands in for it.
    const under =
      isBroader &&
      edit.kind === 'move' &&
      isClose(edit.relation) &&
      !this.alignment.get(source, target);
    const relation = readFrom(otherSide(side), 'broadMatch');
    return { ...moved, edit: under ? { ...edit, relation } : edit, basis: guess.basis };
  }

  /** Undefined when an end is not described. */
  private examine(ends: Ends, stated: Stated): Examined | undefined {
    const { source, target } = bySide((side) => this.alignment.concept(side, ends[side]));
    if (!source || !target) return undefined;
    const it = new Case(this.around, { source, target }, stated);
    const { id } = evidenceFor(it);
    return { side: it.termSide, rule: id, kind: `${id} ${it.stated.join()}` };
  }

  private countPicks(): (kind: string) => Picks | undefined {
    const counts = new Map<string, Map<Relation, number>>();
    for (const pair of this.alignment.pairs()) {
      const pick = this.pickIn(pair);
      if (!pick) continue;
      const picks = counts.get(pick.kind) ?? new Map<Relation, number>();
      counts.set(pick.kind, picks.set(pick.relation, (picks.get(pick.relation) ?? 0) + 1));
    }
    return (kind) => counts.get(kind);
  }
}
