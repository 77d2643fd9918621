import type { VocabularyCheck } from './check.js';

// Notations are compared as written: in some schemes 1.11 and 11.1, or A and a, are two classes.
export const duplicateNotation: VocabularyCheck = function* ({ vocabulary }) {
  const holders = new Map<string, string>();
  for (const { iri, notation, scheme = '' } of vocabulary.concepts.values()) {
    if (!notation) continue;
    const key = `${scheme}\t${notation}`;
    const first = holders.get(key);
    if (first === undefined) holders.set(key, iri);
    else yield { code: 'duplicate-notation', subject: iri, object: first, values: [notation] };
  }
};
