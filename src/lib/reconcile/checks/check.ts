import type { Concept } from '../../core/concept.js';
import type { Pair } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import type { Links } from '../links.js';

/** A mapped pair with the concepts at its two ends. */
export type Ends = Record<Side, Concept>;

export type PairCheck = (pair: Pair, ends: Ends, links: Links) => boolean;

/** Two concepts and what is stated from the first to the second, in a pair or outside one. */
export type LinkCheck = (
  from: string,
  to: string,
  holds: (relation: Relation) => boolean,
  links: Links
) => boolean;
