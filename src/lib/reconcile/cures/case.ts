import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import { isMapped, relationsOf } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { bySide, lookUp, otherSide, type ConceptIndex, type Side } from '../../core/vocabulary.js';

import { readFrom } from '../links.js';

import { isCoarse, type Stated } from '../state.js';
import { partsOf, type LabelParts } from './label-parts.js';

export const isClose = (relation: Relation): boolean =>
  relation === 'closeMatch' || relation === 'exactMatch';

export const BY_CAPTION: ConceptIndex = {
  name: 'caption',
  keysOf: (concept) => [...new Set(partsOf(concept).names)]
};

/** What the rules ask again and again about the surroundings of a pair. */
export class Surroundings {
  private readonly headings: Record<Side, Map<string, string[]>> = {
    source: new Map(),
    target: new Map()
  };
  private readonly captioned: Record<Side, (name: string) => Concept[]>;

  constructor(readonly alignment: Alignment) {
    this.captioned = bySide((side) => lookUp(alignment[side], BY_CAPTION));
  }

  /** The concepts that this one itself declares to mean the same. */
  headingsOf(side: Side, iri: string): string[] {
    let found = this.headings[side].get(iri);
    if (!found) {
      found = this.alignment
        .pairsOf(side, iri)
        .filter(
          (pair) => isMapped(pair) && pair[side === 'source' ? 'forward' : 'backward'].some(isClose)
        )
        .map((pair) => pair[otherSide(side)]);
      this.headings[side].set(iri, found);
    }
    return found;
  }

  /** How many concepts of a side bear this name. */
  bearers(side: Side, name: string): number {
    return this.captioned[side](name).length;
  }
}

/**
 * A pair as the rules see it, from the term to the class. The class is the end with a notation, or
 * the target when that does not tell.
 */
export class Case {
  readonly termSide: Side;
  readonly classSide: Side;
  readonly term: Concept;
  readonly class: Concept;
  readonly label: LabelParts;
  readonly caption: LabelParts;
  /** The finest relations stated either way, read from the term. */
  readonly stated: Relation[];

  constructor(
    readonly around: Surroundings,
    ends: Record<Side, Concept>,
    stated: Stated
  ) {
    this.termSide = ends.source.notation && !ends.target.notation ? 'target' : 'source';
    this.classSide = otherSide(this.termSide);
    this.term = ends[this.termSide];
    this.class = ends[this.classSide];
    this.label = partsOf(this.term);
    this.caption = partsOf(this.class);
    this.stated = relationsOf(stated).map((relation) => readFrom(this.termSide, relation));
  }

  /** The concepts next to one end in its own hierarchy. */
  neighbours(end: 'term' | 'class', link: 'broader' | 'narrower'): Concept[] {
    const side = end === 'term' ? this.termSide : this.classSide;
    return (this[end][link] ?? []).flatMap((iri) => this.around.alignment.concept(side, iri) ?? []);
  }

  /** The one relation that a term has to a class, when it is neither disputed nor coarse. */
  settled(term: Concept, to: Concept): Relation | undefined {
    const [source, target] = this.termSide === 'source' ? [term, to] : [to, term];
    const pair = this.around.alignment.get(source.iri, target.iri);
    const relations = pair ? relationsOf(pair) : [];
    if (relations.length !== 1 || isCoarse(relations[0])) return undefined;
    return isClose(relations[0]) ? 'closeMatch' : readFrom(this.termSide, relations[0]);
  }

  /** The other classes of the term that share a parent with this one. */
  siblings(): Concept[] {
    const { alignment } = this.around;
    const pairs = alignment.pairsOf(this.termSide, this.term.iri);
    if (pairs.length < 2) return [];
    return pairs.flatMap((pair) => {
      const other = isMapped(pair)
        ? alignment.concept(this.classSide, pair[this.classSide])
        : undefined;
      const sibling = other?.broader?.some((parent) => this.class.broader?.includes(parent));
      return other && sibling && other !== this.class ? [other] : [];
    });
  }
}
