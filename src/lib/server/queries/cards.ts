import {
  caption,
  displayName,
  printedNotation,
  type ConceptKind,
  type EntryType
} from '../../core/concept.js';
import {
  relationsOf,
  withEnd,
  type Outdated,
  type Pair,
  type PairStatement
} from '../../core/pair.js';
import type { Language, Phrase } from '../../core/phrase.js';
import type { Proposal } from '../../core/proposal.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { pathTo, type Side } from '../../core/vocabulary.js';
import { cureDecision } from '../../decisions/bulk.js';
import { pairIdIn } from '../../decisions/draft.js';
import { keyOf } from '../../decisions/records.js';
import type { Decision } from '../../decisions/requests.js';
import { waiverOf } from '../../decisions/waivers.js';
import {
  describe,
  describeCure,
  describeDoubt,
  endsOfFinding,
  findingId,
  listedState,
  type Code,
  type Cure,
  type Finding,
  type ListedState,
  type Waiver
} from '../../reconcile/index.js';
import type { Snapshot } from '../tables/snapshot.js';
import { givenNumberCard, possibleNumber, type NumberCard } from './number-cards.js';

/** A concept as lists show it. */
export interface Card {
  iri: string;
  side: Side;
  name: string;
  notation: string;
  caption: string;
  /** Left out for a concept that its vocabulary does not describe. */
  kind?: ConceptKind;
  entryType?: EntryType;
  /** The title of the auxiliary table or other sub-scheme that it is in. */
  table?: string;
  children: number;
  mappings: number;
}

/** A card with the captions above it, without which 理论 or 中国 means nothing. */
export interface PlacedCard extends Card {
  path: Card[];
}

export interface PairCard extends Omit<
  Pair,
  'source' | 'target' | 'was' | 'statements' | 'outdated'
> {
  source: Card;
  target: Card;
  /** Left out for a pair that nobody has said anything about. */
  state?: ListedState;
  /** The gravest of the changes that queued it. */
  outdated?: Outdated;
  relations: readonly Relation[];
  /** The records that deny a relation. */
  denials: PairStatement[];
  revision: number;
  flagged: boolean;
  /** Its `givenNumber`, explained. */
  number?: NumberCard;
}

export interface FindingName {
  id: string;
  subject: Card;
  /** Of the pair's target. */
  notation?: string;
}

export interface FindingCard extends FindingName {
  code: Code;
  message: Phrase;
  pair?: PairCard;
  cure?: Pick<Cure, 'confidence' | 'measured' | 'reason'> & {
    decision: Decision;
    text: Phrase;
    doubt?: { relation: Relation; confidence: number; measured?: true; text: Phrase };
  };
  waiver?: Waiver;
}

export interface Candidate extends Proposal {
  /** The concept at the other end. */
  card: PlacedCard;
  /** What can be built on the class for a string. */
  possibleNumber?: string;
  revision: number;
}

/** A workspace as one reader sees it. */
export interface View {
  state: Snapshot;
  cards: Cards;
}

export const viewOf = (state: Snapshot, language: Language): View => ({
  state,
  cards: new Cards(state, language)
});

/** Turns the model into the plain data that pages and the API show, in one reader's language. */
export class Cards {
  constructor(
    private readonly state: Snapshot,
    readonly language: Language
  ) {}

  concept(side: Side, iri: string): Card {
    const { state, language } = this;
    const row = state.concepts.row(side, iri);
    const concept = row?.concept;
    const named = concept ?? row?.former;
    const name = named
      ? displayName(named, language)
      : iri === NO_MATCH
        ? ''
        : state.alignment.nameOf(iri, language, side);
    return {
      iri,
      side,
      name,
      notation: named ? printedNotation(named) : '',
      caption: named ? caption(named, language) : name,
      kind: concept?.kind,
      entryType: concept?.entryType,
      table: concept?.scheme && state.alignment[side].subSchemes[concept.scheme],
      children: concept ? state.concepts.countChildren(row.id) : 0,
      mappings: concept ? state.pairs.countMapped(row) : 0
    };
  }

  placed(side: Side, iri: string): PlacedCard {
    const path = pathTo(this.state.alignment[side], iri).slice(-12);
    return { ...this.concept(side, iri), path: path.map((above) => this.concept(side, above.iri)) };
  }

  pair(source: string, target: string): PairCard {
    const { state } = this;
    const known = state.alignment.get(source, target);
    const key = keyOf(pairIdIn(state, { source, target }));
    const note = known ? undefined : state.record('note', key);
    const { was, statements, outdated, ...pair }: Pair = known ?? {
      source,
      target,
      forward: [],
      backward: [],
      note: note || undefined
    };
    return {
      ...pair,
      source: this.concept('source', source),
      target: this.concept('target', target),
      state: known && listedState(state.alignment, known),
      outdated: outdated?.[0],
      relations: relationsOf(pair),
      denials: statements?.filter(({ negated }) => negated) ?? [],
      revision: state.revision(pair),
      flagged: !!state.record('flag', key),
      number: pair.givenNumber
        ? givenNumberCard(state, pair, pair.givenNumber, this.language)
        : undefined
    };
  }

  /** `side` is that of the concept which is proposed. */
  candidate(side: Side, proposal: Proposal): Candidate {
    return {
      ...proposal,
      card: this.placed(side, proposal[side]),
      possibleNumber: possibleNumber(this.state, proposal),
      revision: this.state.revision(proposal)
    };
  }

  /** A suggested decision with the revisions of the pairs that it would write. */
  asSeen<Suggested extends Decision>(suggested: Suggested): Suggested {
    const { state } = this;
    const decision: Decision = { ...suggested };
    if ('source' in decision) decision.revision = state.revision(decision);
    if (decision.type === 'move')
      decision.toRevision = state.revision(withEnd(decision, decision.side, decision.to));
    return decision as Suggested;
  }

  findingName(finding: Finding): FindingName {
    const { alignment } = this.state;
    const { source = '', target = '' } = endsOfFinding(finding);
    const side = finding.side ?? (alignment.concept('target', source) ? 'target' : 'source');
    return {
      id: findingId(finding),
      subject: this.concept(finding.pair ? 'source' : side, finding.subject),
      notation: finding.pair && this.concept('target', target).notation
    };
  }

  finding(finding: Finding): FindingCard {
    const { state } = this;
    const { alignment } = state;
    const cure = state.cures.suggest(finding);
    const { source = '', target = '' } = endsOfFinding(finding);
    const decision = cure && this.asSeen(cureDecision(finding, cure));
    return {
      ...this.findingName(finding),
      code: finding.code,
      message: describe(alignment, finding),
      pair: finding.pair && this.pair(source, target),
      cure: decision && {
        decision,
        confidence: cure.confidence,
        text: describeCure(alignment, finding, cure),
        measured: cure.measured,
        reason: cure.reason,
        doubt: cure.doubt && {
          relation: cure.doubt.relation,
          confidence: cure.doubt.confidence,
          measured: cure.doubt.measured,
          text: describeDoubt(alignment, finding, cure.doubt)
        }
      },
      waiver: waiverOf(state, finding)
    };
  }
}
