import type { UsageOfOutlier } from '../../core/catalogue.js';
import type { Alignment } from '../../core/alignment.js';
import type { Pair } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import type { Cure, CureFinder } from '../cures/cure.js';
import type { Links } from '../links.js';
import type { Triples } from '../vocabulary/triples.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_NAMES: Record<Severity, Phrase> = {
  error: phrase('Error', '错误'),
  warning: phrase('Warning', '警告'),
  notice: phrase('Notice', '提示')
};

/** What a check found, as plain data. Workspaces store this shape with each edition. */
export interface Facts {
  subject: string;
  object?: string;
  /** The finding belongs to the pair whose source and target are `subject` and `object`. */
  pair?: true;
  /** The vocabulary that it lies in, whatever is mapped. */
  side?: Side;
  /** Tells apart the findings of one code about one subject: the rule, a language, a text. */
  detail?: string;
  /** What the message lists: labels, types, properties, or the concepts on a cycle. */
  values?: string[];
  /** The concept that the matcher prefers, and its confidence. */
  likelier?: string;
  confidence?: number;
  /** Of an outlier: the higher, the earlier it is listed. */
  suspicion?: number;
  usage?: UsageOfOutlier;
  /** On a warning: the pair, not yet in the alignment, that would bring the finding about. */
  assuming?: Pair;
}

export interface CheckedVocabulary {
  vocabulary: Vocabulary;
  triples: Triples;
  /** The bits of TYPES for each term. */
  types: Uint8Array;
}

/** One kind of finding: its rule, how it is found, its words and its cure. */
export interface Check<Code extends string> {
  code: Code;
  severity: Severity;
  /** Where the standards say so: S is SKOS, C is CNKOS and O is OntoThesaurus. */
  rule: string;
  title: Phrase;
  explanation: Phrase;
  /** Asked of a mapping between two described concepts. */
  inPair?: (pair: Pair, links: Links) => boolean;
  /** Asked of every mapping. */
  inAnyPair?: (pair: Pair, links: Links) => boolean;
  /** Asked of two concepts with a hierarchical or related link, in a pair or outside one. */
  inLink?: (
    from: string,
    to: string,
    holds: (relation: Relation) => boolean,
    links: Links
  ) => boolean;
  inVocabulary?: (given: CheckedVocabulary) => Iterable<Facts>;
  /** What is wrong, apart from what the two sides state. */
  describe?: (alignment: Alignment, facts: Facts, pair?: Pair) => Phrase | undefined;
  cure?: (pair: Pair, cures: CureFinder, facts: Facts) => Cure | undefined;
}
