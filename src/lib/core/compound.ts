import { createHash } from 'node:crypto';
import { caption, type Concept, type Label } from './concept.js';
import { namespaceOf } from './namespaces.js';
import { isBlank } from './term.js';
import type { ConceptIndex, Vocabulary } from './vocabulary.js';

export const BY_PARTS: ConceptIndex = {
  name: 'parts',
  keysOf: ({ parts }) => (parts ? [parts.join('\n')] : [])
};

// CNKOS 12.2.5 joins the parts with a hyphen.
export function compoundLabel(parts: Concept[]): Label {
  const captions = parts.map((part) => caption(part));
  const language = parts[0].labels.find(({ text }) => text === captions[0])?.language ?? '';
  return { text: captions.join('-'), kind: 'pref', language };
}

/** An IRI for a new compound of these parts. */
export function compoundIri(vocabulary: Vocabulary, parts: string[]): string {
  const named = parts.find((part) => !isBlank(part));
  const minted = (seed: string): string =>
    `${named ? namespaceOf(named) : `${vocabulary.iri}#`}compound-${createHash('sha256').update(seed).digest('hex').slice(0, 12)}`;
  let iri = minted(parts.join('\n'));
  // In an earlier edition, these IRIs may have been those of other parts.
  while (vocabulary.concepts.has(iri)) iri = minted(iri);
  return iri;
}

export const isMadeCompound = (iri: string): boolean =>
  iri[iri.length - 13] === '-' && /compound-[\da-f]{12}$/.test(iri);
