import { displayName, type Concept } from './concept.js';
import { localName } from './namespaces.js';
import { isMapped, type Pair } from './pair.js';
import type { Language } from './phrase.js';
import type { Statement } from './statement.js';
import { otherSide, SIDES, type Side, type Vocabulary } from './vocabulary.js';

/** A pair before and after a decision; either is absent when the pair is new or gone. */
export interface PairChange {
  before?: Pair;
  after?: Pair;
}

const NONE: readonly Pair[] = [];
const FEW = 8;

/** Two vocabularies and the pairs between them. An end of a pair may be missing: it dangles. */
export class Alignment {
  protected readonly byEnd: Record<Side, Map<string, Pair[]>> = {
    source: new Map(),
    target: new Map()
  };
  protected count = 0;

  constructor(
    readonly source: Vocabulary,
    readonly target: Vocabulary,
    pairs: Iterable<Pair> = [],
    private readonly unpaired: readonly Statement[] = []
  ) {
    for (const pair of pairs) this.set(pair);
  }

  /** Mappings to a third vocabulary or inside one side. */
  get outside(): readonly Statement[] {
    return this.unpaired;
  }

  get size(): number {
    return this.count;
  }

  *pairs(): IterableIterator<Pair> {
    for (const list of this.byEnd.source.values())
      for (let i = 0; i < list.length; i++) yield list[i];
  }

  get(source: string, target: string): Pair | undefined {
    // A term has few classes, so looking through them is quicker than making a key of two IRIs.
    const ofSource = this.pairsOf('source', source);
    if (ofSource.length > FEW) {
      const ofTarget = this.pairsOf('target', target);
      if (ofTarget.length < ofSource.length) return ofTarget.find((pair) => pair.source === source);
    }
    return ofSource.find((pair) => pair.target === target);
  }

  /** Every pair with this concept at that end, rejections and "no match" included. */
  pairsOf(side: Side, iri: string): readonly Pair[] {
    return this.listOf(side, iri) ?? NONE;
  }

  mappingsOf(side: Side, iri: string): Pair[] {
    return this.pairsOf(side, iri).filter(isMapped);
  }

  /** Whether the concept still awaits a mapping or a "no match". */
  isOpen(side: Side, iri: string): boolean {
    return !this.pairsOf(side, iri).some((pair) => pair.forward.length + pair.backward.length > 0);
  }

  concept(side: Side, iri: string): Concept | undefined {
    return this[side].concepts.get(iri);
  }

  /** The name of a concept of either side, or the end of the IRI when neither describes it. */
  nameOf(iri: string, language?: Language, side: Side = 'source'): string {
    const concept = this.concept(side, iri) ?? this.concept(otherSide(side), iri);
    return concept ? displayName(concept, language) : localName(iri) || iri;
  }

  set(after: Pair): PairChange {
    const before = this.get(after.source, after.target);
    if (!before) this.count++;
    for (const side of SIDES) {
      const list = this.listOf(side, after[side]);
      if (!list) this.byEnd[side].set(after[side], [after]);
      else if (before) list[list.indexOf(before)] = after;
      else list.push(after);
    }
    return { before, after };
  }

  delete(source: string, target: string): PairChange {
    const before = this.get(source, target);
    if (!before) return {};
    this.count--;
    for (const side of SIDES) {
      const list = this.listOf(side, before[side]) ?? [];
      list.splice(list.indexOf(before), 1);
    }
    return { before };
  }

  protected listOf(side: Side, iri: string): Pair[] | undefined {
    return this.byEnd[side].get(iri);
  }
}
