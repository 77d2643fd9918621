import { mix } from '../random.js';
import { isHan } from '../text/grams.js';
import { stemsOf } from '../text/spelling.js';
import { endsInWord, keyOf } from '../text/wording.js';

/** One name of a concept, folded, with what is worked out from it when it is first compared. */
export class Phrasing {
  /** The text without spaces: phrasings with one key are the same name. */
  readonly key: string;
  readonly han: boolean;
  private ownGrams?: number[];
  private ownStems?: string[];

  constructor(
    readonly text: string,
    readonly language: string
  ) {
    this.key = keyOf(text);
    this.han = isHan(text.charCodeAt(0)) || isHan(text.charCodeAt(text.length - 1));
  }

  /** Sorted hashes: of single characters and pairs in Chinese, otherwise of three letters. */
  get grams(): number[] {
    if (this.ownGrams) return this.ownGrams;
    const text = this.han ? this.key : ` ${this.text} `;
    const grams: number[] = [];
    for (let i = 0; i < text.length; i++) {
      const one = mix(1, text.charCodeAt(i));
      const two = mix(one, text.charCodeAt(i + 1));
      if (this.han) grams.push(one >> 2);
      if (this.han && i + 1 < text.length) grams.push(two >> 2);
      if (!this.han && i + 2 < text.length) grams.push(mix(two, text.charCodeAt(i + 2)) >> 2);
    }
    return (this.ownGrams = grams.sort((a, b) => a - b));
  }

  /** Words without what varies between spellings; in Chinese, characters. */
  get stems(): string[] {
    return (this.ownStems ??= this.han ? [...this.key] : stemsOf(this.text));
  }

  /** The last word, which in Chinese is taken to be two characters. */
  get head(): string {
    return this.han ? this.key.slice(-2) : this.text.slice(this.text.lastIndexOf(' ') + 1);
  }

  get opening(): string {
    return this.han ? this.key.slice(0, 2) : this.text.split(' ', 1)[0];
  }
}

export type Names = readonly Phrasing[];
export type Test = (one: Phrasing, other: Phrasing) => boolean;

export function sharedGrams({ grams: a }: Phrasing, { grams: b }: Phrasing): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else {
      shared++;
      i++;
      j++;
    }
  }
  return shared;
}

export const overlap = (a: Phrasing, b: Phrasing): number =>
  (2 * sharedGrams(a, b)) / (a.grams.length + b.grams.length);

export function best(some: Names, others: Names, measure = overlap): number {
  let most = 0;
  for (const one of some) for (const other of others) most = Math.max(most, measure(one, other));
  return most;
}

export function any(some: Names, test: Test, others: Names): boolean {
  for (const one of some) for (const other of others) if (test(one, other)) return true;
  return false;
}

export const equals: Test = (a, b) => a.key === b.key;

const NEGATION = /(?:[非无反不]|(?:^| )(?:non|un|in|im|ir|anti|nicht) ?)$/;

/** As 非金属 does 金属, and inorganic does organic. */
export const negates: Test = ({ text }, shorter) => {
  const at = text.indexOf(shorter.text);
  const before = text.slice(0, Math.max(0, at));
  return at > 0 && NEGATION.test(before) && !before.endsWith('in ');
};

export const endsWith: Test = (longer, shorter) =>
  endsInWord(longer.text, shorter.text) && !negates(longer, shorter);

/** As whole words, or as a part of a compound; one character proves too little. */
export const holds: Test = (longer, shorter) =>
  longer.key.length > shorter.key.length &&
  shorter.key.length > 1 &&
  (shorter.han || shorter.key.length > 4
    ? longer.key.includes(shorter.key)
    : ` ${longer.text} `.includes(` ${shorter.text} `)) &&
  !negates(longer, shorter);

export const startsWith: Test = (longer, shorter) =>
  longer.key.startsWith(shorter.key) && holds(longer, shorter);

export const hasWordsOf: Test = (one, other) =>
  other.stems.length > 0 && other.stems.every((stem) => one.stems.includes(stem));
