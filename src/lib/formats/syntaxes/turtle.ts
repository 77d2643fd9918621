import { phrase } from '../../core/phrase.js';
import { withoutComments, type Format } from '../format.js';
import { inRdf } from '../mappings/write-rdf.js';
import { writeTurtle } from '../rdf/write-turtle.js';

const START =
  /^(?:@(?:prefix|base)\s|prefix\s+\S*:\s*<|base\s*<|(?:<[^<>\s]*>|_:\S+)\s*(?:<[a-z]+:[^<>\s]*>|a\s+(?:<|[\w-]*:)))/i;

export const turtle = {
  id: 'turtle',
  title: phrase('Turtle', 'Turtle'),
  extension: '.ttl',
  mediaType: 'text/turtle',
  reader: {
    name: 'Turtle',
    order: 50,
    extensions: ['ttl', 'turtle', 'n3'],
    recognises: ({ head }) => START.test(withoutComments(head)),
    read: async (input) => ({
      graph: await (await import('../rdf/read-turtle.js')).readTurtle(input)
    })
  },
  writeGraph: writeTurtle,
  writeMappings: inRdf(writeTurtle)
} as const satisfies Format;
