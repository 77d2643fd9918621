import type { Concept, Label } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { labelsOf, plain as withoutMarks } from '../../core/names.js';
import type { ConceptIndex } from '../../core/vocabulary.js';
import { pointersOf } from '../text/pointers.js';
import { keyOf, ONLY_HAN, plain } from '../text/wording.js';
import { anyEqual, Phrasing, type Names } from './phrasing.js';

/** A concept's labels, taken apart for comparing. */
export interface LabelParts {
  /** Preferred labels without their qualifiers. */
  names: Names;
  /** Entry terms, and what a caption gives in brackets as another name. */
  synonyms: Names;
  /** The members of a listing such as 报告会、座谈会、故事会. */
  listed: Names;
  /** The terms of a string such as 环境工程-生物工程. */
  facets: Names;
  /** The names and what they list. */
  subjects: Names;
  qualifiers: readonly string[];
  /** Whether it is named as one person, work or event is: with a year, or in 《》. */
  individual: boolean;
  /** Whether a name has a capital letter after its first word, as proper names do. */
  capitals: boolean;
}

const QUALIFIER = /\s*\(([^()]*)\)/g;
const LISTING = /[、,;]|以及|及其|(?<=..)[与和及](?=..)| (?:and|&|und|et|e) /;
const INDIVIDUAL = /\([^()]*(?<!\d)\d{3,4}(?!\d)[^()]*\)$|^《.+》/;
const CAPITALS = /\p{Ll}.*\P{L}\p{Lu}/u;
const MOST_SYNONYMS = 40;

export const NONE: readonly never[] = [];

/** For keeping: a list that has grown has spare room, and its copy has none. */
export const compact = <Item>(list: readonly Item[]): readonly Item[] =>
  list.length > 0 ? list.slice() : NONE;

const withoutQualifier = (text: string): string => text.replace(QUALIFIER, '') || text;

/** Folded, without its qualifier. Most Chinese labels need only the folding. */
const nameIn = (label: string): string =>
  ONLY_HAN.test(label) ? fold(label) : plain(withoutQualifier(withoutMarks(label)));

const isPreferred = ({ kind, language }: Label): boolean =>
  kind === 'pref' && language !== 'pinyin';

/** A concept without a preferred label goes by its others. */
function namingLabels(concept: Concept): Label[] {
  const { labels, notation } = concept;
  const preferred = labels.every(isPreferred) ? labels : labels.filter(isPreferred);
  if (preferred.length > 0 && !preferred.some(({ text }) => notation && text.startsWith(notation)))
    return preferred;
  const others = preferred.length > 0 ? [] : labelsOf(concept, 'alt');
  return others.length > 0 ? others : labelsOf(concept, 'pref');
}

function phrasings(texts: string[], language: string): Phrasing[] {
  return texts
    .map(plain)
    .filter(Boolean)
    .map((text) => new Phrasing(text, language));
}

function namesIn(labels: Label[]): Phrasing[] {
  const names: Phrasing[] = [];
  for (const { text, language } of labels) {
    const name = nameIn(text);
    if (name) names.push(new Phrasing(name, language));
  }
  return names;
}

export const namesOf = (concept: Concept): Names => compact(namesIn(namingLabels(concept)));

export function partsOf(concept: Concept, names = namesOf(concept)): LabelParts {
  const synonyms: Phrasing[] = [];
  const listed: Phrasing[] = [];
  const facets: Phrasing[] = [];
  const qualifiers: string[] = [];
  let individual = false;
  let capitals = false;
  const joint = concept.kind === 'compound' ? /[\\+—-]/ : /\\/;
  for (const { text: written, language } of namingLabels(concept)) {
    if (ONLY_HAN.test(written) && !LISTING.test(fold(written))) continue;
    const text = withoutMarks(written);
    const name = withoutQualifier(text);
    if (LISTING.test(name)) listed.push(...phrasings(name.split(LISTING), language));
    if (joint.test(name)) facets.push(...phrasings(name.split(joint), language));
    individual ||= INDIVIDUAL.test(text);
    capitals ||= language !== 'de' && CAPITALS.test(written);
    for (const [, inner] of name === text ? [] : text.matchAll(QUALIFIER)) {
      qualifiers.push(inner);
      if (concept.notation) synonyms.push(...phrasings(inner.split('、'), language));
    }
  }
  if (concept.labels.some(({ kind }) => kind === 'alt'))
    synonyms.push(...namesIn(labelsOf(concept, 'alt').slice(0, MOST_SYNONYMS)));
  return {
    names,
    synonyms: compact(synonyms),
    listed: compact(listed),
    facets: compact(facets),
    subjects: listed.length > 0 ? names.concat(listed) : names,
    qualifiers: compact(qualifiers),
    individual,
    capitals
  };
}

/** The subjects that a concept's notes file under it. */
export function notedIn(concept: Concept): Names {
  if (!concept.notes) return NONE;
  const here = pointersOf(concept).filter(({ number }) => number === undefined);
  return compact(
    phrasings(
      here.map(({ subject }) => subject),
      ''
    )
  );
}

export const BY_CAPTION: ConceptIndex = {
  name: 'caption',
  keysOf(concept) {
    const keys = namingLabels(concept).map(({ text }) => keyOf(nameIn(text)));
    return keys.length > 1 ? [...new Set(keys)] : keys;
  }
};

/** Whether a concept bears the other's name, alone or in a listing. */
export function namesOrLists(concept: Concept, other: Concept): boolean {
  return anyEqual(partsOf(concept).subjects, namesOf(other));
}
