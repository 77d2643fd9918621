import { createHash } from 'node:crypto';
import { Graph } from '../../core/graph.js';
import { OWL, RDF, XSD } from '../../core/namespaces.js';
import { relationIri } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { literal, type Term } from '../../core/term.js';
import { iriFragment, legalIri, looksLikeIri } from '../iri.js';
import type { Written } from '../output/written.js';
import { completed, isVersionSlot, lossOfAbout, withVersions } from './about.js';
import { PROPERTIES } from './rdf.js';
import { slotTerms } from './rdf-slots.js';
import {
  iriFor,
  isNoMatchStatement,
  labelIn,
  SEMAPV,
  SSSOM,
  withSearchedScheme,
  type MappingSet
} from './set.js';
import { isRecordSlot, otherOf, SLOTS, slotsOf } from './slots.js';

/** The details of a statement as properties and values. `marks` go into `other` too. */
export function detailTerms(
  statement: Statement,
  marks: string[] = [],
  isNamed = false
): [Term, Term][] {
  const { date, justification, confidence, comment, negated } = statement;
  const holds = (name: string): boolean => isRecordSlot(name) && name !== 'record_id';
  const time = date && date.length > 10 ? [`time=${date}`] : [];
  const other = [
    otherOf(statement, (name) => holds(name) || (isNamed && name === 'record_id')),
    ...time,
    ...marks
  ]
    .filter(Boolean)
    .join('|');
  const values: [Term, Term | undefined][] = [
    [PROPERTIES.modifier, negated && `${SSSOM}NegatedPredicate`],
    ...slotTerms(slotsOf(statement), holds),
    [PROPERTIES.date, date && literal(date.slice(0, 10), '', `${XSD}date`)],
    [PROPERTIES.justification, justification && SEMAPV + iriFragment(justification)],
    [
      PROPERTIES.confidence,
      confidence === undefined ? '' : literal(String(confidence), '', `${XSD}double`)
    ],
    [PROPERTIES.comment, comment && literal(comment)],
    [PROPERTIES.other, other && literal(other)]
  ];
  return values.filter((detail): detail is [Term, Term] => Boolean(detail[1]));
}

/** A set as SSSOM/RDF. Each mapping that is asserted is a plain triple too, for SKOS tools. */
export function graphOfMappings(set: MappingSet): Graph {
  const graph = new Graph();
  graph.prefixes.set('sssom', SSSOM).set('semapv', SEMAPV);
  const about = completed(set);
  const id = legalIri(about.mapping_set_id?.[0] ?? '');
  graph.add(id, `${RDF}type`, `${SSSOM}MappingSet`);
  const isOwn = (name: string): boolean =>
    name !== 'mapping_set_id' && (!isVersionSlot(name) || set.statements.length === 0);
  for (const [property, value] of slotTerms(about, isOwn)) graph.add(id, property, value);
  const nodes = new Set<Term>([id]);
  for (const given of withVersions(set)) {
    const statement = {
      ...withSearchedScheme(set, given),
      justification: given.justification ?? 'UnspecifiedMatching'
    };
    const { subject, relation, object, negated, slots } = statement;
    const triple = [iriFor(subject), relationIri(relation), iriFor(object)] as const;
    if (!negated && !isNoMatchStatement(statement)) graph.add(...triple);
    const [own = ''] = slots?.record_id ?? [];
    const isNamed = looksLikeIri(own) && !nodes.has(legalIri(own));
    const details = detailTerms(statement, [], isNamed);
    // Named by its content, so that adding one mapping renames no other.
    const digest = createHash('sha256')
      .update([...triple, ...details].join('\n'))
      .digest('hex');
    const axiom = isNamed ? legalIri(own) : `_:m${digest.slice(0, 16)}`;
    if (isNamed) nodes.add(axiom);
    graph.add(id, `${SSSOM}mappings`, axiom);
    graph.add(axiom, `${RDF}type`, `${OWL}Axiom`);
    graph.add(axiom, PROPERTIES.subject, triple[0]);
    graph.add(axiom, PROPERTIES.predicate, triple[1]);
    graph.add(axiom, PROPERTIES.object, triple[2]);
    for (const [property, value] of details) graph.add(axiom, property, value);
    for (const end of ['subject', 'object'] as const) {
      const label = labelIn(set, statement[end]);
      if (label) graph.add(axiom, PROPERTIES[`${end}Label`], literal(label));
    }
  }
  return graph;
}

/** Writes a set in a syntax of RDF. */
export const inRdf =
  (write: (graph: Graph) => Written) =>
  (set: MappingSet): Written => {
    const { chunks, losses } = write(graphOfMappings(set));
    return { chunks, losses: [...lossOfAbout(set, (name) => SLOTS.has(name)), ...losses] };
  };
