import type { Concept, Label } from '../../core/concept.js';
import { labelsOf, plain as withoutMarks } from '../../core/names.js';
import type { ConceptIndex } from '../../core/vocabulary.js';
import { pointersOf } from '../text/pointers.js';
import { keyOf, plain } from '../text/wording.js';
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

/** A concept without a preferred label goes by its others. */
function namingLabels(concept: Concept): Label[] {
  const others = concept.labels.some(({ kind }) => kind === 'pref') ? [] : labelsOf(concept, 'alt');
  return others.length > 0 ? others : labelsOf(concept, 'pref');
}

function phrasings(texts: string[], language: string): Phrasing[] {
  return texts.map(plain).flatMap((text) => (text ? new Phrasing(text, language) : []));
}

function takeApart(concept: Concept): LabelParts {
  const parts: LabelParts = {
    names: [],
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
    parts.names.push(...phrasings([name], language));
    parts.listed.push(...split(LISTING));
    parts.facets.push(...split(concept.kind === 'compound' ? /[\\+—-]/ : /\\/));
    parts.individual ||= INDIVIDUAL.test(text);
    parts.capitals ||= language !== 'de' && CAPITALS.test(written);
    for (const [, inner] of name === text ? [] : text.matchAll(QUALIFIER)) {
      parts.qualifiers.push(inner);
      if (concept.notation) parts.synonyms.push(...phrasings(inner.split('、'), language));
    }
  }
  for (const { text, language } of labelsOf(concept, 'alt').slice(0, MOST_SYNONYMS))
    parts.synonyms.push(...phrasings([withoutQualifier(withoutMarks(text))], language));
  for (const { subject, number } of pointersOf(concept))
    if (number === undefined) parts.noted.push(...phrasings([subject], ''));
  return parts;
}

// Bounded, as the matcher holds every concept and asks about each.
const REMEMBERED = 10_000;
let taken = new WeakMap<Concept, LabelParts>();
let count = 0;

export function partsOf(concept: Concept): LabelParts {
  let parts = taken.get(concept);
  if (parts) return parts;
  if (++count % REMEMBERED === 0) taken = new WeakMap();
  taken.set(concept, (parts = takeApart(concept)));
  return parts;
}

export const BY_CAPTION: ConceptIndex = {
  name: 'caption',
  keysOf: (concept) => [
    ...new Set(
      namingLabels(concept).map(({ text }) => keyOf(plain(withoutQualifier(withoutMarks(text)))))
    )
  ]
};

/** Whether a concept bears the other's name, alone or in a listing. */
export function namesOrLists(concept: Concept, other: Concept): boolean {
  const { names, listed } = partsOf(concept);
  return any([...names, ...listed], equals, partsOf(other).names);
}
