import { mix } from '../random.js';
import { isHan } from '../text/grams.js';
import { stemsOf } from '../text/spelling.js';
import { endsInWord, keyOf } from '../text/wording.js';

/** The one copy that V8 keeps of a property name. Such copies are compared by address. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: 0 })[0];

const characters = new Array<string | undefined>(0x10000);

/** A new string for each reading would have to be hashed again. */
function characterAt(text: string, place: number): string {
  return (characters[text.charCodeAt(place)] ??= interned(text[place]));
}

const bitOf = (code: number): number => 1 << (code % 31);
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/**
 * One name of a concept, folded, with what is worked out from it when it is first compared. A Chinese
 * name is read straight from its key, so that a whole classification takes little memory.
 */
export class Phrasing {
  /** The text without spaces: phrasings with one key are the same name. */
  readonly key: string;
  readonly han: boolean;
  /** A bit for each character of the key, which settles most comparisons without reading it. */
  readonly mask: number = 0;
  /** Whether each code unit of the key is a stem. */
  private readonly byUnit: boolean;
  private ownTrigrams?: number[];
  private ownStems?: string[];
  private ownHead?: string;

  constructor(
    readonly text: string,
    readonly language: string
  ) {
    this.key = keyOf(text);
    this.han = isHan(text.charCodeAt(0)) || isHan(text.charCodeAt(text.length - 1));
    this.byUnit = this.han;
    for (let i = 0; i < this.key.length; i++) {
      const code = this.key.charCodeAt(i);
      this.mask |= bitOf(code);
      if (isSurrogate(code)) this.byUnit = false;
    }
  }

  /** Grams are single characters and pairs in Chinese, otherwise three letters. */
  get gramCount(): number {
    return this.han ? 2 * this.key.length - 1 : this.text.length;
  }

  /** Sorted hashes. */
  get trigrams(): number[] {
    if (this.ownTrigrams) return this.ownTrigrams;
    const text = ` ${this.text} `;
    const hashes = new Int32Array(this.text.length);
    for (let i = 0; i < hashes.length; i++)
      hashes[i] =
        mix(mix(mix(1, text.charCodeAt(i)), text.charCodeAt(i + 1)), text.charCodeAt(i + 2)) >> 2;
    return (this.ownTrigrams = Array.from(hashes.sort()));
  }

  /** Stems are words without what varies between spellings; in Chinese, characters. */
  get stemCount(): number {
    return this.byUnit ? this.key.length : this.stems.length;
  }

  stemAt(place: number): string {
    return this.byUnit ? characterAt(this.key, place) : this.stems[place];
  }

  hasStem(stem: string): boolean {
    if (!this.byUnit) return this.stems.includes(stem);
    const code = stem.charCodeAt(0);
    if (stem.length !== 1 || !(this.mask & bitOf(code))) return false;
    for (let i = 0; i < this.key.length; i++) if (this.key.charCodeAt(i) === code) return true;
    return false;
  }

  /** The last word, which in Chinese is taken to be two characters. */
  get head(): string {
    const { han, key, text } = this;
    return (this.ownHead ??= han ? key.slice(-2) : text.slice(text.lastIndexOf(' ') + 1));
  }

  get ending(): string {
    return this.han ? characterAt(this.key, this.key.length - 1) : this.key.slice(-3);
  }

  get opening(): string {
    return this.han ? this.key.slice(0, 2) : this.text.split(' ', 1)[0];
  }

  private get stems(): string[] {
    return (this.ownStems ??= this.han ? [...this.key] : stemsOf(this.text));
  }
}

export type Names = readonly Phrasing[];
export type Test = (one: Phrasing, other: Phrasing) => boolean;

/** False when the first surely lacks a character of the second. */
export const mayHold: Test = (longer, shorter) => (shorter.mask & ~longer.mask) === 0;

function sharedTrigrams({ trigrams: a }: Phrasing, { trigrams: b }: Phrasing): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    // Without branches, which the processor could not foresee.
    const x = a[i];
    const y = b[j];
    shared += +(x === y);
    i += +(x <= y);
    j += +(x >= y);
  }
  return shared;
}

