import type { Relation } from './relations.js';

/** Stands in place of a concept to say that there is no match. */
export const NO_MATCH = 'https://w3id.org/sssom/NoTermFound';

/**
 * Values by SSSOM's name for their slot, with IRIs in full. A column that SSSOM does not know is
 * `column.NAME`.
 */
export type Slots = Readonly<Partial<Record<string, readonly string[]>>>;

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
  /** All else that the record says, such as its authors' identifiers and its tool. */
  slots?: Slots;
}

/** One directed mapping, as files hold it. */
export interface Statement extends Provenance {
  subject: string;
  relation: Relation;
  /** A concept, or NO_MATCH. */
  object: string;
  /** The relation does not hold (SSSOM's `Not`). To deny mappingRelation is to reject the pair. */
  negated?: true;
  /** A "no match" in a scheme that is neither side. */
  elsewhere?: true;
  comment?: string;
  reviewer?: string;
  /** The main class of a term that has several. */
  main?: true;
  /** A class number as it was given, when it is not the class's own (CNKOS 11.5). */
  givenNumber?: string;
  /** A new edition changed one of the two concepts, and nobody has confirmed the mapping since. */
  queued?: true;
}

/** The slots that pass; undefined if none does. */
export function slotsWhere(
  slots: Slots | undefined,
  test: (name: string) => boolean
): Slots | undefined {
  const kept = Object.entries(slots ?? {}).filter(([name, values]) => values?.length && test(name));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** From -1 to 1. A reviewer who gives no figure agrees. */
export function agreementOf({ reviewer, slots }: Pick<Statement, 'reviewer' | 'slots'>): number {
  const given = slots?.reviewer_agreement;
  return given ? Number(given[0]) || 0 : Number(Boolean(reviewer));
}
