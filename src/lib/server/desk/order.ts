import { prefLabel, type Concept } from '../../core/concept.js';
import { scheduleKey } from '../../core/notation.js';
import { roots, type Vocabulary } from '../../core/vocabulary.js';

const { compare } = new Intl.Collator('zh', { numeric: true });

/** Works out each place once; a class can hold thousands of terms. */
export const sortedBy = <T>(items: readonly T[], placeOf: (item: T) => number): T[] =>
  items
    .map((item) => ({ item, place: placeOf(item) }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

/** Classes in schedule order, main table first; terms by pinyin and alphabet. */
export class ScheduleOrder {
  private readonly ranks = new Map<string, number>();
  private tops?: { sorted: string[]; set: Set<string> };

  constructor(private readonly vocabulary: Vocabulary) {
    const keyed = [...vocabulary.concepts.values()].map((concept) => ({
      iri: concept.iri,
      number: numberKey(concept),
      label: prefLabel(concept)
    }));
    keyed.sort((a, b) =>
      a.number === b.number ? compare(a.label, b.label) : a.number < b.number ? -1 : 1
    );
    for (const { iri } of keyed) this.ranks.set(iri, this.ranks.size);
  }

  /** Concepts that came later, or are not described, go last. */
  rank(iri: string | undefined): number {
    return this.ranks.get(iri ?? '') ?? this.ranks.size;
  }

  get size(): number {
    return this.ranks.size + 1;
  }

  sorted(iris: readonly string[] = []): string[] {
    return sortedBy(iris, (iri) => this.rank(iri));
  }

  /** The children of a concept, or the top concepts. */
  under(parent: string | undefined): string[] {
    if (parent !== undefined) return this.sorted(this.vocabulary.concepts.get(parent)?.narrower);
    return this.topConcepts().sorted;
  }

  /** The shortest way from a top concept down to this one, both included. */
  wayTo(iri: string): string[] {
    const tops = this.topConcepts().set;
    const below = new Map<string, string | undefined>([[iri, undefined]]);
    for (const current of below.keys()) {
      if (tops.has(current)) {
        const way = [current];
        for (let next = below.get(current); next; next = below.get(next)) way.push(next);
        return way;
      }
      for (const parent of this.vocabulary.concepts.get(current)?.broader ?? []) {
        if (!below.has(parent)) below.set(parent, current);
      }
    }
    return [];
  }

  forgetTops(): void {
    this.tops = undefined;
  }

  private topConcepts() {
    if (this.tops) return this.tops;
    const sorted = this.sorted(roots(this.vocabulary).map(({ iri }) => iri));
    return (this.tops = { sorted, set: new Set(sorted) });
  }
}

const numberKey = ({ notation, scheme }: Concept): string =>
  `${scheme ?? ''}\n${notation ? scheduleKey(notation) : '\uffff'}`;
