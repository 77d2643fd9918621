import { phrase } from '../../core/phrase.js';
import type { Format } from '../format.js';
import { inRdf } from '../mappings/write-rdf.js';
import { writeRdfXml } from '../rdf/write-rdfxml.js';

export const rdfxml = {
  id: 'rdfxml',
  title: phrase('RDF/XML', 'RDF/XML'),
  extension: '.rdf',
  otherExtensions: ['.xml', '.owl'],
  mediaType: 'application/rdf+xml',
  reader: {
    name: 'RDF/XML',
    order: 60,
    extensions: ['rdf', 'xml', 'owl', 'rdfs', 'skos'],
    recognises: ({ head }) => /^<(?:\?xml|!--|!doctype|html|[\w.:-]+\s[^<>]*xmlns)/i.test(head),
    read: async (input) => ({
      graph: await (await import('../rdf/read-rdfxml.js')).readRdfXml(input)
    })
  },
  writeGraph: writeRdfXml,
  writeMappings: inRdf(writeRdfXml)
} as const satisfies Format;
