import type { Alignment } from '../../core/alignment.js';
import { caption, printedNotation, type ConceptKind, type EntryType } from '../../core/concept.js';
import { isMapped, pairKey, relationsOf, type Pair } from '../../core/pair.js';
import type { Language, Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { pathTo, type Side } from '../../core/vocabulary.js';
import {
  describe,
  describeCure,
  findingId,
  type Code,
  type Finding
} from '../../reconcile/index.js';
import { cureDecision } from '../workspace/bulk.js';
import type { Decision } from '../workspace/requests.js';
import { endsOfFinding, shownState, type ShownState } from '../workspace/selection.js';
import type { Waiver } from '../store/records.js';
import type { Workspace } from '../workspace/workspace.js';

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
  children: number;
  mappings: number;
}

/** A card with the captions above it, without which 理论 or 中国 means nothing. */
export interface PlacedCard extends Card {
  path: Card[];
}

export interface PairCard extends Omit<Pair, 'source' | 'target' | 'was'> {
  source: Card;
  target: Card;
  /** Left out for a pair that nobody has said anything about. */
  state?: ShownState;
  relations: readonly Relation[];
  revision: number;
}

export interface FindingCard {
  id: string;
  code: Code;
  message: Phrase;
  subject: Card;
  pair?: PairCard;
  cure?: { decision: Decision; confidence: number; text: Phrase; reason: Phrase };
  waiver?: Waiver;
}

/** Turns the model into the plain data that pages and the API show, in one reader's language. */
export class Cards {
  private readonly alignment: Alignment;

  constructor(
    private readonly workspace: Workspace,
    readonly language: Language
  ) {
    this.alignment = workspace.alignment;
  }

  concept(side: Side, iri: string): Card {
    const { alignment, language } = this;
    const concept = alignment.concept(side, iri);
    const name = iri === NO_MATCH ? '' : alignment.nameOf(iri, language, side);
    return {
      iri,
      side,
      name,
      notation: concept ? printedNotation(concept) : '',
      caption: concept ? caption(concept, language) : name,
      kind: concept?.kind,
      entryType: concept?.entryType,
      children: concept?.narrower?.length ?? 0,
      mappings: concept ? alignment.pairsOf(side, iri).filter(isMapped).length : 0
    };
  }

  placed(side: Side, iri: string): PlacedCard {
    const path = pathTo(this.alignment[side], iri).slice(-12);
    return { ...this.concept(side, iri), path: path.map((above) => this.concept(side, above.iri)) };
  }

  revision(source: string, target: string): number {
    return this.workspace.state.revision('pair', pairKey(source, target));
  }

  pair(source: string, target: string): PairCard {
    const known = this.alignment.get(source, target);
    const { was, ...pair }: Pair = known ?? { source, target, forward: [], backward: [] };
    return {
      ...pair,
      source: this.concept('source', source),
      target: this.concept('target', target),
      state: known && shownState(this.alignment, known),
      relations: relationsOf(pair),
      revision: this.revision(source, target)
    };
  }

  finding(finding: Finding): FindingCard {
    const { alignment, workspace } = this;
    const id = findingId(finding);
    const cure = workspace.cures.suggest(finding);
    const { source = '', target = '' } = endsOfFinding(finding);
    const side = finding.side ?? (alignment.concept('target', source) ? 'target' : 'source');
    const decision = cure && cureDecision(finding, cure);
    if (decision && 'source' in decision) {
      decision.revision = this.revision(decision.source, decision.target);
    }
    return {
      id,
      code: finding.code,
      message: describe(alignment, finding),
      subject: this.concept(finding.pair ? 'source' : side, finding.subject),
      pair: finding.pair && this.pair(source, target),
      cure: decision && {
        decision,
        confidence: cure.confidence,
        text: describeCure(alignment, finding, cure),
        reason: cure.reason
      },
      waiver: workspace.state.records.waiver.get(id)
    };
  }
}
