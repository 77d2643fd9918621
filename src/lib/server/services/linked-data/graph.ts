import { Graph } from '../../../core/graph.js';
import { CKOS, OWL, RDF, RDFS, SKOS } from '../../../core/namespaces.js';
import { relationIri } from '../../../core/relations.js';
import { literal, type Term } from '../../../core/term.js';
import { otherSide } from '../../../core/vocabulary.js';
import { iriFor } from '../../../formats/mappings/set.js';
import { CKOS_NOTES, classOfKind, ENTRY_TYPES } from '../../../formats/skos/terms.js';
import type { Description } from './description.js';

const PROPERTIES = {
  broader: `${SKOS}broader`,
  narrower: `${SKOS}narrower`,
  related: `${SKOS}related`,
  top: `${CKOS}topConcept`,
  parts: `${CKOS}coordinationOf`,
  successors: `${CKOS}useClassEntry`,
  regular: `${CKOS}altClassEntryOf`,
  previous: `${CKOS}previousMatch`,
  sameAs: `${OWL}sameAs`
};

/** The concept in CNKOS, with the statements of both directions as they stand. */
export function graphOf({ side, concept, scheme, pairs, outside, names }: Description): Graph {
  const graph = new Graph();
  const state = (property: string, value: Term) => graph.add(iriFor(concept.iri), property, value);
  const { kind, labels, notation, span, entryType, notes = [] } = concept;
  for (const type of new Set([`${SKOS}Concept`, classOfKind(kind)])) state(`${RDF}type`, type);
  state(`${SKOS}inScheme`, iriFor(scheme.iri));
  for (const { text, kind, language } of labels) {
    state(`${SKOS}${kind}Label`, literal(text, language === 'pinyin' ? 'zh-pinyin' : language));
  }
  if (notation) state(span ? `${CKOS}notationSpan` : `${SKOS}notation`, literal(notation));
  if (entryType) state(`${CKOS}classEntryType`, literal(ENTRY_TYPES[entryType][0]));
  for (const { kind, text } of notes)
    state((kind in CKOS_NOTES ? CKOS : SKOS) + kind, literal(text));
  for (const link of Object.keys(PROPERTIES) as (keyof typeof PROPERTIES)[]) {
    for (const iri of concept[link] ?? []) state(PROPERTIES[link], iriFor(iri));
  }
  for (const { relation, object } of outside) state(relationIri(relation), iriFor(object));
  for (const pair of pairs) {
    const [source, target] = [iriFor(pair.source), iriFor(pair.target)];
    for (const relation of pair.forward) graph.add(source, relationIri(relation), target);
    for (const relation of pair.backward) graph.add(target, relationIri(relation), source);
    const other = pair[otherSide(side)];
    graph.add(iriFor(other), `${RDFS}label`, literal(names.get(other) ?? ''));
  }
  return graph;
}
