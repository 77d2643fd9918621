import { phrase } from '../../core/phrase.js';
import { JSON_START, type Format } from '../format.js';
import { readJskos } from '../mappings/read-jskos.js';
import { writeConcordance, writeJskos } from '../mappings/write-jskos.js';

const MAPPING = /"(?:from|to)"\s*:\s*\{\s*"member/;
const OF_CONCEPTS = /"(?:broader|narrower|inScheme|topConcepts|concepts)"/;

/** Concepts can have `mappings` too. */
const isConcordance = (head: string): boolean =>
  /"mappings"\s*:\s*\[/.test(head) &&
  (/"(?:from|to)Scheme"/.test(head) ||
    (/"mappings"\s*:\s*\[\s*\]/.test(head) &&
      head.split('"mappings"').length === 2 &&
      !OF_CONCEPTS.test(head)));

export const jskos = {
  id: 'jskos',
  title: phrase('JSKOS', 'JSKOS'),
  extension: '.ndjson',
  otherExtensions: ['.jsonl'],
  mediaType: 'application/x-ndjson',
  reader: {
    name: 'JSKOS',
    order: 20,
    // Without mappings, a file of one a line is empty.
    recognises: ({ head, isWorkbook }) =>
      (!head && !isWorkbook) ||
      (JSON_START.test(head) && (MAPPING.test(head) || isConcordance(head))),
    read: async (input, sides) => ({ mappings: await readJskos(input, sides) })
  },
  writeMappings: writeJskos
} as const satisfies Format;

export const concordance = {
  id: 'concordance',
  title: phrase('JSKOS concordance', 'JSKOS 对照表（concordance）'),
  extension: '.jskos.json',
  mediaType: 'application/json',
  writeMappings: writeConcordance
} as const satisfies Format;
