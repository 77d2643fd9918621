import type { Alignment } from '../../core/alignment.js';
import {
  isMapped,
  relationsOf,
  withEnd,
  type Ends,
  type Outdated,
  type Pair
} from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { readFrom, refines, relationName } from '../../core/relations.js';
import { bySide, otherSide, type Side } from '../../core/vocabulary.js';
import {
  agreedType,
  learnRelations,
  namesOrLists,
  RelationJudge,
  type Basis,
  type RelationModel,
  type Verdict
} from '../../matching/relations/index.js';
import { CODES } from '../checks/index.js';
import { pairOf, type Finding } from '../finding.js';
import type { Stated } from '../state.js';
import { relate, type Cure, type CureFinder } from './cure.js';
import { LikelyConcepts, type Guess } from './likely.js';
import { successorOf } from './successors.js';

/** In steps, so that findings fall into few groups. None is rounded up to 0.9, and only logic gives 1. */
function stepped(verdict: Verdict): Verdict {
  const { confidence } = verdict;
  const hundredths =
    confidence < 0.9
      ? Math.min(85, 5 * Math.round(20 * confidence))
      : Math.min(99, Math.round(100 * confidence));
  return { ...verdict, confidence: hundredths / 100 };
}

function doubtedFor({ relation }: Verdict): Basis {
  const { en, zh } = relationName(relation);
  return {
    id: `doubted-${relation}`,
    label: phrase(`doubted, as ${en} is far likelier`, `关系存疑，更像${zh}`)
  };
}

/** Suggests what to do about the findings of an alignment as it stands now. */
export class Cures implements CureFinder {
  private readonly likely: Record<Side, LikelyConcepts>;
  private made?: RelationJudge;

  /** Without a model, one is learnt from the alignment when it is first needed. */
  constructor(
    readonly alignment: Alignment,
    private readonly model: () => RelationModel = () => learnRelations(alignment)
  ) {
    this.likely = bySide((side) => new LikelyConcepts(alignment[side]));
  }

  suggest(finding: Finding): Cure | undefined {
    const pair = pairOf(this.alignment, finding);
    return pair && isMapped(pair) ? CODES[finding.code].cure?.(pair, this, finding) : undefined;
  }

  byEvidence(pair: Pair): Cure | undefined {
    const verdict = this.verdictOn(pair, pair);
    if (!verdict) return undefined;
    const { relation, ...rest } = verdict;
    return { edit: { kind: 'relate', relation }, ...rest };
  }

  asStated(pair: Pair, reason: Phrase): Cure {
    const cure = relate(relationsOf(pair)[0], 1, reason);
    const doubt = this.doubtOf(pair);
    return doubt ? { ...cure, doubt, basis: doubtedFor(doubt) } : cure;
  }

  /** Undefined when an end is not described. */
  verdictOn(ends: Ends, stated?: Stated): Verdict | undefined {
    const concepts = this.conceptsAt(ends);
    const verdict = concepts && this.judge.opinionOf(concepts, stated).verdict();
    return verdict && stepped(verdict);
  }

  doubtOf(pair: Pair): Verdict | undefined {
    const concepts = agreedType(pair, 'source') && this.conceptsAt(pair);
    const doubt = concepts && this.judge.doubt(concepts, pair);
    return doubt && stepped(doubt);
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
    if (there?.rejected || !this.conceptsAt(ends)) return undefined;
    const relations = relationsOf(stated);
    const verdict = relations.length > 1 ? this.verdictOn(ends, stated) : undefined;
    const relation = verdict?.relation ?? relations[0];
    return {
      edit: to === pair[side] ? { kind: 'relate', relation } : { kind: 'move', side, to, relation },
      confidence: Math.min(confidence, verdict?.confidence ?? 1),
      reason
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
    return iris.find((iri) => {
      const concept = this.alignment.concept(side, iri);
      if (!concept || concept.span || concept.entryType) return false;
      return !!partner && namesOrLists(concept, partner);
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
      (edit.relation === 'closeMatch' || refines(edit.relation, 'closeMatch')) &&
      !this.alignment.get(source, target);
    const relation = readFrom(otherSide(side), 'broadMatch');
    return { ...moved, edit: under ? { ...edit, relation } : edit, basis: guess.basis };
  }

  private conceptsAt(ends: Ends) {
    const { source, target } = bySide((side) => this.alignment.concept(side, ends[side]));
    return source && target && { source, target };
  }

  private get judge(): RelationJudge {
    return (this.made ??= new RelationJudge(this.alignment, this.model()));
  }
}
