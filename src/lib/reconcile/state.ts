import type { Alignment } from '../core/alignment.js';
import { isMapped, isNoMatch, relationsOf, type Pair } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { finest, inverse, isCoarse, RELATIONS, type Relation } from '../core/relations.js';
import type { Stated } from '../matching/relations/types.js';

export const PAIR_STATES = ['reciprocal', 'one-way', 'uneven', 'conflict', 'dangling'] as const;
export type PairState = (typeof PAIR_STATES)[number];

export type { Stated };

/** Lists also hold the pairs that map nothing. */
export const LISTED_STATES = [...PAIR_STATES, 'no-match', 'rejected'] as const;

export type ListedState = (typeof LISTED_STATES)[number];

export const STATE_NAMES: Record<ListedState, Phrase> = {
  reciprocal: phrase('Reciprocal', '双向一致'),
  conflict: phrase('Conflict', '映射冲突'),
  'one-way': phrase('One-way', '单向映射'),
  uneven: phrase('Uneven', '专指度不一致'),
  dangling: phrase('Dangling', '概念不存在'),
  'no-match': phrase('No match', '无对应'),
  rejected: phrase('Rejected', '已否决')
};

type Agreement = Exclude<PairState, 'dangling'>;

function compare(stated: Stated): Agreement {
  const { forward, backward } = stated;
  if (relationsOf(stated).length > 1) return 'conflict';
  if (forward.length === 0 || backward.length === 0) return 'one-way';
  return finest(forward)[0] === inverse(finest(backward)[0]) ? 'reciprocal' : 'uneven';
}

/** One number for all pairs that state the same; a large workspace has only a dozen. */
export function shapeOf({ forward, backward }: Stated): number {
  let shape = 0;
  for (const relation of forward) shape |= bitOf(relation);
  for (const relation of backward) shape |= bitOf(relation) << RELATIONS.length;
  return shape;
}

const agreements = new Map<number, Agreement>();

/** How the two directions of a mapping agree (CNKOS 11.5). */
export function agreement(stated: Stated): Agreement {
  const shape = shapeOf(stated);
  let found = agreements.get(shape);
  if (!found) agreements.set(shape, (found = compare(stated)));
  return found;
}

/** Undefined for a rejection or a "no match", which map nothing. */
export function pairState(alignment: Alignment, pair: Pair): PairState | undefined {
  if (!isMapped(pair)) return undefined;
  const described =
    alignment.source.concepts.has(pair.source) && alignment.target.concepts.has(pair.target);
  return described ? agreement(pair) : 'dangling';
}

export const listedState = (alignment: Alignment, pair: Pair): ListedState =>
  pairState(alignment, pair) ?? (isNoMatch(pair) && !pair.rejected ? 'no-match' : 'rejected');

const BITS = new Map(RELATIONS.map((relation, i) => [relation, 1 << i]));
const TURNED_BITS = new Map(RELATIONS.map((relation) => [relation, BITS.get(inverse(relation))]));

export const bitOf = (relation: Relation): number => BITS.get(relation) ?? 0;

/** The relations that can take part in a clash or a cycle. */
export const CLASHING = bitOf('broadMatch') | bitOf('narrowMatch') | bitOf('relatedMatch');

/** One bit for each relation that either direction states, read from source to target. */
export function relationBits({ forward, backward }: Stated): number {
  let bits = 0;
  for (const relation of forward) bits |= bitOf(relation);
  for (const relation of backward) bits |= TURNED_BITS.get(relation) ?? 0;
  return bits;
}

const COARSE = RELATIONS.filter(isCoarse).reduce((bits, relation) => bits | bitOf(relation), 0);

export const isUnrefined = (stated: Stated): boolean =>
  (relationBits(stated) & ~COARSE) === 0 && agreement(stated) === 'reciprocal';

export const states = (stated: Stated, relation: Relation): boolean =>
  (relationBits(stated) & bitOf(relation)) !== 0;
