import { caption, type Concept } from './concept.js';
import { fold } from './fold.js';
import { CIRCLED } from './notation.js';
import type { ConceptIndex } from './vocabulary.js';

/** Folded text without circled marks, which are hints for subdividing and no part of a name. */
export const plain = (text: string): string => fold(text.replace(CIRCLED, '')) || fold(text);

/** Text without the differences of script, width, case and punctuation that change no meaning. */
export function nameKey(text: string): string {
  const folded = plain(text);
  // C, C++ and C# are three names.
  return folded.replace(/(?<![a-z+#])[+#]|[^\p{L}\p{N}+#]/gu, '') || folded;
}

/** The labels of one kind, without the class number that some schemes repeat in them. */
export function labelsOf(concept: Concept, kind: 'pref' | 'alt'): Concept['labels'] {
  const { notation } = concept;
  const found = concept.labels
    .filter((label) => label.kind === kind && label.language !== 'pinyin')
    .map((label) =>
      notation ? { ...label, text: caption({ ...concept, labels: [label] }) } : label
    );
  if (found.length > 0 || kind === 'alt' || notation) return found;
  return [{ text: caption(concept), kind, language: '' }];
}

export const nameKeys = (concept: Concept, kind: 'pref' | 'alt' = 'pref'): string[] => [
  ...new Set(labelsOf(concept, kind).map((label) => nameKey(label.text)))
];

export const BY_NAME: ConceptIndex = {
  name: 'name',
  keysOf: (concept) => [...new Set([...nameKeys(concept), ...nameKeys(concept, 'alt')])]
};
