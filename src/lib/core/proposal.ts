import type { UsageOfOutlier } from './catalogue.js';
import type { Phrase } from './phrase.js';
import type { Relation } from './relations.js';

/** A candidate pair. It is no statement until someone accepts it. */
export interface Proposal {
  source: string;
  target: string;
  /** Read from source to target, whichever side was asked about. */
  relation: Relation;
  /** The estimated chance that an expert would map this pair. */
  confidence: number;
  evidence: Phrase[];
  /** For a nonCloseMatch: the finer relation that it probably is. */
  refinement?: { relation: Relation; reason: Phrase };
}

/** An existing mapping that the matcher finds very unlikely. */
export interface Outlier {
  source: string;
  target: string;
  /** The matcher's confidence in this mapping, had it not known of it. */
  fit: number;
  /** A far likelier target, if there is one, and the confidence in that. */
  likelier?: string;
  confidence?: number;
  usage?: UsageOfOutlier;
}
