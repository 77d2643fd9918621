import type { Concept } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import { addParts, indexConcept, weigh, type IndexedConcept } from '../text/wording.js';

export function languagesOf({ concepts }: Vocabulary): Set<string> {
  const found = new Set<string>();
  for (const { labels } of concepts.values()) for (const label of labels) found.add(label.language);
  return found;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [value]);
  else if (list.at(-1) !== value) list.push(value);
}

/** In this order a tie favours no part of a schedule, and any first few are a fair sample. */
export const byHash = (concepts: Iterable<Concept>): Concept[] =>
  Array.from(concepts, (concept) => ({ concept, hash: hashOf(concept.iri) >> 2 }))
    .sort((a, b) => a.hash - b.hash)
    .map(({ concept }) => concept);

/** The concepts of one side, numbered and read. */
export class Lexicon {
  readonly concepts: IndexedConcept[];
  /** Every concept's grams once more, end to end: memory is slow, and these are read most. */
  starts = new Int32Array(0);
  grams = new Int32Array(0);
  inverseNorms = new Float32Array(0);
  private readonly byIri = new Map<string, IndexedConcept>();
  private byName?: Map<string, IndexedConcept>;

  constructor(
    concepts: readonly Concept[],
    /** The languages of the other side. */
    readonly languages: ReadonlySet<string>,
    grams: Grams
  ) {
    this.concepts = concepts.map((concept, id) => indexConcept(concept, id, languages, grams));
    for (const indexed of this.concepts) this.byIri.set(indexed.concept.iri, indexed);
    for (const indexed of this.concepts) {
      if (indexed.concept.parts) addParts(indexed, this.all(indexed.concept.parts));
    }
  }

  /** Sets the weights, once the grams of both sides have been counted. */
  weigh(grams: Grams): void {
    const { concepts } = this;
    this.starts = new Int32Array(concepts.length + 1);
    this.grams = new Int32Array(concepts.reduce((sum, indexed) => sum + indexed.grams.length, 0));
    this.inverseNorms = new Float32Array(concepts.length);
    let at = 0;
    for (const indexed of concepts) {
      this.inverseNorms[indexed.id] = 1 / weigh(indexed, grams).norm;
      for (const gram of indexed.grams) this.grams[at++] = gram;
      this.starts[indexed.id + 1] = at;
    }
  }

  /** A concept whose first label has this key. */
  named(key: string): IndexedConcept | undefined {
    if (!this.byName) {
      this.byName = new Map();
      for (const indexed of this.concepts)
        if (indexed.names.length) this.byName.set(indexed.names[0].key, indexed);
    }
    return this.byName.get(key);
  }

  get(iri: string): IndexedConcept | undefined {
    return this.byIri.get(iri);
  }

  /** The concepts of those IRIs that the vocabulary describes. */
  all(iris: readonly string[] = []): IndexedConcept[] {
    const found: IndexedConcept[] = [];
    for (const iri of iris) {
      const indexed = this.byIri.get(iri);
      if (indexed) found.push(indexed);
    }
    return found;
  }
}
