import type { Concept } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { ListsInAnyOrder, listsOf, shared, sharedInts, type Lists } from '../../shared-memory.js';
import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import {
  addParts,
  indexConcept,
  nameOf,
  shapeOf,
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

/** A hash of 30 bits and a place of this many fit one exact number, which sorts fast. */
const PLACES = 2 ** 23;

/** Places in a vocabulary. In this order a tie favours no part of it, and any first few are a fair sample. */
export function byHash(iris: readonly string[]): number[] {
  const keys = new Float64Array(iris.length);
  iris.forEach((iri, place) => (keys[place] = ((hashOf(iri) >> 2) + 2 ** 29) * PLACES + place));
  return Array.from(keys.sort(), (key) => key % PLACES);
}

/** What a lexicon needs to read any one concept without the others. */
export interface Numbering {
  /** For each place in the vocabulary, the concept's number. */
  ids: Int32Array;
  /** The languages of the other side. */
  languages: ReadonlySet<string>;
  /** Names that a concept does not have from its own labels. */
  addedNames: Map<number, [written: string, kind: NameKind][]>;
  /** The others are set by `survey` and `weigh`. Every concept's grams lie end to end, as they are read most. */
  grams: Lists;
  inverseNorms: Float32Array;
  shapes: Uint8Array;
  /** By the key of a first label. */
  byName: Map<string, number>;
}

/** `places` are those of the concepts in their vocabulary, in the order in which to number them. */
export function numbering(places: readonly number[], languages: ReadonlySet<string>): Numbering {
  const ids = sharedInts(places.length);
  places.forEach((place, id) => (ids[place] = id));
  return {
    ids,
    languages,
    addedNames: new Map(),
    grams: listsOf(0, () => undefined),
    inverseNorms: new Float32Array(),
    shapes: new Uint8Array(ids.length),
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
    this.iris = iris.slice();
    iris.forEach((iri, place) => {
      this.iris[numbering.ids[place]] = iri;
      this.ids.set(iri, numbering.ids[place]);
    });
    this.read = new Array<undefined>(this.size).fill(undefined);
  }

  get inverseNorms(): Float32Array {
    return this.numbering.inverseNorms;
  }

  at(id: number): IndexedConcept {
    return this.read[id] ?? this.hold(this.index(id, this.conceptAt(id)));
  }

  conceptAt(id: number): Concept {
    return this.vocabulary.concepts.get(this.iris[id]) as Concept;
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

  /** Only before `survey`. */
  addName(indexed: IndexedConcept, written: string, kind: NameKind): void {
    append(this.numbering.addedNames, indexed.id, [written, kind]);
    this.give(indexed, written, kind);
  }

  /**
   * Finds every concept's grams. It goes in the order of the vocabulary, which is that of memory, and
   * holds on only to the first numbers, which training will ask for.
   */
  survey(): Lists {
    const { numbering } = this;
    const { ids, byName, shapes } = numbering;
    const lists = new ListsInAnyOrder(this.size);
    let place = 0;
    for (const concept of this.vocabulary.concepts.values()) {
      const id = ids[place++];
      const indexed = this.read[id] ?? this.index(id, concept);
      if (id < MOST_HELD / 2 && !this.read[id]) this.hold(indexed);
      lists.set(id, indexed.grams);
      shapes[id] = shapeOf(indexed);
      const key = indexed.names.at(0)?.key;
      if (key !== undefined && id >= (byName.get(key) ?? 0)) byName.set(key, id);
    }
    return (numbering.grams = lists.inOrder());
  }

  /** Sets the weights, once the grams of both sides have been counted. */
  weigh(): void {
    const { starts, items } = this.numbering.grams;
    const { weights } = this.grams;
    const inverseNorms = new Float32Array(this.size);
    for (let id = 0; id < this.size; id++) {
      let sum = 0;
      for (let i = starts[id]; i < starts[id + 1]; i++) sum += weights[items[i]];
      inverseNorms[id] = 1 / (Math.sqrt(sum) || 1);
    }
    this.numbering.inverseNorms = shared(inverseNorms);
    for (const indexed of this.read) if (indexed) weigh(indexed, this.grams);
  }

  private hold(indexed: IndexedConcept): IndexedConcept {
    this.held++;
    return (this.read[indexed.id] = indexed);
  }

  private index(id: number, concept: Concept): IndexedConcept {
    const { vocabulary, grams } = this;
    const { languages, addedNames } = this.numbering;
    const plainly = (one: Concept) => indexConcept(one, id, languages, grams);
    const indexed = plainly(concept);
    const parts = concept.parts?.flatMap((iri) => vocabulary.concepts.get(iri) ?? []);
    if (parts) addParts(indexed, parts.map(plainly));
    for (const [written, kind] of addedNames.get(id) ?? []) this.give(indexed, written, kind);
    return grams.closed ? weigh(indexed, grams) : indexed;
  }

  private give(indexed: IndexedConcept, written: string, kind: NameKind): void {
    const name = nameOf(written, kind, this.grams);
    indexed.names.push(name);
    if (kind === 'translation') indexed.grams = [...new Set([...indexed.grams, ...name.grams])];
  }
}
