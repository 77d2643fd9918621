import type { Alignment } from '../core/alignment.js';
import { isNoMatch, type Pair } from '../core/pair.js';
import { inverse, type Relation } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide, SIDES, type Side } from '../core/vocabulary.js';
import { states } from './state.js';
import { closure, leadsTo, Rings, type Step } from './walks.js';

/** The relations of a concept's mappings that are in no pair, by the concept at the other end. */
type Outside = Map<string, Map<string, Relation[]>>;

const outsides = new WeakMap<Alignment, Outside>();

function outsideOf(alignment: Alignment): Outside {
  const known = outsides.get(alignment);
  if (known) return known;
  const outside: Outside = new Map();
  const add = (from: string, relation: Relation, to: string): void => {
    const others = outside.get(from) ?? new Map<string, Relation[]>();
    outside.set(from, others.set(to, [...(others.get(to) ?? []), relation]));
  };
  for (const { subject, relation, object, negated } of alignment.outside) {
    if (negated || subject === NO_MATCH || object === NO_MATCH) continue;
    add(subject, relation, object);
    add(object, inverse(relation), subject);
  }
  outsides.set(alignment, outside);
  return outside;
}

/** A relation read from this side, as it reads from source to target, or the other way round. */
export const readFrom = (side: Side, relation: Relation): Relation =>
  side === 'source' ? relation : inverse(relation);

/**
 * Both hierarchies and all mappings as one graph (S41). It remembers what it has looked up, so it
 * serves one state of the alignment only.
 */
export class Links {
  readonly outside: Outside;
  readonly up = this.stepBy('broadMatch', 'broader');
  readonly down = this.stepBy('narrowMatch', 'narrower');
  readonly same = this.stepBy('exactMatch');
  private readonly rings = new Rings(this.up);
  private readonly equals = new Map<string, Set<string>>();
  private readonly implied: Record<Side, Map<string, Map<string, string>>> = {
    source: new Map(),
    target: new Map()
  };

  constructor(
    readonly alignment: Alignment,
    /** A pair to treat as if it had been set. */
    private readonly assuming?: Pair
  ) {
    this.outside = outsideOf(alignment);
  }

  pair(source: string, target: string): Pair | undefined {
    const { assuming } = this;
    const assumed = assuming?.source === source && assuming.target === target;
    return assumed ? assuming : this.alignment.get(source, target);
  }

  pairsOf(side: Side, iri: string): readonly Pair[] {
    const { assuming } = this;
    const pairs = this.alignment.pairsOf(side, iri);
    if (assuming?.[side] !== iri) return pairs;
    const other = otherSide(side);
    return [...pairs.filter((pair) => pair[other] !== assuming[other]), assuming];
  }

  isBelow(lower: string, upper: string): boolean {
    return leadsTo(lower, upper, this.up, this.down);
  }

  /** Whether the link from a concept up to a broader one lies on a cycle. */
  isOnCycle(lower: string, upper: string): boolean {
    return this.rings.closedBy(lower, upper);
  }

  /** The concept and all that a chain of exactMatch joins to it (S45). */
  equalsOf(iri: string): ReadonlySet<string> {
    let found = this.equals.get(iri);
    if (!found) {
      found = closure([iri], this.same);
      for (const member of found) this.equals.set(member, found);
    }
    return found;
  }

  /** The ancestors of all that a concept is mapped under, each with one that it lies above. */
  impliedAbove(side: Side, iri: string): ReadonlyMap<string, string> {
    const known = this.implied[side].get(iri);
    if (known) return known;
    const implied = new Map<string, string>();
    const uppers = this.mapped(side, iri, 'broadMatch');
    if (uppers.length < 2) return implied;
    const { concepts } = this.alignment[otherSide(side)];
    const broader: Step = (concept) => concepts.get(concept)?.broader ?? [];
    for (const upper of uppers) {
      const above = closure(broader(upper), broader);
      // On a cycle each mapping would make the others redundant, and none would be left.
      if (!above.has(upper)) for (const ancestor of above) implied.set(ancestor, upper);
    }
    this.implied[side].set(iri, implied);
    return implied;
  }

  private mapped(side: Side, iri: string, relation: Relation): string[] {
    const [wanted, other] = [readFrom(side, relation), otherSide(side)];
    const found: string[] = [];
    for (const pair of this.pairsOf(side, iri)) {
      if (states(pair, wanted) && !isNoMatch(pair)) found.push(pair[other]);
    }
    return found;
  }

  private stepBy(relation: Relation, link?: 'broader' | 'narrower'): Step {
    const known = new Map<string, readonly string[]>();
    return (iri) => {
      const remembered = known.get(iri);
      if (remembered) return remembered;
      let found: readonly string[] = [];
      const add = (more?: readonly string[]): void => {
        if (more?.length) found = found.length ? found.concat(more) : more;
      };
      for (const side of SIDES) {
        if (link) add(this.alignment.concept(side, iri)?.[link]);
        add(this.mapped(side, iri, relation));
      }
      const others = this.outside.get(iri);
      if (others) add([...others.keys()].filter((other) => others.get(other)?.includes(relation)));
      known.set(iri, found);
      return found;
    };
  }
}
