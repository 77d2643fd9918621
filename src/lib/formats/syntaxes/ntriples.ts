import { phrase } from '../../core/phrase.js';
import { withoutComments, type Format } from '../format.js';
import { writeNTriples } from '../rdf/write-turtle.js';
import { turtle } from './turtle.js';

export const ntriples = {
  id: 'ntriples',
  title: phrase('N-Triples', 'N-Triples'),
  extension: '.nt',
  mediaType: 'application/n-triples',
  reader: {
    name: 'N-Triples',
    order: 40,
    extensions: ['nt'],
    recognises: ({ head, extension }) =>
      extension === 'nt' && /^(?:<\w+:\/\/|_:)/.test(withoutComments(head)),
    read: turtle.reader.read
  },
  writeGraph: writeNTriples
} as const satisfies Format;
