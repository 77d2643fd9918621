/**
 * An RDF term as one string, as N3.js identifies it: an IRI as it is, `_:name` for a blank node,
 * and `"text"`, `"text"@tag` or `"text"^^datatype` for a literal, with nothing escaped.
 */
export type Term = string;

export type Triple = readonly [subject: Term, predicate: Term, object: Term];

export interface Literal {
  text: string;
  language: string;
  datatype: string;
}

export const isLiteral = (term: Term): boolean => term[0] === '"';

export const isBlank = (term: Term): boolean => term[0] === '_' && term[1] === ':';

export function literal(text: string, language = '', datatype = ''): Term {
  if (language) return `"${text}"@${language}`;
  return datatype ? `"${text}"^^${datatype}` : `"${text}"`;
}

export function parseLiteral(term: Term): Literal {
  const end = term.lastIndexOf('"');
  return {
    text: term.slice(1, end),
    language: term[end + 1] === '@' ? term.slice(end + 2) : '',
    datatype: term[end + 1] === '^' ? term.slice(end + 3) : ''
  };
}
