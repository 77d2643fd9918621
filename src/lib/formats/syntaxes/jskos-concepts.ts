import { JSON_START, type Reader } from '../format.js';

/** JSKOS concepts and schemes. With a context of its own, such a file is JSON-LD. */
export const jskosConcepts: Reader = {
  name: 'JSKOS',
  order: 25,
  recognises: ({ head }) =>
    JSON_START.test(head) &&
    /"prefLabel"\s*:\s*\{\s*"[a-z]{2,3}(?:-[\w-]+)?"/.test(head) &&
    /"uri"\s*:/.test(head) &&
    !/"@(?:id|graph)"|"@context"\s*:(?!\s*"[^"]*jskos)/.test(head),
  read: async (input) => ({
    graph: await (await import('../rdf/read-jskos.js')).readJskosConcepts(input)
  })
};
