import type { Alignment, PairChange } from '../core/alignment.js';
import type { CatalogueCounts } from '../core/catalogue.js';
import { phrase, type Phrase } from '../core/phrase.js';
import type { OnProgress, Progress } from '../core/progress.js';
import { denies, type Pair } from '../core/pair.js';
import type { Outlier, Proposal } from '../core/proposal.js';
import type { Side } from '../core/vocabulary.js';
import { CatalogueRanker } from './catalogue/ranker.js';
import { captionedIn } from './indexes/captioned.js';
import { Indexes } from './indexes/index.js';
import type { Kept } from './indexes/kept.js';
import { NONE } from './indexes/tree.js';
import { mostSuspect, outliersOf } from './outliers.js';
import { DEFAULT_MODEL } from './ranking/default-model.js';
import { exampleOf, isSettled, termsToStudy, type TrainingExample } from './ranking/examples.js';
import { isUsable, type Model } from './ranking/model.js';
import { Ranker } from './ranking/ranker.js';
import { fineTune } from './ranking/training.js';
import { typeRelation } from './relation-typing.js';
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
import { TermSearch } from './term-search.js';
import type { IndexedConcept } from './text/wording.js';
import { languageNotice } from './translation/notice.js';

export interface ProposeOptions {
  /** The side that the concept is on; the source unless given. */
  side?: Side;
  top?: number;
  /** False leaves the evidence empty, which is faster; a number gives it for the first so many. */
  explain?: boolean | number;
  /** Also proposes pairs that are mapped already, as if they were not. */
  includeMapped?: boolean;
}

const TOP = 5;
/** A first proposal this sure is taken for the term's main class. */
const MAIN = 0.5;
/** In a thesaurus, the surer a candidate is, the likelier it is the term's equal: in log odds. */
const SURE_IS_EQUAL = 2;
/** The model of relations reads no translations, so a full one counts for closeMatch: in log odds. */
const TRANSLATED = { from: 0.65, weight: 14 };
/** For a class, this many terms beyond the wanted number are ranked in full. */
const SPARE_TERMS = 30;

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
  private ranker: CatalogueRanker;
  private termSearch?: TermSearch;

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
    this.ranker = this.rankerOf(isUsable(model) ? model : DEFAULT_MODEL);
  }

  useModel(model: Model): void {
    if (isUsable(model)) this.ranker = this.rankerOf(model);
  }

  /** The likeliest pairs for a concept, best first; none for an IRI that the side lacks. */
  propose(iri: string, options: ProposeOptions = {}): Proposal[] {
    const { terms, classes } = this.indexes;
    terms.forgetIfMany();
    const concept = (options.side === 'target' ? classes : terms).get(iri);
    if (!concept) return [];
    return options.side === 'target'
      ? this.termsFor(concept, options)
      : this.classesFor(concept, options);
  }

  /** Classes for a text that is in no vocabulary; each proposal's source is empty. */
  proposeForText(text: string, options: Pick<ProposeOptions, 'top' | 'explain'> = {}): Proposal[] {
    return this.classesFor(this.indexes.freeTerm(text), options);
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
    return outliersOf(this.indexes, this.ranker, this.shortlister.shortlist, term).map((one) =>
      this.ranker.withUsage(one)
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

  private classesFor(term: IndexedConcept, options: ProposeOptions): Proposal[] {
    const { explain = true } = options;
    this.ranker.rank(term);
    const main = this.mainClass(term, options);
    return this.ranker
      .leaders(options.top ?? TOP, this.barred(term, options))
      .map((slot, rank) => this.proposal(slot, main, explain === true || rank < Number(explain)));
  }

  /** Each term is ranked as it is from its own side, so that a pair has one confidence. */
  private termsFor(target: IndexedConcept, options: ProposeOptions): Proposal[] {
    const top = options.top ?? TOP;
    const { shortlist } = this.shortlister;
    this.termSearch ??= new TermSearch(this.indexes);
    const admits = (term: IndexedConcept) => !this.barred(term, options).includes(target.id);
    const found = new Set([
      ...this.termSearch.find(target, top + SPARE_TERMS, admits),
      ...this.ranker.termsOf(target, top + SPARE_TERMS).filter(admits)
    ]);
    const proposals = Array.from(found, (term) => {
      this.ranker.rank(term);
      if (shortlist.candidateSlot(target.id) === NONE) this.ranker.rank(term, [target.id]);
      return this.proposal(
        shortlist.candidateSlot(target.id),
        this.mainClass(term, options),
        Boolean(options.explain ?? true)
      );
    });
    return proposals
      .filter(({ confidence }) => confidence > 0)
      .sort((a, b) => b.confidence - a.confidence)
      .slice(0, top);
  }

  private barred(term: IndexedConcept, { includeMapped }: ProposeOptions): readonly number[] {
    const { classes, rejected } = this.indexes.knownPairs.of(term.id);
    return includeMapped || !classes.length ? rejected : [...rejected, ...classes];
  }

  /** Of the term just ranked: its own main class, or else a first proposal that is sure enough. */
  private mainClass(term: IndexedConcept, { includeMapped }: ProposeOptions): number {
    const { knownPairs, classes } = this.indexes;
    const mapped = !includeMapped && knownPairs.of(term.id).classes.length > 0;
    const own = mapped ? this.alignment.mappingsOf('source', term.concept.iri) : [];
    const stated = own.find(({ main }) => main) ?? own[0];
    if (stated) return classes.get(stated.target)?.id ?? NONE;
    const [first] = this.ranker.leaders(1, knownPairs.of(term.id).rejected);
    const sure = first !== undefined && this.ranker.confidence(first) >= MAIN;
    return sure ? this.shortlister.shortlist.nodes[first] : NONE;
  }

  private proposal(slot: number, main: number, explain: boolean): Proposal {
    const { term } = this.shortlister.shortlist;
    const target = this.shortlister.shortlist.classAt(slot);
    const { tree } = this.indexes;
    const confidence = this.ranker.confidence(slot);
    const direct =
      (tree.isClassification ? 0 : SURE_IS_EQUAL * (confidence - 0.5)) +
      TRANSLATED.weight * Math.max(0, this.shortlister.sameness(slot) - TRANSLATED.from);
    const opinion = this.relations.opinionOf(
      { source: term.concept, target: target.concept },
      undefined,
      direct
    );
    const secondary = main !== NONE && tree.topOf(main) !== tree.topOf(target.id);
    const typing = undenied(
      typeRelation(this.alignment, opinion, secondary),
      this.alignment.get(term.concept.iri, target.concept.iri)
    );
    const proposal: Proposal = {
      source: term.concept.iri,
      target: target.concept.iri,
      relation: typing.relation,
      confidence,
      evidence: explain ? this.shortlister.explain(slot, this.ranker.explain(slot)) : []
    };
    if (typing.refinement) proposal.refinement = typing.refinement;
    return proposal;
  }
}

/** What a record denies is not proposed: an equivalence gives way to nonCloseMatch, and that to any mapping. */
function undenied<Typing extends Pick<Proposal, 'relation' | 'refinement'>>(
  typing: Typing,
  pair?: Pair
) {
  if (!pair?.denied) return typing;
  const { refinement } = typing;
  const relation =
    [typing.relation, 'nonCloseMatch' as const].find((one) => !denies(pair, one)) ??
    'mappingRelation';
  return {
    relation,
    refinement: refinement && !denies(pair, refinement.relation) ? refinement : undefined
  };
}
