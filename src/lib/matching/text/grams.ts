import { shared, type Lists } from '../../shared-memory.js';
import { hashOf, mix } from '../random.js';

/** A Chinese character or a word. */
export const UNIT = 0;
/** Two Chinese characters. */
export const PAIR = 1;
/** The start of a run of Chinese characters. */
export const LEAD = 2;
/** The end of a run, or the last word: where the head word stands. */
export const HEAD = 3;
/** Three Chinese characters, four letters or two words. */
export const INNER = 4;

/** Stands for every gram that neither vocabulary has. */
const UNKNOWN = 0;
const SPACE = 32;

/** Han, kana and the halves of astral characters: scripts written without spaces. */
export const isHan = (code: number): boolean =>
  (code >= 0x3040 && code <= 0x9fff) || (code >= 0xd800 && code <= 0xfaff);

/** Numbers the character n-grams of both vocabularies and weighs them by rarity. */
export class Grams {
  size = 1;
  kinds = new Uint8Array(1024);
  /** How many concepts have each gram. */
  spread = new Int32Array(0);
  /** Rises with rarity. It is a whole number so that sums can be undone exactly. */
  weights = new Int32Array(0);
  closed = false;
  private cells = new Int32Array(4096);

  constructor(table?: Grams['table']) {
    if (table) Object.assign(this, table, { closed: true });
  }

  /** All that another `Grams` needs to be like this one, once it is closed. */
  get table() {
    const { size, kinds, spread, weights, cells } = this;
    return { size, kinds, spread, weights, cells };
  }

  /** Adds the grams of a plain text (see `plain`) that the list does not have yet. */
  collect(text: string, list: number[]): void {
    let lastWord = 0;
    for (let from = 0, to; from < text.length; from = to) {
      to = from + 1;
      if (text.charCodeAt(from) === SPACE) continue;
      const han = isHan(text.charCodeAt(from));
      for (; to < text.length; to++) {
        const code = text.charCodeAt(to);
        if (code === SPACE || isHan(code) !== han) break;
      }
      if (han) this.collectRun(text, from, to, list);
      else lastWord = this.collectWord(text, from, to, lastWord, list);
    }
  }

  /** Fixes the weights, given the grams of every concept. No gram is added after this. */
  close(sides: readonly Lists[]): void {
    const spread = (this.spread = new Int32Array(this.size));
    for (const { items } of sides) for (let i = 0; i < items.length; i++) spread[items[i]]++;
    // The added concepts keep the words of a tiny vocabulary from weighing nothing.
    const total = sides.reduce((sum, { starts }) => sum + starts.length - 1, 50);
    const byCount: number[] = [];
    this.weights = spread.map(
      (count) => (byCount[count] ??= Math.round(11 * Math.log(total / (count + 1)) ** 1.5) + 1)
    );
    this.kinds[UNKNOWN] = INNER;
    this.kinds = shared(this.kinds);
    [this.spread, this.weights, this.cells] = [spread, this.weights, this.cells].map(shared);
    this.closed = true;
  }

  weigh(grams: readonly number[]): number {
    let sum = 0;
    for (const gram of grams) sum += this.weights[gram];
    return sum;
  }

  private collectRun(text: string, from: number, to: number, list: number[]): void {
    for (let i = from; i < to; i++) {
      const one = mix(1, text.charCodeAt(i));
      this.add(one, UNIT, list);
      if (i === from) this.add(one, LEAD, list);
      if (i === to - 1) this.add(one, HEAD, list);
      if (i + 1 === to) break;
      const two = mix(one, text.charCodeAt(i + 1));
      this.add(two, PAIR, list);
      if (i === from) this.add(two, LEAD, list);
      if (i + 2 === to) this.add(two, HEAD, list);
      else this.add(mix(two, text.charCodeAt(i + 2)), INNER, list);
    }
  }

  private collectWord(text: string, from: number, to: number, last: number, list: number[]) {
    const word = hashOf(text, from, to);
    this.add(word, UNIT, list);
    if (to === text.length) this.add(word, HEAD, list);
    if (last) this.add(mix(last, word), INNER, list);
    // One place before and after the word, so that its edges count.
    for (let i = from - 1; i + 3 <= to; i++) {
      const edges = (i < from ? 2 : 4) + (i + 3 === to ? 1 : 0);
      this.add(hashOf(text, Math.max(i, from), Math.min(i + 4, to), edges << 20), INNER, list);
    }
    return word;
  }

  private add(hash: number, kind: number, list: number[]): void {
    const key = mix(hash, 0x10000 << kind);
    const at = this.find(key);
    let gram = this.cells[at + 1];
    if (gram === UNKNOWN && !this.closed) {
      this.cells[at] = key;
      this.cells[at + 1] = gram = this.size++;
      this.kinds[gram] = kind;
      if (this.size === this.kinds.length) this.grow();
    }
    if (gram === UNKNOWN || !list.includes(gram)) list.push(gram);
  }

  private find(key: number): number {
    const { cells } = this;
    const mask = cells.length - 2;
    let at = key & mask;
    while (cells[at + 1] !== UNKNOWN && cells[at] !== key) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const { cells, kinds } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.kinds.set(kinds);
    this.cells = new Int32Array(cells.length * 2);
    for (let i = 0; i < cells.length; i += 2) {
      if (cells[i + 1] === UNKNOWN) continue;
      const at = this.find(cells[i]);
      this.cells[at] = cells[i];
      this.cells[at + 1] = cells[i + 1];
    }
  }
}
