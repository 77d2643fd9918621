import type { Concept } from '../../core/concept.js';
import type { Pair } from '../../core/pair.js';
import type { Statement } from '../../core/statement.js';
import type { Side } from '../../core/vocabulary.js';

export interface Waiver {
  reason: string;
  author: string;
  date: string;
  /** The key of the pair whose next change ends the waiver. */
  pair?: string;
}

/** Everything that an action can change and an undo restore, with what each is keyed by. */
export interface Records {
  /** By pairKey, which holds the two ends. */
  pair: Omit<Pair, 'source' | 'target'>;
  /** By side: the edition in use. */
  edition: number;
  /** By subject, relation and object: a mapping that is not between the two sides. */
  outside: Statement & { statedIn?: Side };
  /** By findingId. */
  waiver: Waiver;
  /** By IRI: a ckos:CompoundConcept made for a combined mapping. */
  compound: { side: Side; concept: Concept };
  /** By new and old IRI: a confirmed ckos:previousMatch. */
  succession: { side: Side; successor: string; old: string };
  /** By the IRI of a class: who works on its subtree. */
  assignment: string;
}

export type RecordKind = keyof Records;

export const outsideKey = ({ subject, relation, object }: Statement): string =>
  `${subject}\n${relation}\n${object}`;

export const encodePair = (pair: Pair): string =>
  JSON.stringify({ ...pair, source: undefined, target: undefined });

export function endsOf(key: string): { source: string; target: string } {
  const cut = key.indexOf('\n');
  return { source: key.slice(0, cut), target: key.slice(cut + 1) };
}

export const decodePair = (key: string, value: string): Pair =>
  Object.assign(endsOf(key), JSON.parse(value) as Records['pair']);
