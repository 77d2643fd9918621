import { createHash } from 'node:crypto';
import { caption, type Concept } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { CKOS, namespaceOf, RDF, SKOS } from '../../core/namespaces.js';
import { isBlank, literal, type Triple } from '../../core/term.js';
import type { Side } from '../../core/vocabulary.js';
import type { Draft } from './draft.js';
import { conceptOf } from './edits.js';

/** The compound of these parts in this order: the vocabulary's own, or a new one (CNKOS 11.1.4). */
export function compoundOf(draft: Draft, side: Side, parts: string[]): Concept {
  if (new Set(parts).size < parts.length) {
    throw refusal('A combination names each concept once.', '组配中每个概念只能出现一次。');
  }
  const concepts = parts.map((part) => conceptOf(draft, side, part));
  const vocabulary = draft.state.alignment[side];
  const identity = parts.join('\n');
  for (const known of vocabulary.concepts.values()) {
    if (known.parts?.join('\n') === identity) return known;
  }
  const named = parts.find((part) => !isBlank(part));
  const digest = createHash('sha256').update(identity).digest('hex').slice(0, 12);
  const captions = concepts.map((part) => caption(part));
  const language = concepts[0].labels.find(({ text }) => text === captions[0])?.language ?? '';
  const concept: Concept = {
    iri: `${named ? namespaceOf(named) : `${vocabulary.iri}#`}compound-${digest}`,
    kind: 'compound',
    // CNKOS 12.2.5 joins the parts with a hyphen.
    labels: [{ text: captions.join('-'), kind: 'pref', language }],
    parts
  };
  draft.set('compound', concept.iri, { side, concept });
  return concept;
}

export function compoundTriples({ iri, labels, parts = [] }: Concept): Triple[] {
  return [
    [iri, `${RDF}type`, `${CKOS}CompoundConcept`],
    ...labels.map(({ text, language }): Triple => [
      iri,
      `${SKOS}prefLabel`,
      literal(text, language)
    ]),
    ...parts.map((part): Triple => [iri, `${CKOS}coordinationOf`, part])
  ];
}
