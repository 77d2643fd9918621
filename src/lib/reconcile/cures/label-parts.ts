import type { Concept } from '../../core/concept.js';
import { labelsOf, plain } from '../names.js';

/** A concept's labels, taken apart for comparing. */
export interface LabelParts {
  /** Preferred labels without their qualifiers. */
  names: string[];
  /** Entry terms, and what a caption gives in brackets as another name. */
  synonyms: string[];
  /** The members of a listing such as 报告会、座谈会、故事会. */
  listed: string[];
  /** The terms of a string such as 环境工程-生物工程. */
  facets: string[];
  /** Whether it is named as one person, work or event is: with a year, or in 《》. */
  individual: boolean;
}

const QUALIFIER = /\s*\(([^()]*)\)/g;
const LISTING = /[、,;]|以及|及其|(?<=..)[与和及](?=..)| (?:and|&|und|et|e) /;
const INDIVIDUAL = /\([^()]*(?<!\d)\d{3,4}(?!\d)[^()]*\)$|^《.+》/;

const tidy = (text: string): string => text.replace(/["'“”‘’《》]/g, '').trim();
const split = (text: string, at: RegExp): string[] => {
  const parts = text.split(at).map(tidy).filter(Boolean);
  return parts.length > 1 ? parts : [];
};

const taken = new WeakMap<Concept, LabelParts>();

export function partsOf(concept: Concept): LabelParts {
  const known = taken.get(concept);
  if (known) return known;
  const parts: LabelParts = { names: [], synonyms: [], listed: [], facets: [], individual: false };
  for (const label of labelsOf(concept, 'pref')) {
    const text = plain(label.text);
    const name = tidy(text.replace(QUALIFIER, '')) || text;
    parts.names.push(name);
    parts.listed.push(...split(name, LISTING));
    parts.facets.push(...split(name, concept.kind === 'compound' ? /[\\+—-]/ : /\\/));
    parts.individual ||= INDIVIDUAL.test(text);
    if (!concept.notation) continue;
    for (const [, inner] of text.matchAll(QUALIFIER)) parts.synonyms.push(...inner.split('、'));
  }
  for (const label of labelsOf(concept, 'alt')) parts.synonyms.push(tidy(plain(label.text)));
  taken.set(concept, parts);
  return parts;
}

export const shares = (some: readonly string[], others: readonly string[]): boolean =>
  some.some((text) => others.includes(text));

const LATIN = /[a-z]/;

/** Where a longer text holds a shorter one as whole words; one character proves too little. */
export function place(longer: string, shorter: string): 'end' | 'inside' | undefined {
  if (shorter.length < 2 || longer.length <= shorter.length) return undefined;
  const start = longer.lastIndexOf(shorter);
  if (start < 0) return undefined;
  const end = start + shorter.length;
  const cuts = (at: number): boolean =>
    LATIN.test(longer[at - 1] ?? '') && LATIN.test(longer[at] ?? '');
  if (cuts(start) || cuts(end)) return undefined;
  return end === longer.length ? 'end' : 'inside';
}

export const anyHolds = (
  longer: readonly string[],
  shorter: readonly string[],
  where?: 'end'
): boolean =>
  longer.some((text) =>
    shorter.some((part) => (where ? place(text, part) === where : !!place(text, part)))
  );
