import type { Vocabulary } from '../../core/vocabulary.js';
import { sharedInts } from '../../shared-memory.js';
import { append, byHash, type Lexicon } from './lexicon.js';

export const NONE = -1;
/** Every search walks to the top, so an endless chain is cut into lengths. */
const DEEPEST = 24;

/** Places in the vocabulary: each class after its first parent and before that parent's next child. */
export function inTreeOrder({ concepts }: Vocabulary): number[] {
  const all = [...concepts.values()];
  const places = byHash([...concepts.keys()]);
  const children = new Map<string | undefined, number[]>();
  for (const place of places)
    append(
      children,
      all[place].broader?.find((iri) => concepts.has(iri)),
      place
    );
  const ordered = new Set<number>();
  // What the tops do not reach hangs from a cycle.
  for (const start of (children.get(undefined) ?? []).concat(places)) {
    const waiting = [start];
    for (let place; (place = waiting.pop()) !== undefined;) {
      if (ordered.has(place)) continue;
      ordered.add(place);
      for (const child of children.get(all[place].iri) ?? []) waiting.push(child);
    }
  }
  return [...ordered];
}

/** The classes under their first parents. They are numbered by `inTreeOrder`, which cuts cycles. */
export function shapeOf(classes: Lexicon) {
  const concepts = classes.whole();
  const parents = sharedInts(concepts.length).fill(NONE);
  const [depths, fields, sizes] = [0, 0, 0].map(() => sharedInts(concepts.length));
  let extending = 0;
  for (const { id, concept } of concepts) {
    const parent = classes.all(concept.broader)[0]?.id ?? id;
    if (parent < id && depths[parent] < DEEPEST) {
      parents[id] = parent;
      depths[id] = depths[parent] + 1;
    }
    fields[id] = depths[id] > 1 ? fields[parent] : id;
    const stem = concepts[parent].concept.notation?.replace(/\.?0+$/, '');
    if (parent !== id && stem && concept.notation?.startsWith(stem)) extending++;
    for (let node = id; node !== NONE; node = parents[node]) sizes[node]++;
  }
  return { parents, depths, fields, sizes, isClassification: 2 * extending > concepts.length };
}

export class Tree {
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  /** The ancestor just below the top, such as F8 for F830.91. */
  readonly fields: Int32Array;
  /** How many classes each branch holds, its top included. */
  readonly sizes: Int32Array;
  readonly nodeCount: number;
  /** Whether the notations mostly extend their parents', as a classification's do. */
  readonly isClassification: boolean;

  constructor(shape: ReturnType<typeof shapeOf>) {
    this.parents = shape.parents;
    this.depths = shape.depths;
    this.fields = shape.fields;
    this.sizes = shape.sizes;
    this.nodeCount = shape.parents.length;
    this.isClassification = shape.isClassification;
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
