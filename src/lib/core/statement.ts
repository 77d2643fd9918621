import type { Relation } from './relations.js';

/** Stands in place of a concept to say that there is no match. */
export const NO_MATCH = 'https://w3id.org/sssom/NoTermFound';

/** Who said it, when and on what grounds. */
export interface Provenance {
  /** The file that it was read from. */
  file?: string;
  author?: string;
  /** ISO 8601, a day or an instant. */
  date?: string;
  /** The local name of a semapv term, such as ManualMappingCuration. */
  justification?: string;
  confidence?: number;
  /** Applied by a rule or a threshold, without a person looking at this pair. */
  automatic?: true;
}

/** One directed mapping, as files hold it. */
export interface Statement extends Provenance {
  subject: string;
  relation: Relation;
  /** A concept, or NO_MATCH. */
  object: string;
  /** The pair was rejected (SSSOM's `Not`). */
  negated?: true;
  comment?: string;
  reviewer?: string;
  /** The main class of a term that has several. */
  main?: true;
  /** A class number as it was given, when it is not the class's own (CNKOS 11.5). */
  givenNumber?: string;
  /** A new edition changed one of the two concepts, and nobody has confirmed the mapping since. */
  queued?: true;
}
