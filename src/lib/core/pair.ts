import { finest, inverse, type Relation } from './relations.js';
import { NO_MATCH, type Provenance } from './statement.js';
import type { Side } from './vocabulary.js';

export interface Review {
  verdict: 'approved' | 'returned';
  reviewer: string;
  date: string;
  comment?: string;
}

export type EditionChange = 'removed' | 'renamed' | 'discontinued';

/** Why a new edition put this pair in the review queue. */
export interface Outdated {
  side: Side;
  change: EditionChange;
  /** The concept as the earlier edition had it. */
  old: { iri: string; name: string };
  successors: string[];
  /** The successor that is only the nearest surviving ancestor of a removed concept. */
  absorbedBy?: string;
}

/**
 * One source and one target concept with all that is said about the two. With NO_MATCH at one end it
 * says that the other has no match. Pairs are replaced, never changed in place. Workspaces store
 * this shape, so a change to it needs a migration.
 */
export interface Pair {
  readonly source: string;
  readonly target: string;
  /** Stated from source to target. */
  readonly forward: readonly Relation[];
  /** Stated from target to source, not turned round. */
  readonly backward: readonly Relation[];
  /** The files that stated each direction, or the last decision. */
  readonly origin?: Provenance;
  readonly backwardOrigin?: Provenance;
  /** Someone decided on the relation here, as opposed to importing it. */
  readonly decided?: true;
  /** The relations that stood before that decision; the cures learn from them. */
  readonly was?: Pick<Pair, 'forward' | 'backward'>;
  readonly rejected?: true;
  readonly main?: true;
  readonly note?: string;
  readonly givenNumber?: string;
  readonly review?: Review;
  readonly outdated?: Outdated;
}

// No IRI holds a line break.
export const pairKey = (source: string, target: string): string => `${source}\n${target}`;

export const isNoMatch = (pair: Pair): boolean =>
  pair.source === NO_MATCH || pair.target === NO_MATCH;

/** Whether the pair maps two concepts, and is no rejection, "no match" or bare note. */
export const isMapped = (pair: Pair): boolean =>
  pair.forward.length + pair.backward.length > 0 && !isNoMatch(pair);

/** The finest relations of both directions, read from source to target. Several are a conflict. */
export const relationsOf = (pair: Pick<Pair, 'forward' | 'backward'>): readonly Relation[] =>
  finest([...pair.forward, ...pair.backward.map(inverse)]);

/** Both directions of one relation, which is read from source to target. */
export const bothWays = (relation: Relation): Pick<Pair, 'forward' | 'backward'> => ({
  forward: [relation],
  backward: [inverse(relation)]
});
