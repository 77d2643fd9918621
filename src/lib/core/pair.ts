import { finest, inverse, refines, type Relation } from './relations.js';
import { NO_MATCH, type Provenance, type Statement } from './statement.js';
import { otherSide, type Side } from './vocabulary.js';

/** The IRIs of a source and a target concept. */
export type Ends = Record<Side, string>;

export const endsWith = (side: Side, iri: string, other: string): Ends =>
  side === 'source' ? { source: iri, target: other } : { source: other, target: iri };

export const withEnd = (ends: Ends, side: Side, iri: string): Ends =>
  endsWith(side, iri, ends[otherSide(side)]);

export type Direction = 'forward' | 'backward';

/** A statement inside its pair, which has the two ends. */
export type PairStatement = Omit<Statement, 'subject' | 'object'> & { direction: Direction };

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
  /** `old` is a part of the pair's concept, which is a combination. */
  part?: true;
  /** The edition that the pair was made for. */
  since?: number;
}

/**
 * One source and one target concept with all that is said about the two. With NO_MATCH at one end it
 * says that the other has no match. Pairs are replaced, never changed in place.
 */
export interface Pair {
  readonly source: string;
  readonly target: string;
  /** Stated from source to target. */
  readonly forward: readonly Relation[];
  /** Stated from target to source, not turned round. */
  readonly backward: readonly Relation[];
  /** Of the first statement in each direction, or of the decision. */
  readonly origin?: Provenance;
  readonly backwardOrigin?: Provenance;
  /** Each statement by itself, where the fields above would blend them. */
  readonly statements?: readonly PairStatement[];
  /** Someone decided on the relation here, as opposed to importing it. */
  readonly decided?: true;
  /** What files state beneath that decision, unless it is a program's guess. */
  readonly was?: Pick<Pair, 'forward' | 'backward'>;
  /** Nothing is stated of the pair but denials. */
  readonly rejected?: true;
  /** What files deny, read from source to target. Left out when all they do is reject the pair. */
  readonly denied?: readonly Relation[];
  readonly main?: true;
  readonly note?: string;
  readonly givenNumber?: string;
  readonly review?: Review;
  /** What new editions changed since the pair was made, gravest first. Never empty. */
  readonly outdated?: readonly Outdated[];
}

/** All of a pair but its ends. Pairs that say the same may share one. */
export type PairContent = Omit<Pair, Side>;

// No IRI holds a line break.
export const pairKey = (source: string, target: string): string => `${source}\n${target}`;

/** Whether a program chose the relation, and no person is known to have looked. */
export function isGuess({ origin = {}, decided }: PairContent): boolean {
  if (decided) return !!origin.automatic;
  // An inverse is exported with a confidence of 1, and chose nothing.
  const { automatic, justification = 'ManualMappingCuration', confidence } = origin;
  return automatic
    ? confidence !== 1
    : (confidence ?? 1) < 1 && justification !== 'ManualMappingCuration';
}

/** Whether a denial, or a rejection of the whole pair, speaks against this relation. */
export const denies = ({ denied, rejected }: PairContent, relation: Relation): boolean =>
  denied ? denied.some((one) => one === relation || refines(relation, one)) : !!rejected;

/** Whether the pair is to have no relation at all. */
export const isRuledOut = (pair: PairContent): boolean =>
  !!pair.rejected && denies(pair, 'mappingRelation');

export const isByPerson = (pair: PairContent): boolean => !!pair.decided && !isGuess(pair);

export const isNoMatch = (pair: Ends): boolean =>
  pair.source === NO_MATCH || pair.target === NO_MATCH;

/** Whether the pair maps two concepts, and is no rejection or "no match". */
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