/** A gram of `a` is shared when `b` has it more often than `a` has had it so far. */
function sharedCharactersAndPairs({ key: a }: Phrasing, { key: b, mask }: Phrasing): number {
  let shared = 0;
  for (let i = 0; i < a.length; i++) {
    const code = a.charCodeAt(i);
    if (!(mask & bitOf(code))) continue;
    const next = i + 1 < a.length ? a.charCodeAt(i + 1) : -1;
    let singles = 0;
    let pairs = 0;
    for (let j = 0; j < b.length; j++) {
      if (b.charCodeAt(j) !== code) continue;
      singles++;
      if (j + 1 < b.length && b.charCodeAt(j + 1) === next) pairs++;
    }
    for (let j = 0; j < i; j++) {
      if (a.charCodeAt(j) !== code) continue;
      singles--;
      if (a.charCodeAt(j + 1) === next) pairs--;
    }
    shared += Number(singles > 0) + Number(pairs > 0);
  }
  return shared;
}

function sharedGrams(a: Phrasing, b: Phrasing): number {
  if (!(a.mask & b.mask) || a.han !== b.han) return 0;
  return a.han ? sharedCharactersAndPairs(a, b) : sharedTrigrams(a, b);
}

export const overlap = (a: Phrasing, b: Phrasing): number =>
  (2 * sharedGrams(a, b)) / (a.gramCount + b.gramCount);

/** Between the two likest names of two lists. */
export function mostOverlap(some: Names, others: Names): number {
  let most = 0;
  for (let i = 0; i < some.length; i++)
    for (let j = 0; j < others.length; j++) most = Math.max(most, overlap(some[i], others[j]));
  return most;
}

/** The largest share of one name's grams that one of the others has. */
export function mostCovered(some: Names, others: Names): number {
  let most = 0;
  for (let i = 0; i < some.length; i++)
    for (let j = 0; j < others.length; j++)
      most = Math.max(most, sharedGrams(some[i], others[j]) / some[i].gramCount);
  return most;
}

export function any(some: Names, test: Test, others: Names): boolean {
  for (let i = 0; i < some.length; i++)
    for (let j = 0; j < others.length; j++) if (test(some[i], others[j])) return true;
  return false;
}

export const equals: Test = (a, b) => a.mask === b.mask && a.key === b.key;

/** The commonest use of `any`, without the cost of a call for each test. */
export function anyEqual(some: Names, others: Names): boolean {
  for (let i = 0; i < some.length; i++)
    for (let j = 0; j < others.length; j++) if (equals(some[i], others[j])) return true;
  return false;
}

export const sameHead: Test = (a, b) => !!(a.mask & b.mask) && a.head === b.head;

const NEGATION = /(?:[非无反不]|(?:^| )(?:non|un|in|im|ir|anti|nicht) ?)$/;

/** As 非金属 does 金属, and inorganic does organic. */
export const negates: Test = (longer, shorter) => {
  const at = mayHold(longer, shorter) ? longer.text.indexOf(shorter.text) : -1;
  if (at <= 0) return false;
  const before = longer.text.slice(0, at);
  return NEGATION.test(before) && !before.endsWith('in ');
};

export const endsWith: Test = (longer, shorter) =>
  mayHold(longer, shorter) && endsInWord(longer.text, shorter.text) && !negates(longer, shorter);

/** As whole words, or as a part of a compound; one character proves too little. */
export const holds: Test = (longer, shorter) =>
  mayHold(longer, shorter) &&
  longer.key.length > shorter.key.length &&
  shorter.key.length > 1 &&
  (shorter.han || shorter.key.length > 4
    ? longer.key.includes(shorter.key)
    : ` ${longer.text} `.includes(` ${shorter.text} `)) &&
  !negates(longer, shorter);

export const startsWith: Test = (longer, shorter) =>
  holds(longer, shorter) && longer.key.startsWith(shorter.key);

export const hasWordsOf: Test = (one, other) => {
  if (one.han && other.han && !mayHold(one, other)) return false;
  for (let i = 0; i < other.stemCount; i++) if (!one.hasStem(other.stemAt(i))) return false;
  return other.stemCount > 0;
};

export const sameWords: Test = (a, b) => hasWordsOf(a, b) && hasWordsOf(b, a);
