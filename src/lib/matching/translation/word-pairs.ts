import type { Concept } from '../../core/concept.js';
import { append } from '../indexes/lexicon.js';
import { isHan } from '../text/grams.js';
import { FILLERS } from '../text/spelling.js';
import { plain, type IndexedConcept } from '../text/wording.js';
import { wordsOf } from './caption-words.js';
import type { Gloss } from './dictionary.js';
import { writtenLabels, type LanguageGap } from './languages.js';

const MOST_EXAMPLES = 40;
const MOST_LOOKED_AT = 3000;
const MOST_GLOSSES = 4;
/** Words that come nearly as often as the commonest belong to one gloss: labour market. */
const TOGETHER = 0.7;
const LEAST_WEIGHT = 0.12;

/** The words of a text; for Chinese, every run of one to three characters. */
function piecesOf(text: string): Set<string> {
  const pieces = new Set<string>();
  for (const word of text.split(' ')) {
    if (!isHan(word.charCodeAt(0))) pieces.add(word);
    else {
      for (let from = 0; from < word.length; from++)
        for (let to = from + 1; to <= from + 3; to++) pieces.add(word.slice(from, to));
    }
  }
  for (const piece of pieces) if (FILLERS.has(piece)) pieces.delete(piece);
  return pieces;
}

const joined = (words: readonly string[]): string =>
  words.join(isHan(words[0].charCodeAt(0)) ? '' : ' ');

/** The words that keep coming up in these translations of texts that share a piece. */
function commonTo(translations: readonly (readonly string[])[]): Gloss[] {
  const counts = new Map<string, number>();
  for (const words of translations)
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const ranked = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_GLOSSES);
  const gloss = (text: string, count: number): Gloss => ({
    text,
    weight: Math.sqrt(count / (translations.length + 1)),
    learnt: true
  });
  const glosses = ranked.map(([word, count]) => gloss(word, count));
  const together = ranked.filter(([, count]) => count >= TOGETHER * ranked[0][1]);
  if (together.length > 1) {
    // In the order of the first translation, and ahead of its single words.
    const words = [...counts.keys()].filter((word) => together.some(([one]) => one === word));
    for (const one of glosses) one.weight *= TOGETHER;
    glosses.unshift(gloss(joined(words), together[together.length - 1][1]));
  }
  return glosses.filter(({ weight }) => weight ** 2 >= LEAST_WEIGHT);
}

/** Learns which words translate which, from bilingual labels and from the mappings made so far. */
export class WordPairs {
  bilingualLabels = 0;
  private readonly labelled = new Map<string, string[][]>();
  private readonly terms = new Map<string, number[]>();

  constructor(gap: LanguageGap, concepts: readonly Concept[], foreign: readonly IndexedConcept[]) {
    for (const concept of concepts) {
      const preferred = writtenLabels(concept).filter(({ kind }) => kind === 'pref');
      const understood = preferred.find((label) => gap.isUnderstood(label));
      const others = preferred.filter((label) => !gap.isUnderstood(label));
      if (!understood || !others.length) continue;
      this.bilingualLabels++;
      const words = wordsOf(plain(understood.text));
      for (const { text } of others)
        for (const piece of piecesOf(plain(text))) append(this.labelled, piece, words);
    }
    for (const { id, names } of foreign)
      for (const piece of piecesOf(names[0]?.text ?? '')) append(this.terms, piece, id);
  }

  /** `captionsOf` gives the words of each class that a term is mapped to now. */
  glosses(piece: string, captionsOf?: (term: number) => string[][]): Gloss[] {
    const translations = this.labelled.get(piece)?.slice(0, MOST_EXAMPLES) ?? [];
    for (const term of (captionsOf && this.terms.get(piece)?.slice(0, MOST_LOOKED_AT)) ?? []) {
      if (translations.length >= MOST_EXAMPLES) break;
      translations.push(...(captionsOf?.(term) ?? []));
    }
    return translations.length ? commonTo(translations) : [];
  }
}
