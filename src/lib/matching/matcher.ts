import type { Alignment, PairChange } from '../core/alignment.js';
import type { CatalogueCounts } from '../core/catalogue.js';
import { phrase, type Phrase } from '../core/phrase.js';
import type { OnProgress, Progress } from '../core/progress.js';
import type { Outlier, Proposal } from '../core/proposal.js';
import { CatalogueRanker } from './catalogue/ranker.js';
import { captionedIn } from './indexes/captioned.js';
import { Indexes } from './indexes/index.js';
import type { Kept } from './indexes/kept.js';
import { mostSuspect, outliersOf } from './outliers.js';
import { Proposer, type ProposeOptions } from './proposer.js';
import { DEFAULT_MODEL } from './ranking/default-model.js';
import { exampleOf, isSettled, termsToStudy, type TrainingExample } from './ranking/examples.js';
import { isUsable, type Model } from './ranking/model.js';
import { Ranker } from './ranking/ranker.js';
import { fineTune } from './ranking/training.js';
import {
  learnRelations,
  RelationJudge,
  untaught,
  type Captioned,
  type RelationModel
} from './relations/index.js';
import { Shortlister } from './shortlister.js';
import { drain, mapSteps } from './steps.js';
import { teachingOrder } from './teaching-order.js';
import { languageNotice } from './translation/notice.js';

export const STUDYING = phrase('Studying the mappings', '正在分析已有映射');
const LEARNING = phrase('Learning from the mappings', '正在学习已有映射');
const TESTING = phrase('Testing the catalogue on the mappings', '正在用已有映射检验书目');
const ORDERING = phrase('Putting the open terms in order', '正在排列待映射的概念');
const DOUBTING = phrase('Looking for unlikely mappings', '正在查找可疑的映射');

/** Proposes pairs between the two sides of an alignment, and learns from the pairs that it has. */
export class Matcher {
  /** Types the proposals. Its model is the untaught one until `train`, or until it is given another. */
  readonly relations: RelationJudge;
  private readonly indexes: Indexes;
  private readonly shortlister: Shortlister;
  private readonly captioned: Captioned;
  private readonly proposer: Proposer;

  /** A model that does not fit the present features is ignored. */
  constructor(
    private readonly alignment: Alignment,
    model?: Model,
    private readonly catalogue?: CatalogueCounts,
    readonly kept: Kept = new Map()
  ) {
    this.indexes = new Indexes(alignment, kept);
    this.captioned = captionedIn(this.indexes);
    this.relations = new RelationJudge(alignment, untaught(), this.captioned);
    this.shortlister = new Shortlister(this.indexes);
    const ranker = this.rankerOf(isUsable(model) ? model : DEFAULT_MODEL);
    this.proposer = new Proposer(this.indexes, this.shortlister, this.relations, ranker);
  }

  useModel(model: Model): void {
    if (isUsable(model)) this.proposer.ranker = this.rankerOf(model);
  }

  /** The likeliest pairs for a concept, best first; none for an IRI that the side lacks. */
  propose(iri: string, options: ProposeOptions = {}): Proposal[] {
    const { terms, classes } = this.indexes;
    terms.forgetIfMany();
    const concept = (options.side === 'target' ? classes : terms).get(iri);
    if (!concept) return [];
    return options.side === 'target'
      ? this.proposer.termsFor(concept, options)
      : this.proposer.classesFor(concept, options);
  }

  /** Classes for a text that is in no vocabulary; each proposal's source is empty. */
  proposeForText(text: string, options: Pick<ProposeOptions, 'top' | 'explain'> = {}): Proposal[] {
    return this.proposer.classesFor(this.indexes.freeTerm(text), options);
  }

  /** How it gets from one language to the other, or that it cannot. None when both sides share one. */
  languageNotice(): Phrase | undefined {
    return languageNotice(this.indexes);
  }

