import { append } from '../indexes/lexicon.js';
import { FILLERS, sharedStart } from '../text/spelling.js';
import type { IndexedConcept, Name } from '../text/wording.js';

/** One name of a class, as numbered words. */
export interface Caption {
  classId: number;
  name: Name;
  words: number[];
  weight: number;
}

/** A word of the captions, and how nearly it is the word that was asked for. */
export type WordForm = readonly [word: number, likeness: number];

const WORD = /[\u3400-\u9fff]|[^ \u3400-\u9fff]+/g;
const MOST_WORDS = 30;
const STEM = 4;

/** Each Chinese character counts as a word. */
export const wordsOf = (text: string): string[] =>
  (text.match(WORD) ?? []).filter((word) => !FILLERS.has(word));

/** The dictionary spells as Americans do. */
const american = (word: string): string =>
  word
    .replace(/(?<=...)our/, 'or')
    .replace(/(?<=...[iy])s(?=e|ation|ing)/, 'z')
    .replace(/(?<=..[bt])re$/, 'er');

/** Words that differ only in their spelling, or their endings: finance, financial. */
function kinship(one: string, other: string): number {
  const [a, b] = [american(one), american(other)];
  if (a === b) return 1;
  const shared = sharedStart(a, b);
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  if (shorter - shared > (shared > 5 ? 3 : shared - STEM + Number(a[shared] === 'e'))) return 0;
  return longer - shared > 5 ? 0 : 0.55 + (0.4 * shared) / longer;
}

/** The captions word by word, which is how a translation is compared with them. */
export class CaptionWords {
  readonly byClass: Caption[][];
  /** By word: its text, its rarity, and the captions that have it, shortest first. */
  readonly texts: string[] = [];
  readonly weights: number[];
  readonly captions: Caption[][] = [];
  private readonly numbers = new Map<string, number>();
  private readonly byStem = new Map<string, number[]>();
  private readonly forms = new Map<string, WordForm[]>();

  constructor(classes: readonly IndexedConcept[]) {
    this.byClass = classes.map(({ id, names }) =>
      names
        .filter(({ kind }) => kind !== 'qualifier')
        .map((name) => {
          const words = [...new Set(wordsOf(name.text))].slice(0, MOST_WORDS);
          return { classId: id, name, words: words.map((word) => this.number(word)), weight: 0 };
        })
    );
    const all = this.byClass.flat().sort((a, b) => a.words.length - b.words.length);
    for (const caption of all) for (const word of caption.words) this.captions[word].push(caption);
    this.weights = this.captions.map(({ length }) => Math.log((all.length + 50) / length));
    for (const caption of all)
      caption.weight = caption.words.reduce((sum, word) => sum + this.weights[word], 0);
  }

  formsOf(text: string): readonly WordForm[] {
    const kin = this.byStem.get(text.slice(0, STEM));
    if (!kin) return [];
    let forms = this.forms.get(text);
    if (!forms) {
      forms = kin
        .map((word): WordForm => {
          const other = this.texts[word];
          return [word, other === text ? 1 : kinship(text, other)];
        })
        .filter(([, likeness]) => likeness > 0);
      this.forms.set(text, forms);
    }
    return forms;
  }

  private number(text: string): number {
    let word = this.numbers.get(text);
    if (word === undefined) {
      this.numbers.set(text, (word = this.texts.push(text) - 1));
      this.captions.push([]);
      append(this.byStem, text.slice(0, STEM), word);
    }
    return word;
  }
}
