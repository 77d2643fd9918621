import type { Concept } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import { addParts, entryOf, weigh, type Entry } from '../text/wording.js';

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
  readonly entries: Entry[];
  /** Every entry's grams once more, end to end: memory is slow, and these are read most. */
  starts = new Int32Array(0);
  grams = new Int32Array(0);
  inverseNorms = new Float32Array(0);
  private readonly byIri = new Map<string, Entry>();
  private byName?: Map<string, Entry>;

  constructor(
    concepts: readonly Concept[],
    /** The languages of the other side. */
    readonly languages: ReadonlySet<string>,
    grams: Grams
  ) {
    this.entries = concepts.map((concept, id) => entryOf(concept, id, languages, grams));
    for (const entry of this.entries) this.byIri.set(entry.concept.iri, entry);
    for (const entry of this.entries) {
      if (entry.concept.parts) addParts(entry, this.all(entry.concept.parts));
    }
  }

  /** Sets the weights, once the grams of both sides have been counted. */
  weigh(grams: Grams): void {
    const { entries } = this;
    this.starts = new Int32Array(entries.length + 1);
    this.grams = new Int32Array(entries.reduce((sum, entry) => sum + entry.grams.length, 0));
    this.inverseNorms = new Float32Array(entries.length);
    let at = 0;
    for (const entry of entries) {
      this.inverseNorms[entry.id] = 1 / weigh(entry, grams).norm;
      for (const gram of entry.grams) this.grams[at++] = gram;
      this.starts[entry.id + 1] = at;
    }
  }

  /** An entry whose first label has this key. */
  named(key: string): Entry | undefined {
    if (!this.byName) {
      this.byName = new Map();
      for (const entry of this.entries)
        if (entry.names.length) this.byName.set(entry.names[0].key, entry);
    }
    return this.byName.get(key);
  }

  get(iri: string): Entry | undefined {
    return this.byIri.get(iri);
  }

  /** The entries of those IRIs that the vocabulary describes. */
  all(iris: readonly string[] = []): Entry[] {
    const found: Entry[] = [];
    for (const iri of iris) {
      const entry = this.byIri.get(iri);
      if (entry) found.push(entry);
    }
    return found;
  }
}
