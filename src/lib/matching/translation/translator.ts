import type { Lexicon } from '../indexes/lexicon.js';
import { isHan } from '../text/grams.js';
import { FILLERS } from '../text/spelling.js';
import { plain, type IndexedConcept } from '../text/wording.js';
import { CaptionWords, wordsOf, type WordForm } from './caption-words.js';
import type { Dictionary, Gloss } from './dictionary.js';
import type { LanguageGap } from './languages.js';
import { WordPairs } from './word-pairs.js';

/** A gloss, with the forms that each of its words takes in the captions. */
export interface Sense extends Gloss {
  forms: (readonly WordForm[])[];
}

/** A stretch of a term's name that can be translated. */
export interface Span {
  from: number;
  to: number;
  senses: Sense[];
}

const LONGEST_NAME = 60;
const LONGEST_CHINESE_WORD = 10;
const SHORTEST_IN_COMPOUND = 4;
const MOST_SENSES = 24;
/** A stretch inside a longer word may mean something else there. */
const INSIDE = 0.75;
const MOST_REMEMBERED = 200_000;

/** Where words may lie: anywhere in Chinese; else whole words, or either end of a compound. */
function* stretchesOf(text: string): Generator<[from: number, to: number]> {
  const han = (at: number) => isHan(text.charCodeAt(at));
  const edge = (at: number) =>
    at === 0 || at === text.length || text[at] === ' ' || text[at - 1] === ' ';
  const starts = (at: number) => edge(at) || han(at) || han(at - 1);
  for (let from = 0; from < text.length; from++) {
    if (text[from] === ' ') continue;
    const end = Math.min(text.length, han(from) ? from + LONGEST_CHINESE_WORD : Infinity);
    for (let to = from + 1, inOneWord = true; to <= end; to++) {
      if (text[to - 1] === ' ') inOneWord = false;
      else if (starts(from) && starts(to)) yield [from, to];
      else if (inOneWord && to - from >= SHORTEST_IN_COMPOUND && (starts(from) || starts(to)))
        yield [from, to];
    }
  }
}

/** A number, or a word in letters among Chinese ones, as in Linux加载程序. */
function standsForItself(text: string, from: number, to: number): boolean {
  if (/[a-z\d]/.test(text.charAt(from - 1) + text.charAt(to))) return false;
  const piece = text.slice(from, to);
  return /^\d+$/.test(piece) || (/^[a-z\d]+$/.test(piece) && /[\u3400-\u9fff]/.test(text));
}

/** Puts the words of terms into the language of the classes. */
export class Translator {
  readonly captionWords: CaptionWords;
  readonly wordPairs: WordPairs;
  private readonly remembered = new Map<string, Sense[]>();

  constructor(
    readonly gap: LanguageGap,
    readonly dictionary: Dictionary | undefined,
    terms: Lexicon,
    classes: Lexicon
  ) {
    this.captionWords = new CaptionWords(classes.whole());
    this.wordPairs = new WordPairs(
      gap,
      classes
        .whole()
        .concat(terms.whole())
        .map(({ concept }) => concept),
      terms.whole().filter(({ concept }) => gap.isForeign(concept))
    );
  }

  /** Every stretch of a plain text with a sense that some caption has, and overlapping ones too. */
  spansOf(text: string, captionsOf?: (term: number) => string[][]): Span[] {
    const spans: Span[] = [];
    for (const [from, to] of stretchesOf(text.slice(0, LONGEST_NAME))) {
      const piece = text.slice(from, to);
      if (FILLERS.has(piece)) continue;
      const senses = [
        ...this.usable(standsForItself(text, from, to) ? [{ text: piece, weight: 1 }] : []),
        ...this.dictionarySenses(piece),
        ...this.usable(this.wordPairs.glosses(piece, captionsOf))
      ];
      if (senses.length) spans.push({ from, to, senses });
    }
    return spans.map((span) => {
      const inside = spans.some((o) => o !== span && o.from <= span.from && o.to >= span.to);
      const doubt = inside && isHan(text.charCodeAt(span.from)) && span.to - span.from === 1;
      if (!doubt) return span;
      const senses = span.senses.map((sense) => ({ ...sense, weight: INSIDE * sense.weight }));
      return { ...span, senses };
    });
  }

  /** A foreign term's likeliest translation, for the signals that compare grams. */
  wordForWord(term: IndexedConcept): string | undefined {
    if (!term.names.length || !this.gap.isForeign(term.concept)) return undefined;
    const words: string[] = [];
    let reached = 0;
    const spans = this.spansOf(term.names[0].text).sort((a, b) => a.from - b.from || b.to - a.to);
    for (const { from, to, senses } of spans) {
      if (from < reached) continue;
      reached = to;
      words.push((senses.find(({ forms }) => forms.every((f) => f.length)) ?? senses[0]).text);
    }
    return words.join(' ');
  }

  private dictionarySenses(piece: string): Sense[] {
    let senses = this.remembered.get(piece);
    if (!senses) {
      senses = this.usable(this.dictionary?.(piece) ?? []);
      if (this.remembered.size === MOST_REMEMBERED) this.remembered.clear();
      this.remembered.set(piece, senses);
    }
    return senses;
  }

  private usable(glosses: readonly Gloss[]): Sense[] {
    const senses = glosses.map((gloss) => ({
      ...gloss,
      forms: wordsOf(plain(gloss.text)).map((word) => this.captionWords.formsOf(word))
    }));
    return senses.filter(({ forms }) => forms.some(({ length }) => length)).slice(0, MOST_SENSES);
  }
}
