import { localName } from './namespaces.js';
import type { Language } from './phrase.js';

// CNKOS chapter 5
export const CONCEPT_KINDS = [
  'concept',
  'compound',
  'general',
  'person',
  'location',
  'organization',
  'family',
  'title',
  'time',
  'nationality',
  'language',
  'resourceType',
  'mediaFormat'
] as const;
export type ConceptKind = (typeof CONCEPT_KINDS)[number];

// CNKOS 12.1; a regular class has none
export type EntryType = 'alternative' | 'discontinued' | 'indicative' | 'cross';

export interface Label {
  text: string;
  kind: 'pref' | 'alt' | 'hidden';
  /** The primary subtag in lower case (`zh` for zh-Hans), `pinyin`, or empty when untagged. */
  language: string;
}

export interface Note {
  /** The local name of the property: scopeNote, classGuideNote, definition and so on. */
  kind: string;
  text: string;
}

/**
 * What the workbench understands of a concept, as plain data. An empty list is left out. Workspaces
 * store this shape, so a change to it needs a migration.
 */
export interface Concept {
  iri: string;
  kind: ConceptKind;
  labels: Label[];
  /** The class number or span, without the brackets that mark its entry type. */
  notation?: string;
  span?: true;
  entryType?: EntryType;
  /** The auxiliary table or other sub-scheme; left out for the main scheme. */
  scheme?: string;
  notes?: Note[];
  /** These three name concepts of the same vocabulary, and hold whichever way the file said it. */
  broader?: string[];
  narrower?: string[];
  related?: string[];
  /** 族首词, ckos:topConcept. */
  top?: string[];
  /** ckos:coordinationOf. */
  parts?: string[];
  /** ckos:useClassEntry: what replaces a discontinued class. */
  successors?: string[];
  /** ckos:altClassEntryOf: the regular class of an alternative one. */
  regular?: string[];
  /** ckos:combineFrom: the auxiliary tables that it is divided by. */
  combineFrom?: string[];
  sameAs?: string[];
  /** ckos:previousMatch. */
  previous?: string[];
  /** ont:CLC values or a 分类号 column, as they were given. */
  classNumbers?: string[];
  /** Its numbers in other classifications, by the property that gave them. */
  otherNumbers?: Partial<Record<string, string[]>>;
}

export function prefLabel(concept: Concept, language: Language = 'zh'): string {
  let best: Label | undefined;
  let bestRank = -1;
  for (const label of concept.labels) {
    const fit = label.language === language ? 3 : label.language === 'en' ? 2 : 1;
    const rank = label.language === 'pinyin' ? 0 : (label.kind === 'pref' ? 4 : 0) + fit;
    if (rank > bestRank) [best, bestRank] = [label, rank];
  }
  return best?.text ?? (concept.notation ? '' : localName(concept.iri));
}

/** The class number as the schedule prints it: `[Q89]` is alternative, `{E14}` discontinued. */
export function printedNotation({ notation, entryType }: Concept): string {
  if (!notation) return '';
  if (entryType === 'alternative') return `[${notation}]`;
  return entryType === 'discontinued' ? `{${notation}}` : notation;
}

/** The preferred label without the class number that some schemes repeat in it. */
export function caption(concept: Concept, language?: Language): string {
  const label = prefLabel(concept, language);
  const { notation } = concept;
  return notation && label.startsWith(`${notation} `) ? label.slice(notation.length).trim() : label;
}

/** A class is always shown as notation, space, caption. */
export const displayName = (concept: Concept, language?: Language): string =>
  `${printedNotation(concept)} ${caption(concept, language)}`.trim();
