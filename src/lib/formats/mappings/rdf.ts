import { createHash } from 'node:crypto';
import { Graph } from '../../core/graph.js';
import { DCTERMS, localName, OWL, RDF, RDFS, XSD } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { relationIri, relationOf, type Relation } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { isLiteral, literal, parseLiteral, type Term } from '../../core/term.js';
import { iriFragment } from '../iri.js';
import { addUnused, Remarks, type LoadSummary } from '../summary.js';
import {
  conceptFor,
  iriFor,
  isNoMatchStatement,
  isStandIn,
  SEMAPV,
  SSSOM,
  type MappingSet
} from './set.js';
import { addDetails, otherOf, type Details } from './values.js';

/** What is said about a mapping, on an OWL axiom, an RDF statement or an Alignment cell. */
export type Annotation = Details &
  Partial<Record<'subject' | 'predicate' | 'object' | 'modifier', string>>;

// As SSSOM's own RDF form has them.
const PROPERTIES: Record<keyof Annotation, string> = {
  subject: `${OWL}annotatedSource`,
  predicate: `${OWL}annotatedProperty`,
  object: `${OWL}annotatedTarget`,
  modifier: `${SSSOM}predicate_modifier`,
  author: `${SSSOM}author_label`,
  reviewer: `${SSSOM}reviewer_label`,
  date: `${DCTERMS}created`,
  justification: `${SSSOM}mapping_justification`,
  confidence: `${SSSOM}confidence`,
  comment: `${RDFS}comment`,
  other: `${SSSOM}other`
};

export const ANNOTATION_FIELDS = new Map<Term, keyof Annotation>([
  ...Object.entries(PROPERTIES).map(([field, iri]) => [iri, field] as [Term, keyof Annotation]),
  [`${RDF}subject`, 'subject'],
  [`${RDF}predicate`, 'predicate'],
  [`${RDF}object`, 'object'],
  [`${DCTERMS}creator`, 'author'],
  ['http://purl.org/pav/authoredBy', 'author'],
  ['http://purl.org/pav/authoredOn', 'date']
]);

