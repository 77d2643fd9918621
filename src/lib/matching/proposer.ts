import { denies, type Pair } from '../core/pair.js';
import type { Proposal } from '../core/proposal.js';
import type { Side } from '../core/vocabulary.js';
import type { CatalogueRanker } from './catalogue/ranker.js';
import type { Indexes } from './indexes/index.js';
import { NONE } from './indexes/tree.js';
import { typeRelation } from './relation-typing.js';
import type { RelationJudge } from './relations/index.js';
import type { Shortlister } from './shortlister.js';
import { TermSearch } from './term-search.js';
import type { IndexedConcept } from './text/wording.js';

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

/** Turns a ranking into proposals, each with its relation and evidence. */
export class Proposer {
  private termSearch?: TermSearch;

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlister: Shortlister,
    private readonly relations: RelationJudge,
    public ranker: CatalogueRanker
  ) {}

  classesFor(term: IndexedConcept, options: ProposeOptions): Proposal[] {
    const { explain = true } = options;
    this.ranker.rank(term);
    const main = this.mainClass(term, options);
    return this.ranker
      .leaders(options.top ?? TOP, this.barred(term, options))
      .map((slot, rank) => this.proposal(slot, main, explain === true || rank < Number(explain)));
  }

  /** Each term is ranked as it is from its own side, so that a pair has one confidence. */
  termsFor(target: IndexedConcept, options: ProposeOptions): Proposal[] {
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
    const { classes, rejected } = this.indexes.knownPairs.of(term.id);
    if (!includeMapped && classes.length > 0) return classes[0];
    const [first] = this.ranker.leaders(1, rejected);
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
      typeRelation(this.indexes.alignment, opinion, secondary),
      this.indexes.alignment.get(term.concept.iri, target.concept.iri)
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
