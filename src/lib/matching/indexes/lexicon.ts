import type { Concept } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { listsOf, shared, type Lists } from '../../shared-memory.js';
import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import {
  addParts,
  indexConcept,
  nameOf,
  weigh,
  type IndexedConcept,
  type NameKind
} from '../text/wording.js';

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

/** What a lexicon needs to read any one concept without the others. */
export interface Numbering {
  /** For each number, the concept's place in its vocabulary. */
  places: Int32Array;
  /** The languages of the other side. */
  languages: ReadonlySet<string>;
  /** Names that a concept does not have from its own labels. */
  addedNames: Map<number, [written: string, kind: NameKind][]>;
  /** These three are set by `weigh`. Every concept's grams lie end to end, as they are read most. */
  grams: Lists;
  inverseNorms: Float32Array;
  /** By the key of a first label. */
  byName: Map<string, number>;
}

export function numbering(
  { concepts }: Vocabulary,
  ordered: readonly Concept[],
  languages: ReadonlySet<string>
): Numbering {
  const places = new Map<string, number>();
  for (const iri of concepts.keys()) places.set(iri, places.size);
  return {
    places: Int32Array.from(ordered, ({ iri }) => places.get(iri) ?? 0),
    languages,
    addedNames: new Map(),
    grams: listsOf(0, () => undefined),
    inverseNorms: new Float32Array(),
    byName: new Map()
  };
}

const MOST_HELD = 30_000;

/** The concepts of one side, numbered. Each is read when it is first asked for. */
export class Lexicon {
  readonly size: number;
  readonly iris: string[];
  private readonly ids = new Map<string, number>();
  private readonly read: (IndexedConcept | undefined)[];
  private held = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    readonly numbering: Numbering,
    private readonly grams: Grams
  ) {
    const iris = [...vocabulary.concepts.keys()];
    this.size = iris.length;
    this.iris = Array.from(numbering.places, (place) => iris[place]);
    this.iris.forEach((iri, id) => this.ids.set(iri, id));
    this.read = new Array<undefined>(this.size).fill(undefined);
  }

  get inverseNorms(): Float32Array {
    return this.numbering.inverseNorms;
  }

  at(id: number): IndexedConcept {
    return this.read[id] ?? this.index(id);
  }

  /** Reads them all, which takes seconds for a large vocabulary. */
  whole(): IndexedConcept[] {
    return this.iris.map((_, id) => this.at(id));
  }

  /** Bounds the memory. A concept that is read again is another object, with the same number. */
  forgetIfMany(): void {
    if (this.held <= MOST_HELD) return;
    this.read.fill(undefined);
    this.held = 0;
  }

  idOf(iri: string): number | undefined {
    return this.ids.get(iri);
  }

  get(iri: string): IndexedConcept | undefined {
    const id = this.ids.get(iri);
    return id === undefined ? undefined : this.at(id);
  }

  /** The concepts of those IRIs that the vocabulary describes. */
  all(iris: readonly string[] = []): IndexedConcept[] {
    const found: IndexedConcept[] = [];
    for (const iri of iris) {
      const id = this.ids.get(iri);
      if (id !== undefined) found.push(this.at(id));
    }
    return found;
  }

  /** The number of a concept whose first label has this key. */
  named(key: string): number | undefined {
    return this.numbering.byName.get(key);
  }

  /** Only before `weigh`. */
  addName(indexed: IndexedConcept, written: string, kind: NameKind): void {
    append(this.numbering.addedNames, indexed.id, [written, kind]);
    this.give(indexed, written, kind);
  }

  /** Sets the weights, once the grams of both sides have been counted. */
  weigh(): void {
    const { numbering } = this;
    const all = this.whole();
    numbering.inverseNorms = shared(
      Float32Array.from(all, (one) => 1 / weigh(one, this.grams).norm)
    );
    numbering.grams = listsOf(all.length, (add) => {
      for (const { id, grams } of all) for (const gram of grams) add(id, gram);
    });
    for (const { id, names } of all) if (names.length) numbering.byName.set(names[0].key, id);
  }

  private index(id: number): IndexedConcept {
    const { vocabulary, grams } = this;
    const { languages, addedNames } = this.numbering;
    const plainly = (concept: Concept) => indexConcept(concept, id, languages, grams);
    const indexed = plainly(vocabulary.concepts.get(this.iris[id]) as Concept);
    const parts = indexed.concept.parts?.flatMap((iri) => vocabulary.concepts.get(iri) ?? []);
    if (parts) addParts(indexed, parts.map(plainly));
    for (const [written, kind] of addedNames.get(id) ?? []) this.give(indexed, written, kind);
    this.held++;
    return (this.read[id] = grams.closed ? weigh(indexed, grams) : indexed);
  }

  private give(indexed: IndexedConcept, written: string, kind: NameKind): void {
    const name = nameOf(written, kind, this.grams);
    indexed.names.push(name);
    if (kind === 'translation') indexed.grams = [...new Set([...indexed.grams, ...name.grams])];
  }
}
