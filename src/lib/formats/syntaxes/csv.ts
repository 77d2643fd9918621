import { phrase } from '../../core/phrase.js';
import type { Format } from '../format.js';

const HEADER = /^(?=.*[\t,;])(?=.*(?:主题词|类号|类名|label|notation|term))[^<>@#{}:\r\n]+[\r\n]/i;

/** Reads any delimited text, and outlines. */
export const csv = {
  id: 'csv',
  title: phrase('CSV for Excel', 'CSV（用于 Excel）'),
  extension: '.csv',
  mediaType: 'text/csv',
  reader: {
    name: 'Table',
    order: 80,
    // Only to overrule an extension: a table is also what any other text is tried as.
    recognises: ({ head }) => HEADER.test(head),
    read: async (input) => ({
      sheets: await (await import('../tables/read-text.js')).readText(input)
    })
  },
  writeMappings: async (set, language) =>
    (await import('../mappings/write-table.js')).writeCsv(set, language)
} as const satisfies Format;
