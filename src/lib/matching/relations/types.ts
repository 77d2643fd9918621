import { relationsOf, type Pair } from '../../core/pair.js';
import { readFrom, refines, type Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';

/** What the model chooses between. Only a person asserts exactMatch. */
export const TYPES = ['closeMatch', 'broadMatch', 'narrowMatch', 'relatedMatch'] as const;
export type Type = (typeof TYPES)[number];

export type Stated = Pick<Pair, 'forward' | 'backward'>;

/** None for a coarse relation. */
export const typeOf = (relation: Relation): Type | undefined =>
  TYPES.find((type) => type === relation || refines(relation, type));

/** The one type that all the statements allow, read from this side. */
export function agreedType(stated: Stated, side: Side): Type | undefined {
  const relations = relationsOf(stated);
  return relations.length === 1 ? typeOf(readFrom(side, relations[0])) : undefined;
}

/** Named measurements of a pair. Those that are zero are left out. */
export type Features = [name: string, value: number][];
