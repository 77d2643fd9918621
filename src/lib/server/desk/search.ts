import { setImmediate as pause } from 'node:timers/promises';
import { pinyin } from 'pinyin-pro';
import type { Concept } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { notationKey } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';

const HAN = /\p{Script=Han}/u;
const PREFIX_LENGTH = 3;
const WORK_SLICE_MS = 8;

/** Letters and digits only, so that spaces, dashes and brackets never decide a search. */
const squeeze = (folded: string): string => folded.replace(/[^\p{L}\p{N}]/gu, '');

interface Key {
  text: string;
  iri: string;
}

/** Keys by their first characters or by any character, shortest first within each list. */
class Shelf {
  private readonly lists = new Map<string, Key[]>();
  private readonly unsorted = new Set<Key[]>();

  add(heads: Iterable<string>, key: Key): void {
    for (const head of heads) {
      const list = this.lists.get(head);
      if (!list) this.lists.set(head, [key]);
      else {
        list.push(key);
        this.unsorted.add(list);
      }
    }
  }

  addByPrefix(key: Key): void {
    const lengths = Math.min(PREFIX_LENGTH, key.text.length);
    this.add(
      Array.from({ length: lengths }, (_, i) => key.text.slice(0, i + 1)),
      key
    );
  }

  count(head: string): number {
    return this.lists.get(head)?.length ?? 0;
  }

  under(head: string): Key[] {
    const list = this.lists.get(head) ?? [];
    if (this.unsorted.delete(list)) list.sort((a, b) => a.text.length - b.text.length);
    return list;
  }

  *startingWith(text: string): Generator<Key> {
    for (const key of this.under(text.slice(0, PREFIX_LENGTH)))
      if (key.text.startsWith(text)) yield key;
  }
}

/**
 * Finds concepts by class number, any label, one or two characters of it, pinyin or initials.
 * SQLite's trigram index cannot: it finds nothing for the short queries commonest in Chinese.
 */
export class SearchIndex {
  private readonly numbers = new Shelf();
  private readonly labels = new Shelf();
  private readonly sounds = new Shelf();
  private readonly laterWords = new Shelf();
  private readonly characters = new Shelf();

  /** Built in short slices, so that the thread keeps taking decisions meanwhile. */
  static async of(vocabulary: Vocabulary): Promise<SearchIndex> {
    const index = new SearchIndex();
    let since = performance.now();
    for (const concept of vocabulary.concepts.values()) {
      index.add(concept);
      if (performance.now() - since < WORK_SLICE_MS) continue;
      await pause();
      since = performance.now();
    }
    return index;
  }

  add({ iri, notation, labels }: Concept): void {
    if (notation) this.numbers.addByPrefix({ iri, text: notationKey(notation) });
    for (const label of labels) {
      const folded = fold(label.text);
      const key = { iri, text: squeeze(folded) };
      if (label.language === 'pinyin') {
        this.sounds.addByPrefix(key);
        continue;
      }
      this.labels.addByPrefix(key);
      for (const word of folded.matchAll(
        /(?<=[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}|(?<= )\p{L}/gu
      )) {
        this.laterWords.addByPrefix({ iri, text: squeeze(folded.slice(word.index)) });
      }
      if (!HAN.test(folded)) continue;
      this.characters.add(new Set([...key.text].filter((one) => HAN.test(one))), key);
      const syllables = pinyin(key.text, { toneType: 'none', type: 'array', v: true });
      this.sounds.addByPrefix({ iri, text: syllables.join('') });
      this.sounds.addByPrefix({ iri, text: syllables.map((syllable) => syllable[0]).join('') });
    }
  }

  /** Whole matches first, then starts, then parts; shorter before longer. */
  find(query: string, limit: number): string[] {
    const text = squeeze(fold(query));
    const number = notationKey(query);
    const starts = [
      { text: number, shelf: this.numbers },
      { text, shelf: this.labels },
      { text, shelf: this.sounds }
    ].filter((start) => start.text);
    const found = new Set<string>();
    const take = (keys: Iterable<Key>, longest = Infinity): void => {
      for (const key of keys) {
        if (found.size >= limit || key.text.length > longest) return;
        found.add(key.iri);
      }
    };
    for (const start of starts) take(start.shelf.startingWith(start.text), start.text.length);
    for (const start of starts) take(start.shelf.startingWith(start.text));
    if (text) take(HAN.test(text) ? this.containing(text) : this.laterWords.startingWith(text));
    return [...found];
  }

  private *containing(text: string): Generator<Key> {
    const { characters } = this;
    const [rarest] = [...text]
      .filter((one) => HAN.test(one))
      .sort((a, b) => characters.count(a) - characters.count(b));
    for (const key of characters.under(rarest)) if (key.text.includes(text)) yield key;
  }
}
