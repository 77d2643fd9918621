import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import type { Ends } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { readFrom } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import { Case } from './case.js';
import type { Basis, Evidence } from './evidence.js';
import { addFeatures, type Examined, type Grounds } from './examine.js';
import { FeatureScorer } from './features.js';
import { addWords } from './measures.js';
import type { RelationModel } from './model.js';
import { sharesOf, type Weights } from './regression.js';
import { Surroundings, type Captioned } from './surroundings.js';
import { agreedType, TYPES, type Stated, type Type } from './types.js';

/** What the model makes of a pair. */
export interface Verdict {
  /** Read from source to target. */
  relation: Type;
  /** The chance that a specialist would choose it. */
  confidence: number;
  /** Left out when the standard vouches for more than the model has earned. */
  measured?: true;
  reason: Phrase;
  basis: Basis;
}

/** Untaught, this share of a confidence is given up to chance. */
const WARINESS = { withEvidence: 0.4, without: 0.6 };
/** So many like lessons halve that; a lesson of another kind counts for a fraction. */
const HALVED_BY = 10;
const OTHER_KIND = 0.05;

/** A stated relation is doubted when the model gives it less than this, and another more than half. */
const DOUBTED = 0.1;
const SURE = 0.9;

const NO_EVIDENCE: Basis = {
  id: 'no-evidence',
  label: phrase('pairs with no single piece of evidence', '没有单项明确依据的概念对')
};

const usually = (en: string, zh: string): Phrase =>
  phrase(
    `No single fact settles it. Where names, hierarchies and other mappings are like these, ${en} more often than anything else.`,
    `没有哪一项依据足以判定。名称、层级和其他映射与此相仿时，最常见的是${zh}。`
  );

const USUALLY: Record<Type, Phrase> = {
  closeMatch: usually('the two mean nearly the same', '两者含义相近'),
  broadMatch: usually('the term lies under the other concept', '该词位于对方概念之下'),
  narrowMatch: usually(
    'the other concept covers only a part of the term',
    '对方概念只涵盖该词的一部分'
  ),
  relatedMatch: usually('neither includes the other', '两者互不包含')
};

const scorers = new WeakMap<Weights, FeatureScorer>();

function scorerOf(weights: Weights): FeatureScorer {
  let scorer = scorers.get(weights);
  if (!scorer) scorers.set(weights, (scorer = FeatureScorer.of(weights)));
  return scorer;
}

/** A model's opinion of one pair. Relations are read from source to target. */
export class Opinion {
  private readonly shares: number[];

  constructor(
    private readonly model: RelationModel,
    private readonly grounds: Grounds,
    scores: Float64Array
  ) {
    this.shares = sharesOf(scores);
  }

  /** Of a pair whose features are listed already. */
  static of(model: RelationModel, examined: Examined): Opinion {
    const scorer = scorerOf(model.weights);
    const scores = scorer.start(0);
    for (const [name, value] of examined.features.concat(examined.words)) scorer.add(name, value);
    return new Opinion(model, examined, scores);
  }

  /** The model's own share for a type, before any wariness. */
  share(type: Type): number {
    return this.shares[TYPES.indexOf(this.fromTerm(type))];
  }

  likeliest(among: readonly Type[]): Type {
    return among.reduce((best, one) => (this.share(one) > this.share(best) ? one : best));
  }

  reasonFor(relation: Type): Phrase {
    return this.evidenceFor(relation)?.reason ?? USUALLY[this.fromTerm(relation)];
  }

  /** On the likeliest of these types. */
  verdict(among: readonly Type[] = TYPES): Verdict {
    const relation = this.likeliest(among);
    const found = this.evidenceFor(relation);
    const share = this.share(relation);
    const { wariness } = this;
    const earned = (1 - wariness) * share + wariness / TYPES.length;
    const prescribed = found?.prescribed && this.grounds.filing && share >= SURE && earned < SURE;
    return {
      relation,
      ...(prescribed ? { confidence: SURE } : { confidence: earned, measured: true }),
      reason: this.reasonFor(relation),
      basis: found ? { id: found.id, label: found.label } : NO_EVIDENCE
    };
  }

  private get wariness(): number {
    const { kind } = this.grounds;
    const { byKind, all } = this.model.experience;
    const earned = (byKind[kind] ?? 0) + OTHER_KIND * all;
    return WARINESS[kind ? 'withEvidence' : 'without'] / (1 + earned / HALVED_BY);
  }

  private evidenceFor(relation: Type): Evidence | undefined {
    const type = this.fromTerm(relation);
    return this.grounds.evidence.find((one) => one.relation === type);
  }

  private fromTerm(type: Type): Type {
    return readFrom(this.grounds.termSide, type) as Type;
  }
}

/** A model at work on an alignment. */
export class RelationJudge {
  private readonly around: Surroundings;

  constructor(
    alignment: Alignment,
    public model: RelationModel,
    captioned?: Captioned
  ) {
    this.around = new Surroundings(alignment, captioned);
  }

  /** After the pair has changed in the alignment. */
  forget(ends: Ends): void {
    this.around.forget(ends);
  }

  /** Statements that settle the relation are set aside, so that the opinion can be held against them. */
  opinionOf(ends: Record<Side, Concept>, stated?: Stated, direct?: number): Opinion {
    const open = stated && !agreedType(stated, 'source') ? stated : undefined;
    return this.weigh(new Case(this.around, ends, open), direct);
  }

  /** The likelier relation, when the one that is stated is hard to believe. */
  doubt(ends: Record<Side, Concept>, stated: Stated): Verdict | undefined {
    const type = agreedType(stated, 'source');
    if (!type) return undefined;
    const it = new Case(this.around, ends);
    if (type === 'relatedMatch' && it.isSecondary) return undefined;
    const opinion = this.weigh(it);
    const verdict = opinion.verdict();
    return opinion.share(type) < DOUBTED && opinion.share(verdict.relation) > 0.5
      ? verdict
      : undefined;
  }

  /** `direct` is what is known from elsewhere, as log odds for closeMatch. */
  private weigh(it: Case, direct = 0): Opinion {
    const scorer = scorerOf(this.model.weights);
    const scores = scorer.start(direct);
    const grounds = addFeatures(it, scorer);
    if (this.model.lessons > 0) addWords(it, scorer);
    return new Opinion(this.model, grounds, scores);
  }
}
