import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import { isGuess, isMapped, type Ends, type Pair } from '../../core/pair.js';
import { bySide, lookUp, otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import {
  BY_CAPTION,
  compact,
  namesOf,
  NONE,
  notedIn,
  partsOf,
  type LabelParts
} from './label-parts.js';
import type { Names, Phrasing } from './phrasing.js';
import { agreedType, type Stated, type Type } from './types.js';

/** Of a concept with more mappings, only whether one is direct counts. So a decision changes few cures. */
export const CROWD = 12;
const MOST_NEIGHBOURS = 12;
/** Enough for a whole classification, whose classes are asked about in no order. */
const MOST_LABELS_HELD = 80_000;

/** Where most of a concept's many mappings are called direct, that says nothing of any. */
export const isBlanket = (equals: number, all: number): boolean => equals > 2 && 2 * equals > all;

/** What people or files say of a pair. A program's guess is left out, so that it never vouches for another. */
export function vouched(pair: Pair): Stated | undefined {
  if (!isMapped(pair)) return undefined;
  return isGuess(pair) ? pair.was : pair;
}

/** Read from this side. */
export function vouchedType(pair: Pair | undefined, side: Side): Type | undefined {
  const stated = pair && vouched(pair);
  return stated && agreedType(stated, side);
}

/** Some concepts, and all their names in one list. */
export interface Group {
  members: readonly LinkedConcept[];
  names: Names;
}

const NOBODY: Group = { members: NONE, names: NONE };

export function groupOf(members: readonly LinkedConcept[]): Group {
  if (members.length === 0) return NOBODY;
  if (members.length === 1) return { members: compact(members), names: members[0].names };
  const names: Phrasing[] = [];
  for (const member of members) names.push(...member.names);
  return { members: compact(members), names: compact(names) };
}

/** What one concept is mapped to. */
export interface Mapped {
  count: number;
  /** How many are direct. */
  equals: number;
  /** None when there is a crowd. */
  rivals: Group;
  /** For each rival, read from the concept. */
  types: readonly (Type | undefined)[];
  /** How like the concept its likest rival is, once that has been measured. */
  fit?: number;
}

const UNMAPPED: Mapped = { count: 0, equals: 0, rivals: NOBODY, types: NONE, fit: undefined };

/** The concepts of each side by the keys of `BY_CAPTION`. */
export type Captioned = Record<Side, (key: string) => readonly Concept[]>;

/** A concept with all that depends on it alone, each part worked out when it is first asked for. */
export class LinkedConcept {
  /** All that is asked of a neighbour or a rival. */
  readonly names: Names;
  private ownParts?: LabelParts;
  private ownNoted?: Names;
  private ownNamesakes?: readonly Concept[];
  private ownParent?: LinkedConcept;
  private ownBroader?: Group;
  private ownNarrower?: Group;
  private ownRelated?: Group;
  private ownMapped?: Mapped;

  constructor(
    private readonly around: Surroundings,
    readonly side: Side,
    readonly concept: Concept
  ) {
    this.names = namesOf(concept);
  }

  get parts(): LabelParts {
    return (this.ownParts ??= partsOf(this.concept, this.names));
  }

  /** The subjects that a note files here. */
  get noted(): Names {
    return (this.ownNoted ??= notedIn(this.concept));
  }

  /** The concepts of the other side that bear one of its names. */
  get namesakes(): readonly Concept[] {
    return (this.ownNamesakes ??= this.around.bearers(otherSide(this.side), this.names));
  }

  /** These three are the first concepts next to it in its own vocabulary. */
  get broader(): Group {
    return (this.ownBroader ??= this.around.neighbours(this.side, this.concept.broader));
  }

  get narrower(): Group {
    return (this.ownNarrower ??= this.around.neighbours(this.side, this.concept.narrower));
  }

  get related(): Group {
    return (this.ownRelated ??= this.around.neighbours(this.side, this.concept.related));
  }

  /** Its first broader concept, unless that is not described. */
  get parent(): LinkedConcept | undefined {
    const { broader } = this.concept;
    return (this.ownParent ??= broader && this.around.named(this.side, broader[0]));
  }

  /** Kept current only for a concept that `Surroundings.end` has just given. */
  get mapped(): Mapped {
    return (this.ownMapped ??= this.around.mappingsOf(this.side, this.concept.iri));
  }

  forgetMappings(): void {
    this.ownMapped = undefined;
  }
}

/** What is asked again and again about the surroundings of pairs. The vocabularies must not change. */
export class Surroundings {
  private readonly held = bySide(() => new Map<string, LinkedConcept>());
  private labelsHeld = 0;
  private lastSource?: LinkedConcept;

  constructor(
    readonly alignment: Alignment,
    private readonly captioned: Captioned = bySide((side) => lookUp(alignment[side], BY_CAPTION))
  ) {}

  /** One end of a pair. The pairs of a source concept come together, so only the last is held for that. */
  end(side: Side, concept: Concept): LinkedConcept {
    if (side === 'target') return this.find(side, concept) ?? this.hold(side, concept);
    if (this.lastSource?.concept === concept) return this.lastSource;
    return (this.lastSource = this.find(side, concept) ?? new LinkedConcept(this, side, concept));
  }

  /** After a pair of these concepts has changed. */
  forget(ends: Ends): void {
    for (const side of SIDES) this.held[side].get(ends[side])?.forgetMappings();
    this.lastSource = undefined;
  }

  mappingsOf(side: Side, iri: string): Mapped {
    const pairs = this.alignment.mappingsOf(side, iri);
    if (pairs.length === 0) return UNMAPPED;
    let types = pairs.map((pair) => vouchedType(pair, side));
    let equals = types.filter((type) => type === 'closeMatch').length;
    if (isBlanket(equals, pairs.length)) {
      types = types.map((type) => (type === 'closeMatch' ? undefined : type));
      equals = 0;
    }
    const far = otherSide(side);
    const ends = pairs.length > CROWD ? [] : pairs.map((pair) => this.named(far, pair[far]));
    return {
      count: pairs.length,
      equals,
      rivals: groupOf(ends.filter((end) => !!end)),
      types: compact(types.filter((_, i) => ends.at(i))),
      fit: undefined
    };
  }

  neighbours(side: Side, iris: readonly string[] = NONE): Group {
    const found: LinkedConcept[] = [];
    for (const iri of iris) {
      const one = this.named(side, iri);
      if (one && found.push(one) === MOST_NEIGHBOURS) break;
    }
    return groupOf(found);
  }

  /** The concepts of a side that bear one of these names. */
  bearers(side: Side, names: Names): readonly Concept[] {
    const of = this.captioned[side];
    return compact(
      names.length === 1 ? of(names[0].key) : [...new Set(names.flatMap(({ key }) => of(key)))]
    );
  }

  named(side: Side, iri: string): LinkedConcept | undefined {
    const known = this.held[side].get(iri);
    if (known) return known;
    const concept = this.alignment.concept(side, iri);
    return concept && this.hold(side, concept);
  }

  private find(side: Side, concept: Concept): LinkedConcept | undefined {
    const known = this.held[side].get(concept.iri);
    return known?.concept === concept ? known : undefined;
  }

  private hold(side: Side, concept: Concept): LinkedConcept {
    if (this.labelsHeld >= MOST_LABELS_HELD) {
      for (const one of SIDES) this.held[one].clear();
      this.labelsHeld = 0;
    }
    this.labelsHeld += concept.labels.length || 1;
    const linked = new LinkedConcept(this, side, concept);
    this.held[side].set(concept.iri, linked);
    return linked;
  }
}
