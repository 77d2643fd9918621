import type { Alignment } from '../core/alignment.js';
import { isMapped, relationsOf, type Pair } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { finest, inverse, type Relation } from '../core/relations.js';
import { CODES } from './codes.js';

export const PAIR_STATES = ['reciprocal', 'one-way', 'uneven', 'conflict', 'dangling'] as const;
export type PairState = (typeof PAIR_STATES)[number];

export type Stated = Pick<Pair, 'forward' | 'backward'>;

export const stateName = (state: PairState): Phrase =>
  state === 'reciprocal' ? phrase('Reciprocal', '互逆') : CODES[state].title;

/** How the two directions of a mapping agree (CNKOS 11.5). */
export function agreement(stated: Stated): Exclude<PairState, 'dangling'> {
  const { forward, backward } = stated;
  if (relationsOf(stated).length > 1) return 'conflict';
  if (forward.length === 0 || backward.length === 0) return 'one-way';
  return finest(forward)[0] === inverse(finest(backward)[0]) ? 'reciprocal' : 'uneven';
}

/** Undefined for a rejection, a "no match" or a bare note, which map nothing. */
export function pairState(alignment: Alignment, pair: Pair): PairState | undefined {
  if (!isMapped(pair)) return undefined;
  const described =
    alignment.source.concepts.has(pair.source) && alignment.target.concepts.has(pair.target);
  return described ? agreement(pair) : 'dangling';
}

export const isCoarse = (relation: Relation): boolean =>
  relation === 'nonCloseMatch' || relation === 'mappingRelation';

/** Whether either direction states this relation, which is read from source to target. */
export const states = (stated: Stated, relation: Relation): boolean =>
  stated.forward.includes(relation) || stated.backward.includes(inverse(relation));
