import { phrase } from '../../core/phrase.js';
import { withoutComments, type Format } from '../format.js';
import { writeSssom } from '../mappings/write-sssom.js';

export const sssom = {
  id: 'sssom',
  title: phrase('SSSOM/TSV', 'SSSOM/TSV'),
  extension: '.sssom.tsv',
  otherExtensions: ['.tsv'],
  mediaType: 'text/tab-separated-values',
  reader: {
    name: 'SSSOM/TSV',
    order: 70,
    recognises: ({ head, options }) =>
      !!options.metadata ||
      /^"?#\s?(?:curie_map|mapping_set_id):/m.test(head) ||
      (!options.columns && /\bpredicate_id\b/.test(withoutComments(head).split(/[\r\n]/)[0])),
    read: async (input, sides) => ({
      mappings: await (await import('../mappings/read-sssom.js')).readSssom(input, sides)
    })
  },
  writeMappings: writeSssom
} as const satisfies Format;
