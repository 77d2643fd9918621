export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const DCTERMS = 'http://purl.org/dc/terms/';
export const SKOS = 'http://www.w3.org/2004/02/skos/core#';
export const SKOSXL = 'http://www.w3.org/2008/05/skos-xl#';
export const CKOS = 'http://nkos.lib.szu.edu.cn/2011/12/ckos#';
export const ONT = 'http://nkos.lib.szu.edu.cn/2010/10/ont#';

/** OntoThesaurus 4.8: IRIs that differ only by a port name the same thing. */
export const withoutPort = (iri: string): string => iri.replace(/^(\w+:\/\/[^/:]+):\d+/, '$1');

export const PREFIXES = {
  rdf: RDF,
  rdfs: RDFS,
  owl: OWL,
  xsd: XSD,
  dcterms: DCTERMS,
  skos: SKOS,
  skosxl: SKOSXL,
  ckos: CKOS,
  ont: ONT
} as const;

const OTHER_NAMESPACES = new Map([
  ['http://www.nlc.gov.cn/2010/06/ckos#', CKOS],
  ['http://nkos.lib.szu.edu.cn:8080/2010/10/ont#', ONT]
]);

/** Terms that the standards themselves misplace or misspell, with the form that they define. */
export const MISSPELLINGS: ReadonlyMap<string, string> = new Map([
  [`${SKOS}nonCloseMatch`, `${CKOS}nonCloseMatch`],
  [`${SKOS}previousMatch`, `${CKOS}previousMatch`],
  [`${SKOS}CompoundConcept`, `${CKOS}CompoundConcept`],
  [`${CKOS}compoundConcept`, `${CKOS}CompoundConcept`],
  [`${CKOS}ResourceConcept`, `${CKOS}ResourceTypeConcept`],
  [`${RDFS}type`, `${RDF}type`],
  [`${OWL}SameAs`, `${OWL}sameAs`],
  [`${SKOSXL}LiteralForm`, `${SKOSXL}literalForm`],
  [`${ONT}Pinyin`, `${ONT}pinYin`],
  [`${ONT}pinyin`, `${ONT}pinYin`],
  [`${ONT}product_RMmaterial`, `${ONT}product_RMaterial`]
]);

/** Everything up to the last `#`, or else the last `/` or `:`. */
export function namespaceOf(iri: string): string {
  const hash = iri.indexOf('#');
  const end = hash >= 0 ? hash : Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':'));
  return iri.slice(0, end + 1);
}

export const localName = (iri: string): string => iri.slice(namespaceOf(iri).length);

/** A class or property of the standards, in its defined namespace and spelling. */
export function standardTerm(iri: string): string {
  const namespace = OTHER_NAMESPACES.get(namespaceOf(iri));
  const term = namespace ? namespace + localName(iri) : iri;
  return MISSPELLINGS.get(term) ?? term;
}
