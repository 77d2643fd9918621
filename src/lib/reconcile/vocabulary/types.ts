import {
  CKOS,
  localName,
  namespaceOf,
  ONT,
  RDF,
  SKOS,
  SKOSXL,
  standardTerm
} from '../../core/namespaces.js';
import { RELATIONS, relationIri } from '../../core/relations.js';
import type { Triples } from './triples.js';

/** One bit for each of the classes that the standards hold apart. */
export const TYPES = {
  concept: 1,
  scheme: 2,
  collection: 4,
  label: 8,
  descriptor: 16,
  entryTerm: 32
};
export type TypeName = keyof typeof TYPES;

const { concept, scheme, collection, label, descriptor, entryTerm } = TYPES;

const CLASSES = new Map([
  [`${SKOS}Concept`, concept],
  [`${SKOS}ConceptScheme`, scheme],
  [`${CKOS}Auxiliary`, scheme],
  [`${SKOS}Collection`, collection],
  [`${SKOS}OrderedCollection`, collection],
  [`${SKOSXL}Label`, label],
  [`${ONT}NTerm`, entryTerm]
]);

type Signature = [predicate: string, domain: number, range: number];

const SEMANTIC = ['broader', 'narrower', 'related', 'broaderTransitive', 'narrowerTransitive'];

// S4 to S7, S19, S20, S31, S33, S50, S54, O7, O8, O10 and O13
const SIGNATURES: Signature[] = [
  ...SEMANTIC.map((name): Signature => [SKOS + name, concept, concept]),
  ...RELATIONS.map((relation): Signature => [relationIri(relation), concept, concept]),
  ...['broader', 'narrower', 'related'].map((name): Signature => [
    ONT + name,
    descriptor,
    descriptor
  ]),
  ...['pref', 'alt', 'hidden'].map((kind): Signature => [`${SKOSXL}${kind}Label`, 0, label]),
  [`${SKOS}inScheme`, 0, scheme],
  [`${SKOS}hasTopConcept`, scheme, concept],
  [`${SKOS}topConceptOf`, concept, scheme],
  [`${SKOS}member`, collection, 0],
  [`${SKOS}memberList`, collection, 0],
  [`${SKOSXL}literalForm`, label, 0],
  [`${ONT}hasNTerm`, descriptor, entryTerm]
];

function classBit(term: string): number {
  const iri = standardTerm(term);
  const subclass = localName(iri).endsWith('Concept') && namespaceOf(iri);
  return CLASSES.get(iri) ?? (subclass === CKOS ? concept : subclass === ONT ? descriptor : 0);
}

/** What each term is declared to be, or must be by the properties it is used with. */
export function typesOf(triples: Triples): Uint8Array {
  const types = new Uint8Array(triples.terms.length);
  const bits = new Map<number, number>();
  triples.each(`${RDF}type`, (subject, object) => {
    let bit = bits.get(object);
    if (bit === undefined) bits.set(object, (bit = classBit(triples.terms[object])));
    types[subject] |= bit;
  });
  for (const [predicate, domain, range] of SIGNATURES) {
    triples.each(predicate, (subject, object) => {
      types[subject] |= domain;
      types[object] |= range;
    });
  }
  return types;
}