/** The details of a statement as properties and values. */
export function detailTerms(statement: Statement): [Term, Term][] {
  const { author, reviewer, date, justification, confidence, comment, negated } = statement;
  const other = otherOf(statement);
  const values: [Term, Term | undefined][] = [
    [PROPERTIES.modifier, negated && literal('Not')],
    [PROPERTIES.author, author && literal(author)],
    [PROPERTIES.reviewer, reviewer && literal(reviewer)],
    [PROPERTIES.date, date && literal(date, '', XSD + (date.length > 10 ? 'dateTime' : 'date'))],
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

/** Mappings as triples. Details go on an owl:Axiom, which alone holds a rejection or "no match". */
export function graphOfMappings({ statements, id, license }: MappingSet): Graph {
  const graph = new Graph();
  graph.prefixes.set('sssom', SSSOM).set('semapv', SEMAPV);
  if (id || license || statements.length === 0) {
    const set = id ? iriFor(id) : '_:set';
    graph.add(set, `${RDF}type`, `${SSSOM}MappingSet`);
    if (license) graph.add(set, `${DCTERMS}license`, iriFor(license));
  }
  for (const statement of statements) {
    const triple = [
      iriFor(statement.subject),
      relationIri(statement.relation),
      iriFor(statement.object)
    ] as const;
    const asserted = !statement.negated && !isNoMatchStatement(statement);
    const details = detailTerms(statement);
    if (asserted) graph.add(...triple);
    if (asserted && details.length === 0) continue;
    // Named by its content, so that adding one mapping renames no other.
    const digest = createHash('sha256')
      .update([...triple, ...details].join('\n'))
      .digest('hex');
    const axiom = `_:m${digest.slice(0, 16)}`;
    graph.add(axiom, `${RDF}type`, `${OWL}Axiom`);
    graph.add(axiom, PROPERTIES.subject, triple[0]);
    graph.add(axiom, PROPERTIES.predicate, triple[1]);
    graph.add(axiom, PROPERTIES.object, triple[2]);
    for (const [property, value] of details) graph.add(axiom, property, value);
  }
  return graph;
}

/** What the graph's predicates stand for, by their index, where they stand for anything. */
function predicatesOf<T>(graph: Graph, lookUp: (predicate: Term) => T | undefined): Map<number, T> {
  const { terms, cells } = graph.pack();
  const seen = new Uint8Array(terms.length);
  const found = new Map<number, T>();
  for (let at = 1; at < cells.length; at += 3) {
    const value = seen[cells[at]] ? undefined : lookUp(terms[cells[at]]);
    seen[cells[at]] = 1;
    if (value) found.set(cells[at], value);
  }
  return found;
}

/** Gathers the fields of every node that has a subject or a predicate among them. */
export function annotationsOf(
  graph: Graph,
  fields: ReadonlyMap<Term, keyof Annotation>
): Annotation[] {
  const { terms, cells } = graph.pack();
  const fieldOf = predicatesOf(graph, (predicate) => fields.get(predicate));
  const nodes = new Map<number, Annotation>();
  for (let at = 0; fieldOf.size > 0 && at < cells.length; at += 3) {
    const field = fieldOf.get(cells[at + 1]);
    if (field === 'predicate' || field === 'subject') nodes.set(cells[at], {});
  }
  for (let at = 0; nodes.size > 0 && at < cells.length; at += 3) {
    const node = nodes.get(cells[at]);
    const field = fieldOf.get(cells[at + 1]);
    const value = terms[cells[at + 2]];
    if (node && field) node[field] = isLiteral(value) ? parseLiteral(value).text : value;
  }
  return [...nodes.values()];
}

const TO_TEXT = phrase('the mapping points to a text, not a concept', '映射指向的是文本，不是概念');

// A graph's IRIs are legal already; only the names that stand for something else need turning.
const end = (term: Term): string => (isStandIn(term) ? conceptFor(term) : term);

/** Where each triple with one of these predicates lies among the graph's cells, without repeats. */
function mappingTriples(graph: Graph, relations: Map<number, Relation>): number[] {
  const { cells } = graph.pack();
  const places: number[] = [];
  for (let at = 0; at < cells.length; at += 3) if (relations.has(cells[at + 1])) places.push(at);
  const compare = (a: number, b: number): number =>
    cells[a] - cells[b] || cells[a + 1] - cells[b + 1] || cells[a + 2] - cells[b + 2];
  const repeats = new Set(
    places.toSorted(compare).filter((at, n, all) => n > 0 && compare(at, all[n - 1]) === 0)
  );
  return repeats.size ? places.filter((at) => !repeats.has(at)) : places;
}

/** Every mapping triple of a graph, once, with what annotations say of it. */
export function statementsOfGraph(graph: Graph, summary: LoadSummary): Statement[] {
  const warnings = new Remarks();
  const annotated: Statement[] = [];
  const described = new Set<string>();
  const key = ({ subject, relation, object }: Statement): string =>
    `${subject} ${relation} ${object}`;
  for (const annotation of annotationsOf(graph, ANNOTATION_FIELDS)) {
    const { subject, predicate = '', object, modifier } = annotation;
    const relation = relationOf(predicate);
    if (!subject || !relation || !object) continue;
    const statement: Statement = { subject: end(subject), relation, object: end(object) };
    if (modifier && /^Not/.test(localName(modifier))) statement.negated = true;
    else described.add(key(statement));
    annotated.push(
      addDetails(statement, annotation, (remark, value) => warnings.add(remark, value))
    );
  }

  const { terms, cells } = graph.pack();

  const relations = predicatesOf(graph, relationOf);
  const plain: Statement[] = [];
  for (const at of mappingTriples(graph, relations)) {
    const relation = relations.get(cells[at + 1]) ?? 'mappingRelation';
    const [subject, object] = [terms[cells[at]], terms[cells[at + 2]]];
    if (isLiteral(object)) {
      addUnused(summary, undefined, `${subject} ${relation} ${object}`, TO_TEXT);
      continue;
    }
    const statement = {
      subject: end(subject),
      relation,
      object: end(object),
      file: summary.file
    };
    if (described.size === 0 || !described.has(key(statement))) plain.push(statement);
  }
  summary.warnings.push(...warnings.phrases());
  return plain.concat(annotated);
}
