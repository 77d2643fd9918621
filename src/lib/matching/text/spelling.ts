import levenshtein from 'fast-levenshtein';

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const SURROGATE = /[\ud800-\udbff]/;

// fast-levenshtein counts UTF-16 units, so each astral character becomes one private one.
const single = (character: string): string =>
  String.fromCharCode(0xe000 + ((character.codePointAt(0) ?? 0) % 0x1900));

/** One less the edit distance for each character of the longer text. */
export function likeness(a: string, b: string): number {
  if (SURROGATE.test(a)) a = a.replace(ASTRAL, single);
  if (SURROGATE.test(b)) b = b.replace(ASTRAL, single);
  return 1 - levenshtein.get(a, b) / Math.max(a.length, b.length, 1);
}

export function sharedEnd(a: string, b: string): number {
  let length = 0;
  const most = Math.min(a.length, b.length);
  while (
    length < most &&
    a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)
  )
    length++;
  return length;
}

export function sharedStart(a: string, b: string): number {
  let length = 0;
  const most = Math.min(a.length, b.length);
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

export const FILLERS = new Set('of the and for in der die das und de la le du des di'.split(' '));
const ENDING = /(?<=.{4})(?:ische?[mnr]?|i[ck]um|ical|i[ck][ao]?|ique|[ei]an|al|e)$/;
const VARIANTS: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/c/g, 'k'],
  [/z/g, 's'],
  [/y/g, 'i'],
  [/our$/, 'or'],
  [/(?<=..)[aeiou]{2,}/g, 'e'],
  [/([a-hj-z])\1/g, '$1']
];

/** A word without what varies between spellings and kindred languages: organisation, Organization. */
const stemOf = (word: string): string =>
  word.length < 5
    ? word
    : VARIANTS.reduce((stem, [from, to]) => stem.replace(from, to), word.replace(ENDING, ''));

/** The stems of a plain text in Latin letters, in a fixed order. */
export const stemsOf = (text: string): string[] =>
  text
    .split(' ')
    .filter((word) => !FILLERS.has(word))
    .map(stemOf)
    .sort();
