import type { Alignment } from '../../core/alignment.js';
import type { Concept } from '../../core/concept.js';
import { isMapped, relationsOf } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import type { Ends } from '../checks/check.js';
import { pairAt } from '../finding.js';
import { readFrom } from '../links.js';
import { indexBy } from '../names.js';
import { isCoarse, type Stated } from '../state.js';
import { read, type Reading } from './reading.js';

export const isClose = (relation: Relation): boolean =>
  relation === 'closeMatch' || relation === 'exactMatch';

/** What the rules ask again and again about the surroundings of a pair. */
export class Surroundings {
  private readonly headings: Record<Side, Map<string, string[]>> = {
    source: new Map(),
    target: new Map()
  };
  private readonly captions: Partial<Record<Side, Map<string, Concept[]>>> = {};

  constructor(readonly alignment: Alignment) {}

  forget(side: Side, iri: string): void {
    this.headings[side].delete(iri);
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
    this.captions[side] ??= indexBy(this.alignment[side].concepts.values(), (c) => [
      ...new Set(read(c).names)
    ]);
    return this.captions[side].get(name)?.length ?? 0;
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
  readonly label: Reading;
  readonly caption: Reading;
  /** The finest relations stated either way, read from the term. */
  readonly stated: Relation[];

  constructor(
    readonly around: Surroundings,
    ends: Ends,
    stated: Stated
  ) {
    this.termSide = ends.source.notation && !ends.target.notation ? 'target' : 'source';
    this.classSide = otherSide(this.termSide);
    this.term = ends[this.termSide];
    this.class = ends[this.classSide];
    this.label = read(this.term);
    this.caption = read(this.class);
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
    const pair = pairAt(this.around.alignment, source.iri, target.iri);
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
