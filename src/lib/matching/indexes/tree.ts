import type { Concept } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { append, byHash, type Lexicon } from './lexicon.js';

export const NONE = -1;
/** Every search walks to the top, so an endless chain is cut into lengths. */
const DEEPEST = 24;

/** Each class after its first parent and before that parent's next child, so branches lie together. */
export function inTreeOrder({ concepts }: Vocabulary): Concept[] {
  const all = byHash(concepts.values());
  const children = new Map<string | undefined, Concept[]>();
  for (const concept of all)
    append(
      children,
      concept.broader?.find((iri) => concepts.has(iri)),
      concept
    );
  const ordered = new Set<Concept>();
  // What the tops do not reach hangs from a cycle.
  for (const start of (children.get(undefined) ?? []).concat(all)) {
    const waiting = [start];
    for (let concept; (concept = waiting.pop());) {
      if (ordered.has(concept)) continue;
      ordered.add(concept);
      for (const child of children.get(concept.iri) ?? []) waiting.push(child);
    }
  }
  return [...ordered];
}

/** The classes under their first parents. They are numbered by `inTreeOrder`, which cuts cycles. */
export class Tree {
  readonly parents: Int32Array;
  readonly depths: Uint8Array;
  /** The ancestor just below the top, such as F8 for F830.91. */
  readonly fields: Int32Array;
  /** How many classes each branch holds, its top included. */
  readonly sizes: Int32Array;
  /** Classes with one caption, such as every 后方勤务, share a further node after the classes. */
  readonly namesakes: Int32Array;
  readonly nodeCount: number;
  /** Whether the notations mostly extend their parents', as a classification's do. */
  readonly isClassification: boolean;

  constructor(classes: Lexicon) {
    const { concepts } = classes;
    this.parents = new Int32Array(concepts.length).fill(NONE);
    this.depths = new Uint8Array(concepts.length);
    this.fields = new Int32Array(concepts.length);
    let extending = 0;
    this.sizes = new Int32Array(concepts.length);
    const byCaption = new Map<string, number[]>();
    for (const { id, concept, names } of concepts) {
      const parent = classes.all(concept.broader)[0]?.id ?? id;
      if (parent < id && this.depths[parent] < DEEPEST) {
        this.parents[id] = parent;
        this.depths[id] = this.depths[parent] + 1;
      }
      this.fields[id] = this.depths[id] > 1 ? this.fields[parent] : id;
      const stem = concepts[parent].concept.notation?.replace(/\.?0+$/, '');
      if (parent !== id && stem && concept.notation?.startsWith(stem)) extending++;
      for (let node = id; node !== NONE; node = this.parents[node]) this.sizes[node]++;
      if (names.length) append(byCaption, names[0].key, id);
    }
    this.isClassification = 2 * extending > concepts.length;
    this.namesakes = new Int32Array(concepts.length).fill(NONE);
    let next = concepts.length;
    for (const ids of byCaption.values()) {
      if (ids.length < 2) continue;
      for (const id of ids) this.namesakes[id] = next;
      next++;
    }
    this.nodeCount = next;
  }

  /** Whether `id` is `branch` or lies under it. */
  within(id: number, branch: number): boolean {
    while (id !== NONE && id !== branch) id = this.parents[id];
    return id === branch;
  }

  topOf(id: number): number {
    while (this.parents[id] !== NONE) id = this.parents[id];
    return id;
  }
}
