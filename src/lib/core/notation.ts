import type { Concept, EntryType } from './concept.js';
import { lookUp, type ConceptIndex, type Vocabulary } from './vocabulary.js';

export interface ClassNumber {
  notation: string;
  entryType?: EntryType;
  span: boolean;
}

// CNKOS 11.5: circled marks are hints for subdividing. NFKC would turn them into digits.
export const CIRCLED = /[\u2460-\u2473\u24ea\u2776-\u2793]/g;

const PLAIN = /^[\w.+-]*$/;

/** Reads a class number as schedules print it: `[Q89]`, `{E14}`, `U469.1/.79`, `R-09②`. */
export function parseClassNumber(printed: string): ClassNumber {
  if (PLAIN.test(printed)) return { notation: printed, span: false };
  const text = printed
    .replace(CIRCLED, '')
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, '');
  const marked = /^\[(.+)\]$|^\{(.+)\}$/.exec(text);
  const notation = marked ? (marked[1] ?? marked[2]) : text;
  const span = notation.includes('/');
  if (!marked) return { notation, span };
  return { notation, span, entryType: marked[1] ? 'alternative' : 'discontinued' };
}

/** The number with the spaces that belong to it, as those of `AN 70000` do. */
export function spacedNotation(printed: string): string {
  const { notation } = parseClassNumber(printed);
  const spaced = printed.trim().replace(/\s+/g, ' ');
  return spaced.length > notation.length &&
    spaced.replaceAll(' ', '') === notation &&
    !notation.includes('/')
    ? spaced
    : notation;
}

/** One spelling for each class number: upper case, without dots and `+`, which only aid the eye. */
export const notationKey = (printed: string): string =>
  parseClassNumber(printed).notation.toUpperCase().replace(/[.+]/g, '');

/** Sorts in schedule order: digit by digit, `-` before the digits, a span before its first class. */
export function scheduleKey(notation: string): string {
  const [begin, end] = notation.toUpperCase().replaceAll(' ', '').split('/');
  return begin.replaceAll('+', '') + (end === undefined ? '!' : ' ');
}

export const BY_NUMBER: ConceptIndex = {
  name: 'number',
  keysOf: ({ notation }) => (notation ? [notationKey(notation)] : [])
};

const inMainTable = ({ notation, scheme }: Concept): boolean => !!notation && scheme === undefined;

/** Finds the classes of a vocabulary's main table by number, or of any table if it has none. */
export class NotationIndex {
  private readonly numbered: (key: string) => Concept[];
  private hasMainTable?: boolean;

  constructor(private readonly vocabulary: Vocabulary) {
    this.numbered = lookUp(vocabulary, BY_NUMBER);
  }

  exact(printed: string): Concept | undefined {
    const { notation } = parseClassNumber(printed);
    const found = this.withKey(notationKey(notation));
    return found.find((concept) => concept.notation?.replaceAll(' ', '') === notation) ?? found[0];
  }

  /** The longest class that exists at the start of a built number (CNKOS 11.5). */
  longest(printed: string): Concept | undefined {
    const key = notationKey(printed);
    let found = this.exact(printed);
    for (let end = key.length - 1; !found && end > 0; end--) {
      found = this.withKey(key.slice(0, end))[0];
    }
    return found;
  }

  private withKey(key: string): Concept[] {
    const found = this.numbered(key);
    const main = found.filter(inMainTable);
    if (main.length > 0 || found.length === 0) return main;
    this.hasMainTable ??= this.someInMainTable();
    return this.hasMainTable ? [] : found;
  }

  private someInMainTable(): boolean {
    for (const concept of this.vocabulary.concepts.values()) if (inMainTable(concept)) return true;
    return false;
  }
}

const SPAN = /^([A-Z]*)([-.+\d]*)\/([A-Z]*)([-.+\d]*)$/i;

/** The first and last class of a span (CNKOS 12.4): `U469.1/.79` runs from U469.1 to U469.79. */
export function spanEnds(notation: string): [begin: string, end: string] | undefined {
  const found = SPAN.exec(notation);
  if (!found) return undefined;
  const [, letters, first, endLetters, last] = found;
  const begin = letters + first;
  if (!begin || !(endLetters + last)) return undefined;
  // The two ends of a span are alike; `MED/17` and `01/A1` are plain class numbers.
  if ((!first && last) || (!letters && endLetters)) return undefined;
  if (endLetters) return [begin, endLetters + last];
  if (/^[-.+]/.test(last)) {
    const mark = begin.lastIndexOf(last[0]);
    return [begin, (mark < 0 ? begin : begin.slice(0, mark)) + last];
  }
  // `B302/305` repeats every digit; `K833/7` only the ones that change.
  const shortened = last.length < first.length && !(last[0] === first[0] && last > first);
  return [begin, (shortened ? begin.slice(0, -last.length) : letters) + last];
}

/** Whether a class number lies in a span, below its last class included. */
export function isWithinSpan(notation: string, [begin, end]: [string, string]): boolean {
  const [key, first, last] = [notation, begin, end].map(notationKey);
  return key >= first && (key <= last || key.startsWith(last));
}
