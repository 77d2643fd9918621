import type { Concept, Label } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { localName } from '../../core/namespaces.js';
import { isAbbreviation } from '../translation/languages.js';
import { isHan, type Grams } from './grams.js';

/** `piece` is an item of a caption that lists, or a part of a term string. */
export type NameKind = Label['kind'] | 'piece' | 'qualifier' | 'note' | 'translation';

/** One way in which a concept is called. */
export interface Name {
  kind: NameKind;
  /** As the vocabulary writes it. */
  written: string;
  /** Folded and without its qualifier. */
  text: string;
  /** The text without spaces: names with one key are the same name. */
  key: string;
  grams: number[];
  weight: number;
}

/** A concept as the matcher reads it. Whole labels come first among the names. */
export interface IndexedConcept {
  id: number;
  concept: Concept;
  names: Name[];
  /** The grams of all its labels, and the length of that vector. */
  grams: number[];
  norm: number;
}

const MOST_LABELS = 16;
const LONGEST_LABEL = 200;
export const ONLY_HAN = /^[\u4e00-\u9fff]+$/;
const QUALIFIER = /[(（]([^()（）]*)[)）]/g;
// A hyphen parts a Chinese term string but joins a Latin word; 共和 and 和平 list nothing.
const SEPARATOR =
  /[\\、，,;；:：/&—]|--|\s(?:and|und|et|-)\s|(?<=[\u4e00-\u9fff])[-+－＋](?=[\u4e00-\u9fff])|(?<=[\u4e00-\u9fff]{2})(?:及其|以及|(?<![参给赠])与|(?<![埃普])及|(?<![共饱缓调])和(?![平谐]))(?=[\u4e00-\u9fff]{2})/i;

const singular = (word: string): string =>
  word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<![sui])s$|(?<=a)e$/, '');

/** Folded words with one space between them, English plurals made singular. */
export function plain(written: string): string {
  const folded = fold(written);
  if (ONLY_HAN.test(folded)) return folded;
  return folded
    .replace(/['’]s\b/g, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .replace(/[a-z]{4,}/g, singular)
    .trim();
}

export const keyOf = (text: string): string =>
  text.includes(' ') ? text.replaceAll(' ', '') : text;

export const isWhole = ({ kind }: Pick<Name, 'kind'>): boolean =>
  kind !== 'piece' && kind !== 'qualifier' && kind !== 'translation';

/** Whether `head` ends `text` as a word, as 客车 ends 长途客车, or as the end of a compound. */
export function endsInWord(text: string, head: string): boolean {
  if (head.length >= text.length || !text.endsWith(head)) return false;
  return isHan(head.charCodeAt(0)) || head.length > 4 || text.at(-head.length - 1) === ' ';
}

export const SHAPES = 6;

/** A string, a name with a number, one with a qualifier, or a short, a middling or a long one. */
export function shapeOf({ concept, names }: IndexedConcept): number {
  const { text = '', written = '' } = names.at(0) ?? {};
  if (concept.kind === 'compound') return 0;
  if (/\d/.test(written)) return 1;
  if (names.some(({ kind }) => kind === 'qualifier')) return 2;
  const words = isHan(text.charCodeAt(0)) ? Math.ceil(text.length / 2) : text.split(' ').length;
  return 2 + Math.min(3, Math.max(1, words));
}

export function nameOf(written: string, kind: NameKind, grams: Grams, main = written): Name {
  const text = plain(main);
  const list: number[] = [];
  grams.collect(text, list);
  // A list that has grown keeps spare room, and its copy has none.
  return { kind, written, text, key: keyOf(text), grams: list.slice(), weight: 0 };
}

/** The labels in the other side's languages; all of them when the concept has no such label. */
function comparableLabels(concept: Concept, languages: ReadonlySet<string>): Label[] {
  const { labels, notation, iri } = concept;
  if (labels.length === 1) return labels;
  if (!labels.length && !notation && !concept.parts)
    return [{ text: localName(iri), kind: 'pref', language: '' }];
  const written = labels.filter(({ language }) => language !== 'pinyin');
  const shared = written.filter(({ language }) => !language || languages.has(language));
  const named = shared.some((label) => label.language || !isAbbreviation(label));
  const chosen = named && !languages.has('') ? shared : written;
  const preferred = chosen.filter(({ kind }) => kind === 'pref');
  return [...preferred, ...chosen.filter(({ kind }) => kind !== 'pref')].slice(0, MOST_LABELS);
}

function namesOf(concept: Concept, languages: ReadonlySet<string>, grams: Grams): Name[] {
  const wholes: Name[] = [];
  const others: Name[] = [];
  const add = (list: Name[], name: Name): void => {
    if (name.text && !list.some(({ text }) => text === name.text)) list.push(name);
  };
  for (const { text, kind } of comparableLabels(concept, languages)) {
    const numbered = concept.notation && text.startsWith(`${concept.notation} `);
    const written = text.slice(numbered ? concept.notation?.length : 0, LONGEST_LABEL).trim();
    const main = written.replace(QUALIFIER, ' ').trim() || written;
    add(wholes, nameOf(written, kind, grams, main));
    if (kind !== 'pref') continue;
    const pieces = main.split(SEPARATOR);
    if (pieces.length > 1) for (const p of pieces) add(others, nameOf(p.trim(), 'piece', grams));
    if (main === written) continue;
    for (const [, inner] of written.matchAll(QUALIFIER)) {
      add(others, nameOf(inner, 'qualifier', grams));
    }
  }
  return wholes.concat(others);
}

/** Reads a concept. Its weights are set by `weigh`, once every gram has been counted. */
export function indexConcept(
  concept: Concept,
  id: number,
  languages: ReadonlySet<string>,
  grams: Grams
): IndexedConcept {
  const names = namesOf(concept, languages, grams);
  const all = names.length === 1 ? names[0].grams : [...new Set(names.flatMap((n) => n.grams))];
  return { id, concept, names, grams: all, norm: 1 };
}

/** Gives a term string the parts that ckos:coordinationOf names and its label does not. */
export function addParts(indexed: IndexedConcept, parts: readonly IndexedConcept[]): void {
  for (const { names } of parts) {
    if (!names.length || indexed.names.some(({ key }) => key === names[0].key)) continue;
    indexed.names.push({ ...names[0], kind: 'piece' });
    indexed.grams = [...new Set([...indexed.grams, ...names[0].grams])];
  }
}

export function weigh(indexed: IndexedConcept, grams: Grams): IndexedConcept {
  for (const name of indexed.names) name.weight = grams.weigh(name.grams);
  indexed.norm = Math.sqrt(grams.weigh(indexed.grams)) || 1;
  return indexed;
}
