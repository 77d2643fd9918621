import { OWL, RDF, RDFS, SKOS, XSD } from '../../core/namespaces.js';
import { SEMAPV, SSSOM } from './set.js';

/** The prefixes that an SSSOM file need not declare. */
export const BUILT_IN_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['owl', OWL],
  ['rdf', RDF],
  ['rdfs', RDFS],
  ['semapv', SEMAPV],
  ['skos', SKOS],
  ['sssom', SSSOM],
  ['xsd', XSD],
  ['linkml', 'https://w3id.org/linkml/']
]);
