import { displayName, type Concept } from '../../core/concept.js';
import { phrase } from '../../core/phrase.js';
import { NO_MATCH, type Slots, type Statement } from '../../core/statement.js';
import { isBlank } from '../../core/term.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import { iriFragment, legalIri, percentDecoded, stemOf } from '../iri.js';

export const SSSOM = 'https://w3id.org/sssom/';
export const SEMAPV = 'https://w3id.org/semapv/vocab/';

export interface MappingSet {
  statements: Statement[];
  source: Vocabulary;
  target: Vocabulary;
  /** The set's own slots. Its `subject_source_version` is the source's, whichever way a record runs. */
  about?: Slots;
  /** Sort by subject only, and keep each subject's statements in their order; proposals are ranked. */
  keepOrder?: boolean;
}

/** The vocabularies, where known, by which a file's names for concepts are resolved. */
export interface Sides extends Partial<Pick<MappingSet, 'source' | 'target'>> {
  /** Whether an earlier edition of a side had this IRI. */
  wasKnown?: (iri: string) => boolean;
}

/** A compound that a mapping file maps as one end. */
export interface Combination {
  side: Side;
  concept: Concept;
}

/** What a mapping file holds. */
export interface MappingFile extends Pick<MappingSet, 'statements' | 'about'> {
  /** The labels that the file gives its concepts. */
  labels?: Map<string, string>;
  combinations?: Combination[];
}

const BLANK = 'urn:duizhao:blank:';

/** An IRI for a concept. A blank node has no name outside its file, so it gets one of ours. */
export const iriFor = (concept: string): string =>
  isBlank(concept) ? BLANK + iriFragment(concept.slice(2)) : legalIri(concept);

// Drafts of SSSOM had another word for "no match".
const OLD_NO_MATCH = `${SSSOM}NoMapping`;

export const isStandIn = (iri: string): boolean => iri.startsWith(BLANK) || iri === OLD_NO_MATCH;

/** Undoes `iriFor`. */
export function conceptFor(iri: string): string {
  if (iri.startsWith(BLANK)) return `_:${percentDecoded(iri.slice(BLANK.length))}`;
  return iri === OLD_NO_MATCH ? NO_MATCH : legalIri(iri);
}

export function labelIn({ source, target }: MappingSet, iri: string): string {
  const concept = source.concepts.get(iri) ?? target.concepts.get(iri);
  return concept ? displayName(concept) : '';
}

/** The scheme of one end of a statement. For "no match" it is the side that was searched. */
export function schemeIn({ source, target }: MappingSet, iri: string, otherEnd: string): string {
  if (iri === NO_MATCH) {
    const backward = target.concepts.has(otherEnd) && !source.concepts.has(otherEnd);
    return (backward ? source : target).iri;
  }
  const side = [source, target].find(({ concepts }) => concepts.has(iri));
  return side?.iri || stemOf(iriFor(iri));
}

export const isNoMatchStatement = ({ subject, object }: Statement): boolean =>
  subject === NO_MATCH || object === NO_MATCH;

export const REJECTIONS_LEFT_OUT = phrase(
  'this format cannot say that a pair was rejected; rejections were left out',
  '此格式无法表示否决，已否决的配对未写出'
);

export const ONLY_MAPPINGS = phrase(
  'this file holds mappings, not a vocabulary; give it after the two vocabularies',
  '此文件是映射集，不是词表；请在两部词表之后给出'
);

/** The slot in which a "no match" names the scheme that was searched. */
export const searchedSlot = ({ subject }: Statement): string =>
  subject === NO_MATCH ? 'subject_source' : 'object_source';

export function withSearchedScheme(set: MappingSet, statement: Statement): Statement {
  const { subject, object, slots } = statement;
  const scheme =
    isNoMatchStatement(statement) &&
    schemeIn(set, NO_MATCH, subject === NO_MATCH ? object : subject);
  return scheme
    ? { ...statement, slots: { [searchedSlot(statement)]: [iriFor(scheme)], ...slots } }
    : statement;
}
