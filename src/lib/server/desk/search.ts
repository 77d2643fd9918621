import { setImmediate as pause } from 'node:timers/promises';
import { pinyin } from 'pinyin-pro';
import type { Concept } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { notationKey } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';

const HAN = /\p{Script=Han}/u;
const EACH_HAN = /\p{Script=Han}/gu;
// After a space, or where letters follow Chinese characters or punctuation.
const LATER_WORD = /(?<= )\p{L}|(?<=\P{Cased})\p{Cased}{2}/gu;
const PREFIX_LENGTH = 3;
const WORK_SLICE_MS = 8;

/** Letters and digits only, so that spaces, dashes and brackets never decide a search. */
const squeeze = (folded: string): string => folded.replace(/[^\p{L}\p{N}]/gu, '');

/** Works in short slices, so that the thread keeps taking decisions meanwhile. */
async function inSlices<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
  let since = -Infinity;
  for (const item of items) {
    if (performance.now() - since > WORK_SLICE_MS) {
      await pause();
      since = performance.now();
    }
    work(item);
  }
}

interface Key {
  text: string;
  iri: string;
}

/** Keys by their first characters or by any character, shortest first within each list. */
class Shelf {
  private readonly lists = new Map<string, Key[]>();
  /** How long each list was when it was last sorted. */
  private readonly sorted = new WeakMap<Key[], number>();

  add(head: string, key: Key): void {
    const list = this.lists.get(head);
    if (list) list.push(key);
    else this.lists.set(head, [key]);
  }

  addByPrefix(key: Key): void {
    const longest = Math.min(PREFIX_LENGTH, key.text.length);
    for (let length = 1; length <= longest; length++) this.add(key.text.slice(0, length), key);
  }

  count(head: string): number {
    return this.lists.get(head)?.length ?? 0;
  }

  under(head: string): Key[] {
    const list = this.lists.get(head) ?? [];
    if (this.sorted.get(list) !== list.length) list.sort((a, b) => a.text.length - b.text.length);
    this.sorted.set(list, list.length);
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

  private readonly written: Promise<void>;
  /** Pinyin takes longest, and only a query in Latin letters waits for it. */
  private readonly spoken: Promise<void>;

  constructor({ concepts }: Vocabulary) {
    this.written = inSlices(concepts.values(), (concept) => this.addWritten(concept));
    this.spoken = this.written.then(() =>
      inSlices(concepts.values(), (concept) => this.addSpoken(concept))
    );
  }

  add(concept: Concept): void {
    this.addWritten(concept);
    this.addSpoken(concept);
  }

  /** Whole matches first, then starts, then parts; shorter before longer. */
  async find(query: string, limit: number): Promise<string[]> {
    const text = squeeze(fold(query));
    const sound = /^[a-z]+$/.test(text) ? text : '';
    await (sound ? this.spoken : this.written);
    const starts = [
      { text: notationKey(query), shelf: this.numbers },
      { text, shelf: this.labels },
      { text: sound, shelf: this.sounds }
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

  private addWritten({ iri, notation, labels }: Concept): void {
    if (notation) this.numbers.addByPrefix({ iri, text: notationKey(notation) });
    for (const label of labels) {
      const folded = fold(label.text);
      const key = { iri, text: squeeze(folded) };
      (label.language === 'pinyin' ? this.sounds : this.labels).addByPrefix(key);
      if (label.language === 'pinyin') continue;
      for (const word of folded.matchAll(LATER_WORD)) {
        this.laterWords.addByPrefix({ iri, text: squeeze(folded.slice(word.index)) });
      }
      for (const character of new Set(key.text.match(EACH_HAN)))
        this.characters.add(character, key);
    }
  }

  private addSpoken({ iri, labels }: Concept): void {
    for (const { text } of labels) {
      if (!HAN.test(text)) continue;
      const syllables = pinyin(squeeze(fold(text)), { toneType: 'none', type: 'array', v: true });
      this.sounds.addByPrefix({ iri, text: syllables.join('') });
      this.sounds.addByPrefix({ iri, text: syllables.map((syllable) => syllable[0]).join('') });
    }
  }

  private *containing(text: string): Generator<Key> {
    const { characters } = this;
    const [rarest = ''] = (text.match(EACH_HAN) ?? []).sort(
      (a, b) => characters.count(a) - characters.count(b)
    );
    for (const key of characters.under(rarest)) if (key.text.includes(text)) yield key;
  }
}