  /** Takes in changes that were made to the alignment. The next proposals show them. */
  update(changes: readonly PairChange[]): void {
    const { terms, knownPairs } = this.indexes;
    for (const { before, after } of changes) {
      const ends = after ?? before;
      if (!ends) continue;
      this.relations.forget(ends);
      const term = terms.get(ends.source);
      if (term) knownPairs.refresh(term);
    }
  }

  /** Fits the shipped weights, or those given, to the alignment's mappings, and uses the result. */
  train(onProgress?: OnProgress, from?: Model): Model {
    this.learnRelations();
    return drain(this.training(from), onProgress);
  }

  learnRelations(): RelationModel {
    return (this.relations.model = learnRelations(this.alignment, { captioned: this.captioned }));
  }

  /**
   * The ranker's training in steps of a few milliseconds, between which `propose` and `update` may be called.
   * The model in use stays until the last step.
   */
  *training(from = DEFAULT_MODEL): Generator<Progress, Model> {
    const terms = yield* this.termsToStudy();
    const examples: TrainingExample[] = [];
    for (const [done, term] of terms.entries()) {
      yield { stage: STUDYING, done, total: terms.length };
      examples.push(...this.study([term]));
    }
    return yield* this.learning(examples, from);
  }

  /** This and the next two are the parts of `training`, for threads to divide. */
  termsToStudy(): Generator<Progress, number[]> {
    return mapSteps(termsToStudy(this.indexes), () => ({ stage: STUDYING, done: 0, total: 1 }));
  }

  study(ids: readonly number[]): TrainingExample[] {
    const { indexes, alignment, shortlister } = this;
    // A term that was reopened meanwhile would teach "no match".
    return ids
      .filter((id) => isSettled(indexes, id))
      .map((id) => indexes.terms.at(id))
      .map((term) => exampleOf(shortlister, term, alignment.pairsOf('source', term.concept.iri)));
  }

  *learning(examples: TrainingExample[], from = DEFAULT_MODEL): Generator<Progress, Model> {
    const tuning = fineTune(from, examples, this.indexes.knownPairs.unreached.share);
    const tuned = yield* mapSteps(tuning, (share) => ({
      stage: LEARNING,
      done: Math.round(100 * share),
      total: 100
    }));
    const fitting = this.rankerOf(tuned).fitting();
    const catalogueTrust = yield* mapSteps(fitting, () => ({ stage: TESTING, done: 0, total: 0 }));
    const model = catalogueTrust ? { ...tuned, catalogueTrust } : tuned;
    this.useModel(model);
    return model;
  }

  /** The open source concepts, those first whose mappings would teach most about the others. */
  *teachingOrder(): Generator<Progress, string[]> {
    const steps = teachingOrder(this.indexes);
    const ids = yield* mapSteps(steps, () => ({ stage: ORDERING, done: 0, total: 0 }));
    return ids.map((id) => this.indexes.terms.iris[id]);
  }

  /** The mappings that look wrong, the most suspect first. */
  outliers(onProgress?: OnProgress): Outlier[] {
    const iris = [...this.alignment.source.concepts.keys()];
    const found = iris.flatMap((iri, done) => {
      if (done % 500 === 0) onProgress?.({ stage: DOUBTING, done, total: iris.length });
      return this.outliersOf(iri);
    });
    return mostSuspect(found, this.alignment);
  }

  /** Of one term, before `mostSuspect` has chosen among all. */
  outliersOf(source: string): Outlier[] {
    this.indexes.terms.forgetIfMany();
    const term = this.indexes.terms.get(source);
    if (!term) return [];
    return outliersOf(this.indexes, this.proposer.ranker, this.shortlister.shortlist, term).map(
      (one) => this.proposer.ranker.withUsage(one)
    );
  }

  private rankerOf(model: Model): CatalogueRanker {
    const { indexes, shortlister, catalogue } = this;
    const ranker = new Ranker(shortlister, model);
    return new CatalogueRanker(
      indexes,
      shortlister.shortlist,
      ranker,
      catalogue,
      model.catalogueTrust
    );
  }
}
