import type { Language } from '../core/phrase.js';
import type { Relation } from '../core/relations.js';

// These names are a promise: fields may be added, and none renamed or removed.

/** A path, or a path with what the command line's options would say of it. */
export type InputFile =
  | string
  | {
      path: string;
      columns?: string;
      encoding?: string;
      parents?: 'stated' | 'numbers' | 'order' | 'none';
      turn?: boolean;
      fromSide?: 'source' | 'target';
      bareRelation?: Relation;
      /** Further files of the same vocabulary. */
      parts?: { path: string }[];
    };

export interface Options {
  /** Of messages, evidence and spreadsheet headers; English unless given. */
  language?: Language;
}

export interface ReadOptions extends Options {
  /** Files of further mappings. Those inside the two vocabularies are always read. */
  mappings?: readonly InputFile[];
}

export interface ProposeOptions extends Options {
  /** The most proposals for one concept, from 1 to 50; 5 unless given. */
  top?: number;
  /** Also for the concepts that are mapped already. */
  all?: boolean;
  /** Bibliographic records as further evidence: MARC, or tables of subjects and class numbers. */
  catalogues?: readonly InputFile[];
  /** Hears how two sides without a shared language were matched, or that there was no way. */
  onNotice?: (text: string) => void;
}

export interface WriteOptions extends Options {
  /** By the extension of the path, unless given. */
  format?:
    | 'sssom'
    | 'turtle'
    | 'rdfxml'
    | 'jsonld'
    | 'jskos'
    | 'concordance'
    | 'alignment'
    | 'csv'
    | 'xlsx';
  /** With `skos`, nonCloseMatch is written as mappingRelation. */
  profile?: 'cnkos' | 'skos';
}

export interface Scheme {
  readonly iri: string;
  readonly title: string;
  /** Each concept's name by its IRI. A class is named by notation, space, caption. */
  readonly names: ReadonlyMap<string, string>;
}

/** Two vocabularies and the mappings known between them. Only `read` makes one. */
export interface Schemes {
  readonly source: Scheme;
  readonly target: Scheme;
  readonly mappings: readonly Mapping[];
  /** What was read, inferred and left out, as lines for a person. */
  readonly log: readonly string[];
}

/** One directed statement. `A broadMatch B` means that B is broader. */
export interface Mapping {
  subject: string;
  relation: Relation;
  /** A concept, or `https://w3id.org/sssom/NoTermFound` for "no match". */
  object: string;
  /** The pair was rejected. */
  negated?: true;
  confidence?: number;
  /** The local name of a semapv term, such as ManualMappingCuration. */
  justification?: string;
  author?: string;
  /** ISO 8601. */
  date?: string;
  comment?: string;
  /** Further SSSOM slots by name, such as `mapping_tool` and `author_id`. */
  slots?: Readonly<Partial<Record<string, readonly string[]>>>;
}

export interface Proposal extends Mapping {
  /** The estimated chance that an expert would map this pair. */
  confidence: number;
  evidence: string[];
}

export interface Finding {
  code: string;
  severity: 'error' | 'warning' | 'notice';
  subject: string;
  object: string | null;
  message: string;
  suggestion: string | null;
}

export interface Report {
  /** The number of findings by code, and of `reciprocal` pairs. */
  summary: Record<string, number>;
  /** Errors first. */
  findings: Finding[];
}
