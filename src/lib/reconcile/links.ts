import type { Alignment } from '../core/alignment.js';
import { isNoMatch, type Pair } from '../core/pair.js';
import { inverse, readFrom, type Relation } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide, SIDES, type Side } from '../core/vocabulary.js';

import { bitOf, relationBits, states } from './state.js';
import { broaderIn, closure, leadsTo, Rings, type Step } from './walks.js';

/** The relations of a concept's mappings that are in no pair, by the concept at the other end. */
type Outside = Map<string, Map<string, Relation[]>>;

const outsides = new WeakMap<object, Outside>();

function outsideOf(alignment: Alignment): Outside {
  const known = outsides.get(alignment.outside);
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
  outsides.set(alignment.outside, outside);
  return outside;
}

type Neighbours = Record<'up' | 'down' | 'same', string[]>;

const [BROAD, NARROW, EXACT] = [bitOf('broadMatch'), bitOf('narrowMatch'), bitOf('exactMatch')];
const NOTHING_IMPLIED: ReadonlyMap<string, string> = new Map();

/**
 * Both hierarchies and all mappings as one graph (S41). It remembers what it has looked up, so it
 * serves one state of the alignment only.
 */
export class Links {
  readonly outside: Outside;
  readonly up: Step = (iri) => this.around(iri).up;
  readonly down: Step = (iri) => this.around(iri).down;
  readonly same: Step = (iri) => this.around(iri).same;
  private readonly neighbours = new Map<string, Neighbours>();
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
    const pairs = this.pairsOf(side, iri);
    if (pairs.length < 2) return NOTHING_IMPLIED;
    const known = this.implied[side].get(iri);
    if (known) return known;
    const under = readFrom(side, 'broadMatch');
    const uppers = pairs.filter((pair) => states(pair, under)).map((pair) => pair[otherSide(side)]);
    if (uppers.length < 2) return NOTHING_IMPLIED;
    const implied = new Map<string, string>();
    const broader = broaderIn(this.alignment[otherSide(side)]);
    for (const upper of uppers) {
      const above = closure(broader(upper), broader);
      // On a cycle each mapping would make the others redundant, and none would be left.
      if (!above.has(upper)) for (const ancestor of above) implied.set(ancestor, upper);
    }
    this.implied[side].set(iri, implied);
    return implied;
  }

  private around(iri: string): Neighbours {
    const known = this.neighbours.get(iri);
    if (known) return known;
    const found: Neighbours = { up: [], down: [], same: [] };
    const add = (other: string, bits: number, above: string[], below: string[]): void => {
      if (bits & BROAD) above.push(other);
      if (bits & NARROW) below.push(other);
      if (bits & EXACT) found.same.push(other);
    };
    for (const side of SIDES) {
      const concept = this.alignment.concept(side, iri);
      if (concept?.broader) found.up = found.up.concat(concept.broader);
      if (concept?.narrower) found.down = found.down.concat(concept.narrower);
      for (const pair of this.pairsOf(side, iri)) {
        const bits = relationBits(pair);
        if (!(bits & (BROAD | NARROW | EXACT)) || isNoMatch(pair)) continue;
        if (side === 'source') add(pair.target, bits, found.up, found.down);
        else add(pair.source, bits, found.down, found.up);
      }
    }
    for (const [other, relations] of this.outside.get(iri) ?? []) {
      add(other, relationBits({ forward: relations, backward: [] }), found.up, found.down);
    }
    this.neighbours.set(iri, found);
    return found;
  }
}
