import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import type { Ends } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { readFrom } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import { Case, Surroundings, type Captioned } from './case.js';
import type { Basis } from './evidence.js';
import { examine, type Examined } from './examine.js';
import type { RelationModel } from './model.js';
import { sharesOf, type Weights } from './regression.js';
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

const maps = new WeakMap<Weights, Map<string, number[]>>();

function mapOf(weights: Weights): Map<string, number[]> {
  let map = maps.get(weights);
  if (!map) maps.set(weights, (map = new Map(Object.entries(weights))));
  return map;
}

/** A model's opinion of one pair. Relations are read from source to target. */
export class Opinion {
  private readonly shares: number[];
  private readonly wariness: number;

  constructor(
    { weights, experience }: RelationModel,
    private readonly examined: Examined,
    /** What is known from elsewhere, as log odds for closeMatch. */
    direct = 0
  ) {
    const byName = mapOf(weights);
    const scores = TYPES.map((type): number => (type === 'closeMatch' ? direct : 0));
    for (const features of [examined.features, examined.words]) {
      for (const [name, value] of features) {
        const own = byName.get(name);
        for (let k = 0; own && k < scores.length; k++) scores[k] += value * own[k];
      }
    }
    this.shares = sharesOf(scores);
    const earned = (experience.byKind[examined.kind] ?? 0) + OTHER_KIND * experience.all;
    this.wariness = WARINESS[examined.kind ? 'withEvidence' : 'without'] / (1 + earned / HALVED_BY);
  }

  /** The model's own share for a type, before any wariness. */
  share(type: Type): number {
    return this.shares[TYPES.indexOf(this.fromTerm(type))];
  }

  /** The likeliest of these types. */
  verdict(among: readonly Type[] = TYPES): Verdict {
    const relation = among.reduce((best, one) => (this.share(one) > this.share(best) ? one : best));
    const type = this.fromTerm(relation);
    const found = this.examined.evidence.find((one) => one.relation === type);
    const share = this.share(relation);
    const earned = (1 - this.wariness) * share + this.wariness / TYPES.length;
    const prescribed = found?.prescribed && this.examined.filing && share >= SURE && earned < SURE;
    return {
      relation,
      ...(prescribed ? { confidence: SURE } : { confidence: earned, measured: true }),
      reason: found?.reason ?? USUALLY[type],
      basis: found ? { id: found.id, label: found.label } : NO_EVIDENCE
    };
  }

  private fromTerm(type: Type): Type {
    return readFrom(this.examined.termSide, type) as Type;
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

  private weigh(it: Case, direct?: number): Opinion {
    return new Opinion(this.model, examine(it, this.model.lessons > 0), direct);
  }
}
