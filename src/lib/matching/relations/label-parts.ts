import type { Concept, Label } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { labelsOf, plain as withoutMarks } from '../../core/names.js';
import type { ConceptIndex } from '../../core/vocabulary.js';
import { pointersOf } from '../text/pointers.js';
import { keyOf, ONLY_HAN, plain } from '../text/wording.js';
import { any, equals, Phrasing } from './phrasing.js';

/** A concept's labels, taken apart for comparing. */
export interface LabelParts {
  /** Preferred labels without their qualifiers. */
  names: Phrasing[];
  /** Entry terms, and what a caption gives in brackets as another name. */
  synonyms: Phrasing[];
  /** The members of a listing such as 报告会、座谈会、故事会. */
  listed: Phrasing[];
  /** The terms of a string such as 环境工程-生物工程. */
  facets: Phrasing[];
  /** The subjects that a note files here. */
  noted: Phrasing[];
  qualifiers: string[];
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

const withoutQualifier = (text: string): string => text.replace(QUALIFIER, '') || text;

/** Folded, without its qualifier. Most Chinese labels need only the folding. */
const nameIn = (label: string): string =>
  ONLY_HAN.test(label) ? fold(label) : plain(withoutQualifier(withoutMarks(label)));

/** A concept without a preferred label goes by its others. */
function namingLabels(concept: Concept): Label[] {
  const { labels, notation } = concept;
  const preferred = labels.filter(({ kind, language }) => kind === 'pref' && language !== 'pinyin');
  if (preferred.length > 0 && !preferred.some(({ text }) => notation && text.startsWith(notation)))
    return preferred;
  const others = preferred.length > 0 ? [] : labelsOf(concept, 'alt');
  return others.length > 0 ? others : labelsOf(concept, 'pref');
}

function phrasings(texts: string[], language: string): Phrasing[] {
  return texts.map(plain).flatMap((text) => (text ? new Phrasing(text, language) : []));
}

function namesIn(labels: Label[]): Phrasing[] {
  const names: Phrasing[] = [];
  for (const { text, language } of labels) {
    const name = nameIn(text);
    if (name) names.push(new Phrasing(name, language));
  }
  return names;
}

function takeApart(concept: Concept): LabelParts {
  const parts: LabelParts = {
    names: namesOf(concept),
    synonyms: [],
    listed: [],
    facets: [],
    noted: [],
    qualifiers: [],
    individual: false,
    capitals: false
  };
  for (const { text: written, language } of namingLabels(concept)) {
    const text = withoutMarks(written);
    const name = withoutQualifier(text);
    const split = (at: RegExp) => (at.test(name) ? phrasings(name.split(at), language) : []);
    parts.listed.push(...split(LISTING));
    parts.facets.push(...split(concept.kind === 'compound' ? /[\\+—-]/ : /\\/));
    parts.individual ||= INDIVIDUAL.test(text);
    parts.capitals ||= language !== 'de' && CAPITALS.test(written);
    for (const [, inner] of name === text ? [] : text.matchAll(QUALIFIER)) {
      parts.qualifiers.push(inner);
      if (concept.notation) parts.synonyms.push(...phrasings(inner.split('、'), language));
    }
  }
  parts.synonyms.push(...namesIn(labelsOf(concept, 'alt').slice(0, MOST_SYNONYMS)));
  for (const { subject, number } of pointersOf(concept))
    if (number === undefined) parts.noted.push(...phrasings([subject], ''));
  return parts;
}

// Bounded, as the matcher holds every concept and asks about each.
const REMEMBERED = 12_000;

function remembering<Value>(make: (concept: Concept) => Value): (concept: Concept) => Value {
  const known = new Map<Concept, Value>();
  return (concept) => {
    let value = known.get(concept);
    if (value) return value;
    if (known.size >= REMEMBERED) known.clear();
    known.set(concept, (value = make(concept)));
    return value;
  };
}

/** All that is asked of a neighbour or a rival. */
export const namesOf = remembering((concept) => namesIn(namingLabels(concept)));

export const partsOf = remembering(takeApart);

export const BY_CAPTION: ConceptIndex = {
  name: 'caption',
  keysOf(concept) {
    const keys = namingLabels(concept).map(({ text }) => keyOf(nameIn(text)));
    return keys.length > 1 ? [...new Set(keys)] : keys;
  }
};

/** Whether a concept bears the other's name, alone or in a listing. */
export function namesOrLists(concept: Concept, other: Concept): boolean {
  const { names, listed } = partsOf(concept);
  return any([...names, ...listed], equals, partsOf(other).names);
}
