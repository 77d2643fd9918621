import type { Concept } from './concept.js';

export const SIDES = ['source', 'target'] as const;
export type Side = (typeof SIDES)[number];

export const otherSide = (side: Side): Side => (side === 'source' ? 'target' : 'source');

export const bySide = <T>(make: (side: Side) => T): Record<Side, T> => ({
  source: make('source'),
  target: make('target')
});

/** Concepts by IRI: a Map, or a workspace's table. */
export interface Concepts {
  readonly size: number;
  get(iri: string): Concept | undefined;
  has(iri: string): boolean;
  keys(): Iterable<string>;
  values(): Iterable<Concept>;
}

/** A way to find concepts other than by IRI. Workspaces store the keys under `name`. */
export interface ConceptIndex {
  name: string;
  keysOf(concept: Concept): readonly string[];
}

/** One loaded side. Its triples, understood or not, travel beside it in a Graph. */
export interface Vocabulary {
  /** The main concept scheme, or the concepts' namespace when the file names none. */
  iri: string;
  title: string;
  version?: string;
  /** Whether the file uses CNKOS or OntoThesaurus terms, and not SKOS alone. */
  cnkos: boolean;
  /** Titles of auxiliary tables and other sub-schemes, by IRI. */
  subSchemes: Record<string, string>;
  /** The ckos:facetIdentity of those that have one. Editions stored by early releases lack it. */
  facets?: Record<string, string>;
  concepts: Concepts;
  /** Given when the indexes are stored; see `lookUp`. */
  find?: (index: ConceptIndex, key: string) => Concept[];
}

/** Concepts by each of their keys. */
export function indexBy(
  concepts: Iterable<Concept>,
  keysOf: ConceptIndex['keysOf']
): Map<string, Concept[]> {
  const index = new Map<string, Concept[]>();
  for (const concept of concepts) {
    for (const key of keysOf(concept)) {
      const known = index.get(key);
      if (known) known.push(concept);
      else index.set(key, [concept]);
    }
  }
  return index;
}

/** Finds concepts by the keys of an index: the stored one, or one that is built on first use. */
export function lookUp(vocabulary: Vocabulary, index: ConceptIndex): (key: string) => Concept[] {
  let built: Map<string, Concept[]> | undefined;
  return (key) =>
    vocabulary.find?.(index, key) ??
    (built ??= indexBy(vocabulary.concepts.values(), index.keysOf)).get(key) ??
    [];
}

function reachable(vocabulary: Vocabulary, iri: string, link: 'broader' | 'narrower'): Concept[] {
  const seen = new Set([iri]);
  const found: Concept[] = [];
  for (const current of seen) {
    const concept = vocabulary.concepts.get(current);
    if (!concept) continue;
    if (current !== iri) found.push(concept);
    for (const next of concept[link] ?? []) seen.add(next);
  }
  return found;
}

/** Every concept above this one, nearest first. Safe on cycles and several parents. */
export const ancestors = (vocabulary: Vocabulary, iri: string): Concept[] =>
  reachable(vocabulary, iri, 'broader');

export const descendants = (vocabulary: Vocabulary, iri: string): Concept[] =>
  reachable(vocabulary, iri, 'narrower');

/** One way down from the top to the concept's parent, by first parents. */
export function pathTo(vocabulary: Vocabulary, iri: string): Concept[] {
  const seen = new Set([iri]);
  const path: Concept[] = [];
  let next = vocabulary.concepts.get(iri)?.broader?.[0];
  while (next !== undefined && !seen.has(next)) {
    const parent = vocabulary.concepts.get(next);
    if (!parent) break;
    seen.add(next);
    path.push(parent);
    next = parent.broader?.[0];
  }
  return path.reverse();
}

/** A combination of classes has no parent, and is no main class: it is listed under its first part. */
export function hostOf(
  { broader, notation, parts = [] }: Concept,
  conceptOf: (iri: string) => Concept | undefined
): Concept | undefined {
  return broader?.length || notation
    ? undefined
    : parts.map(conceptOf).find((part) => part?.notation);
}

/** The concepts without a parent, and one from each cycle that none of those reaches. */
export function roots(vocabulary: Vocabulary): Concept[] {
  const { concepts } = vocabulary;
  const found = [...concepts.values()].filter((concept) => !concept.broader?.length);
  const reached = new Set<string>();
  const reach = (start: Concept): void => {
    const waiting = [start.iri];
    for (let iri = waiting.pop(); iri !== undefined; iri = waiting.pop()) {
      if (reached.has(iri)) continue;
      reached.add(iri);
      for (const child of concepts.get(iri)?.narrower ?? []) waiting.push(child);
    }
  };
  found.forEach(reach);
  for (const concept of concepts.values()) {
    if (reached.has(concept.iri)) continue;
    const top = pathTo(vocabulary, concept.iri)[0] ?? concept;
    found.push(top);
    reach(top);
  }
  return found;
}
