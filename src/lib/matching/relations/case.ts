import type { Concept } from '../../core/concept.js';
import { isMapped, relationsOf, type Pair } from '../../core/pair.js';
import { readFrom, type Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import { NONE, type LabelParts } from './label-parts.js';
import type { Names, Phrasing } from './phrasing.js';
import {
  CROWD,
  groupOf,
  vouchedType,
  type LinkedConcept,
  type Mapped,
  type Surroundings
} from './surroundings.js';
import type { Stated, Type } from './types.js';

export type Counterparts = [ofTerm: Phrasing, ofClass: Phrasing][];

/** Each name of the term with the class's in the same language, or else with its first. */
function counterparts(names: Names, captions: Names): Counterparts {
  if (names.length === 0 || captions.length === 0) return [];
  const first: Counterparts = [[names[0], captions[0]]];
  if (names.length === 1 && captions.length === 1) return first;
  const pairs: Counterparts = [];
  for (const one of names) {
    const other = captions.find(({ language }) => language === one.language);
    if (other) pairs.push([one, other]);
  }
  return pairs.length > 0 ? pairs : first;
}

/** The mappings of one end, without the pair's own. A crowd counts as CROWD. */
function othersOf({ mapped, side }: LinkedConcept, far: LinkedConcept, own?: Pair): Mapped {
  const { count, equals, rivals, types } = mapped;
  if (!own || !isMapped(own))
    return count > CROWD ? { count: CROWD, equals, rivals, types, fit: undefined } : mapped;
  const isOther = (_: unknown, i: number): boolean =>
    rivals.members[i].concept.iri !== far.concept.iri;
  return {
    count: count > CROWD ? CROWD : count - 1,
    equals: Math.max(0, equals - Number(vouchedType(own, side) === 'closeMatch')),
    rivals: groupOf(rivals.members.filter(isOther)),
    types: types.filter(isOther),
    fit: undefined
  };
}

/**
 * A pair as the model sees it, from the term to the class. The class is the end with a notation, or
 * the target when that does not tell.
 */
export class Case {
  readonly termSide: Side;
  readonly term: LinkedConcept;
  readonly class: LinkedConcept;
  readonly label: LabelParts;
  readonly caption: LabelParts;
  readonly counterparts: Counterparts;
  /** Whether a term is being filed in a classification. */
  readonly isFiling: boolean;
  /** The finest relations stated either way, read from the term. */
  readonly stated: readonly Relation[];
  /** For each end, its other mappings. */
  readonly others: Record<'term' | 'class', Mapped>;

  constructor(
    private readonly around: Surroundings,
    ends: Record<Side, Concept>,
    stated?: Stated
  ) {
    const source = around.end('source', ends.source);
    const target = around.end('target', ends.target);
    const isTurned = !!ends.source.notation && !ends.target.notation;
    this.term = isTurned ? target : source;
    this.class = isTurned ? source : target;
    this.termSide = this.term.side;
    this.label = this.term.parts;
    this.caption = this.class.parts;
    this.counterparts = counterparts(this.label.names, this.caption.names);
    this.isFiling = !!this.class.concept.notation && !this.term.concept.notation;
    this.stated = stated ? relationsOf(stated).map((one) => readFrom(this.termSide, one)) : NONE;
    const own =
      source.mapped.count > 0 ? around.alignment.get(ends.source.iri, ends.target.iri) : undefined;
    this.others = {
      term: othersOf(this.term, this.class, own),
      class: othersOf(this.class, this.term, own)
    };
  }

  /** As it is when none of the term's mappings has a relation yet. */
  forgetTypesOfTerm(): void {
    const { count, rivals } = this.others.term;
    this.others.term = {
      count,
      equals: 0,
      rivals,
      types: rivals.members.map(() => undefined),
      fit: undefined
    };
  }

  /** Whether this may be the term's secondary class, which CNKOS 11.1.2 has called relatedMatch. */
  get isSecondary(): boolean {
    return this.isFiling && this.others.term.count > 0;
  }

  /** How another term stands to the class. */
  typeOfTerm(other: LinkedConcept): Type | undefined {
    if (this.class.mapped.count === 0) return undefined;
    const { alignment } = this.around;
    const [term, own] = [other.concept.iri, this.class.concept.iri];
    const pair = this.termSide === 'source' ? alignment.get(term, own) : alignment.get(own, term);
    return vouchedType(pair, this.termSide);
  }
}
