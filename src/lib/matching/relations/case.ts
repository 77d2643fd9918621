import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import { isGuess, isMapped, relationsOf, type Ends, type Pair } from '../../core/pair.js';
import { readFrom, type Relation } from '../../core/relations.js';
import { bySide, lookUp, otherSide, type Side } from '../../core/vocabulary.js';
import { BY_CAPTION, partsOf, type LabelParts } from './label-parts.js';
import type { Phrasing } from './phrasing.js';
import { agreedType, type Stated, type Type } from './types.js';

/** Of a concept with more mappings, only whether one is direct counts. So a decision changes few cures. */
export const CROWD = 12;
const MOST_NEIGHBOURS = 12;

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

/** A concept that one end of a pair is mapped to. The type is read from that end. */
export interface Rival {
  concept: Concept;
  type?: Type;
}

interface Mapped {
  count: number;
  /** How many are direct. */
  equals: number;
  /** None when there is a crowd. */
  few: Rival[];
}

const REMEMBERED = 20_000;
const UNMAPPED: Mapped = { count: 0, equals: 0, few: [] };

/** The concepts of each side by the keys of `BY_CAPTION`. */
export type Captioned = Record<Side, (key: string) => Concept[]>;

export type End = 'term' | 'class';

/** What is asked again and again about the surroundings of pairs. */
export class Surroundings {
  private readonly mapped = bySide(() => new Map<string, Mapped>());

  constructor(
    readonly alignment: Alignment,
    private readonly captioned: Captioned = bySide((side) => lookUp(alignment[side], BY_CAPTION))
  ) {}

  mappingsOf(side: Side, iri: string): Mapped {
    const known = this.mapped[side].get(iri);
    if (known) return known;
    const pairs = this.alignment.mappingsOf(side, iri);
    if (pairs.length === 0) return UNMAPPED;
    let types = pairs.map((pair) => vouchedType(pair, side));
    if (isBlanket(types.filter((type) => type === 'closeMatch').length, types.length))
      types = types.map((type) => (type === 'closeMatch' ? undefined : type));
    const far = otherSide(side);
    const few: Rival[] = [];
    for (let i = 0; i < pairs.length && pairs.length <= CROWD; i++) {
      const concept = this.alignment.concept(far, pairs[i][far]);
      if (concept) few.push({ concept, type: types[i] });
    }
    const mapped = {
      count: pairs.length,
      equals: types.filter((type) => type === 'closeMatch').length,
      few
    };
    if (this.mapped[side].size >= REMEMBERED) this.mapped[side].clear();
    this.mapped[side].set(iri, mapped);
    return mapped;
  }

  /** After a pair of these concepts has changed. */
  forget({ source, target }: Ends): void {
    this.mapped.source.delete(source);
    this.mapped.target.delete(target);
  }

  /** The concepts of a side that bear this name. */
  bearers(side: Side, key: string): Concept[] {
    return this.captioned[side](key);
  }
}

/**
 * A pair as the model sees it, from the term to the class. The class is the end with a notation, or
 * the target when that does not tell.
 */
export class Case {
  readonly termSide: Side;
  readonly term: Concept;
  readonly class: Concept;
  readonly label: LabelParts;
  readonly caption: LabelParts;
  /** The finest relations stated either way, read from the term. */
  readonly stated: Relation[];
  /** For each end, its other mappings. */
  readonly others: Record<End, { count: number; hasEqual: boolean; rivals: Rival[] }>;

  constructor(
    private readonly around: Surroundings,
    ends: Record<Side, Concept>,
    stated?: Stated
  ) {
    this.termSide = ends.source.notation && !ends.target.notation ? 'target' : 'source';
    this.term = ends[this.termSide];
    this.class = ends[this.sideOf('class')];
    this.label = partsOf(this.term);
    this.caption = partsOf(this.class);
    this.stated = stated ? relationsOf(stated).map((one) => readFrom(this.termSide, one)) : [];
    const own = around.alignment.get(ends.source.iri, ends.target.iri);
    this.others = { term: this.othersOf('term', own), class: this.othersOf('class', own) };
  }

  /** As it is when none of the term's mappings has a relation yet. */
  forgetTypesOfTerm(): void {
    const { count, rivals } = this.others.term;
    this.others.term = {
      count,
      hasEqual: false,
      rivals: rivals.map(({ concept }) => ({ concept }))
    };
  }

  /** Whether a term is being filed in a classification. */
  get isFiling(): boolean {
    return !!this.class.notation && !this.term.notation;
  }

  /** Whether this may be the term's secondary class, which CNKOS 11.1.2 has called relatedMatch. */
  get isSecondary(): boolean {
    return this.isFiling && this.others.term.count > 0;
  }

  /** The first concepts next to one end in its own vocabulary. */
  neighbours(end: End, link: 'broader' | 'narrower' | 'related'): Concept[] {
    const found: Concept[] = [];
    for (const iri of this[end][link] ?? []) {
      const concept = this.concept(end, iri);
      if (concept && found.push(concept) === MOST_NEIGHBOURS) break;
    }
    return found;
  }

  concept(end: End, iri: string): Concept | undefined {
    return this.around.alignment.concept(this.sideOf(end), iri);
  }

  /** The concepts in the vocabulary of one end that bear one of these names. */
  bearers(end: End, { names }: LabelParts): Concept[] {
    const of = ({ key }: Phrasing) => this.around.bearers(this.sideOf(end), key);
    return names.length === 1 ? of(names[0]) : [...new Set(names.flatMap(of))];
  }

  /** How another term stands to the class. */
  typeOfTerm({ iri }: Concept): Type | undefined {
    const [source, target] =
      this.termSide === 'source' ? [iri, this.class.iri] : [this.class.iri, iri];
    return vouchedType(this.around.alignment.get(source, target), this.termSide);
  }

  private sideOf(end: End): Side {
    return end === 'term' ? this.termSide : otherSide(this.termSide);
  }

  private othersOf(end: End, own: Pair | undefined): Case['others'][End] {
    const [side, far] = [this.sideOf(end), end === 'term' ? 'class' : 'term'] as const;
    const { count, equals, few } = this.around.mappingsOf(side, this[end].iri);
    const rivals = few.filter(({ concept }) => concept.iri !== this[far].iri);
    return {
      count: count > CROWD ? CROWD : count - Number(!!own && isMapped(own)),
      hasEqual: equals > Number(vouchedType(own, side) === 'closeMatch'),
      rivals
    };
  }
}
