import type { Vocabulary } from '../../core/vocabulary.js';
import type { Finding } from '../finding.js';
import type { Triples } from './triples.js';

export type VocabularyCheck = (given: {
  vocabulary: Vocabulary;
  triples: Triples;
  /** The bits of TYPES for each term. */
  types: Uint8Array;
}) => Iterable<Finding>;
