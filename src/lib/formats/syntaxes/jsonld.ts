import { phrase } from '../../core/phrase.js';
import { JSON_START, type Format } from '../format.js';
import { inRdf } from '../mappings/write-rdf.js';
import { writeJsonLd } from '../rdf/write-jsonld.js';

export const jsonld = {
  id: 'jsonld',
  title: phrase('JSON-LD', 'JSON-LD'),
  extension: '.jsonld',
  otherExtensions: ['.json'],
  mediaType: 'application/ld+json',
  reader: {
    name: 'JSON-LD',
    order: 30,
    extensions: ['jsonld'],
    recognises: ({ head }) => JSON_START.test(head) && /"@(?:context|id|graph|type)"/.test(head),
    read: async (input) => ({
      graph: await (await import('../rdf/read-jsonld.js')).readJsonLd(input)
    })
  },
  writeGraph: writeJsonLd,
  writeMappings: inRdf(writeJsonLd)
} as const satisfies Format;
