import { BY_PARTS, compoundIri, compoundLabel } from '../core/compound.js';
import type { Concept } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import { CKOS, RDF, SKOS } from '../core/namespaces.js';
import { endsWith } from '../core/pair.js';
import type { Relation } from '../core/relations.js';
import { literal, type Triple } from '../core/term.js';
import { lookUp, otherSide, type Side } from '../core/vocabulary.js';
import { pairIdIn, type Draft } from './draft.js';
import { describedConcept, map, relate } from './edits.js';
import type { Compound } from './records.js';

/** A made compound, named by its parts as they are now. One that has lost a part keeps its name. */
export function compoundConcept(
  { iri, label }: Pick<Compound, 'iri' | 'label'>,
  parts: { iri: string; concept?: Concept }[]
): Concept {
  const described = parts.flatMap(({ concept }) => concept ?? []);
  const labels = [described.length < parts.length ? label : compoundLabel(described)];
  return { iri, kind: 'compound', labels, parts: parts.map((part) => part.iri) };
}

/** Maps the compound of these parts in this order: the vocabulary's own, or a new one (CNKOS 11.1.4). */
export function combine(
  draft: Draft,
  side: Side,
  parts: string[],
  other: string,
  relation: Relation
): Concept {
  const { state } = draft;
  if (new Set(parts).size < parts.length) {
    throw refusal('A combination names each concept once.', '组配中每个概念只能出现一次。');
  }
  describedConcept(draft, otherSide(side), other);
  const described = parts.map((iri) => ({ iri, concept: describedConcept(draft, side, iri) }));
  const vocabulary = state.alignment[side];
  const [known] = lookUp(vocabulary, BY_PARTS)(parts.join('\n'));
  if (known) {
    relate(draft, endsWith(side, known.iri, other), relation);
    return known;
  }
  const iri = compoundIri(vocabulary, parts);
  const compound: Compound = {
    side,
    iri,
    label: compoundLabel(described.map(({ concept }) => concept)),
    parts: parts.map((part) => state.idOf(side, part) ?? 0),
    edition: state.editions[side]
  };
  const ends = endsWith(side, iri, other);
  const id = { ...pairIdIn(state, ends), [side]: state.identify(side, iri) };
  map(draft, ends, id, { relation });
  draft.set('compound', id[side], compound);
  return compoundConcept(compound, described);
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
