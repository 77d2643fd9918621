import type { Concept, EntryType } from './concept.js';
import type { Vocabulary } from './vocabulary.js';

export interface ClassNumber {
  notation: string;
  entryType?: EntryType;
  span: boolean;
}

// CNKOS 11.5: circled marks are hints for subdividing. NFKC would turn them into digits.
const CIRCLED = /[\u2460-\u2473\u24ea\u2776-\u2793]/g;

/** Reads a class number as schedules print it: `[Q89]`, `{E14}`, `U469.1/.79`, `R-09②`. */
export function parseClassNumber(printed: string): ClassNumber {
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

/** One spelling for each class number: upper case, without dots and `+`, which only aid the eye. */
export const notationKey = (printed: string): string =>
  parseClassNumber(printed).notation.toUpperCase().replace(/[.+]/g, '');

/** Sorts in schedule order: digit by digit, `-` before the digits, a span before its first class. */
export function scheduleKey(notation: string): string {
  const [begin, end] = notation.toUpperCase().split('/');
  return begin.replaceAll('+', '') + (end === undefined ? '!' : ' ');
}

/** Finds the classes of a vocabulary's main table by number. */
export class NotationIndex {
  private readonly asWritten = new Map<string, Concept>();
  private readonly byKey = new Map<string, Concept>();

  constructor(vocabulary: Vocabulary) {
    const numbered = [...vocabulary.concepts.values()].filter((concept) => concept.notation);
    const main = numbered.filter((concept) => concept.scheme === undefined);
    for (const concept of (main.length ? main : numbered).reverse()) {
      this.asWritten.set(concept.notation ?? '', concept);
      this.byKey.set(notationKey(concept.notation ?? ''), concept);
    }
  }

  exact(printed: string): Concept | undefined {
    const { notation } = parseClassNumber(printed);
    return this.asWritten.get(notation) ?? this.byKey.get(notationKey(notation));
  }

  /** The longest class that exists at the start of a built number (CNKOS 11.5). */
  longest(printed: string): Concept | undefined {
    const key = notationKey(printed);
    let found = this.exact(printed);
    for (let end = key.length - 1; !found && end > 0; end--) {
      found = this.byKey.get(key.slice(0, end));
    }
    return found;
  }
}
