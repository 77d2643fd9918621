import { localName, namespaceOf } from '../core/namespaces.js';

// Turtle cannot write these in an IRI, nor XML the control characters and non-characters.
const ILLEGAL = /[\p{Cc} <>"{}|\\^`\ufffe\uffff]/gu;
// eslint-disable-next-line no-control-regex -- the same set; this test is the faster for every IRI read
const ANY_ILLEGAL = /[\x00-\x20<>"{}|\\^`\x7f-\x9f\ufffe\uffff]/;

/** The IRI with what no RDF syntax can hold percent-encoded. Readers and writers both apply it. */
export const legalIri = (iri: string): string =>
  ANY_ILLEGAL.test(iri) ? iri.replace(ILLEGAL, encodeURIComponent) : iri;

export const hasScheme = (text: string): boolean => /^[A-Za-z][A-Za-z0-9+.-]*:/.test(text);

/** Whether a cell holds a whole IRI, as opposed to a CURIE or a label with a colon. */
export const looksLikeIri = (text: string): boolean =>
  /^(?:[a-z][a-z0-9+.-]*:\/\/|(?:urn|info|tag|ark|doi|mailto):)\S/i.test(text);

export function percentDecoded(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    const decoded = Buffer.from(run.replaceAll('%', ''), 'hex').toString();
    return decoded.includes('\ufffd') ? run : decoded;
  });
}

/** The name that an IRI ends in; OntoThesaurus has no other labels. */
export const nameInIri = (iri: string): string => percentDecoded(localName(iri));

/** The namespace to abbreviate by. An IRI that ends in a slash keeps its last segment. */
export const stemOf = (iri: string): string => namespaceOf(iri.slice(0, -1)) || iri;

/** A name as the end of an IRI; different names stay different. */
export const iriFragment = (name: string): string =>
  legalIri(name.replace(/[%#?[\]\s]/g, encodeURIComponent));

/** The base of a file that names none. All share one folder, so that relative IRIs meet. */
export function defaultBase(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/(?:\.[a-z]+)?(?:\.gz)?$/i, '');
  return `http://example.org/vocab/${iriFragment(stem)}`;
}
