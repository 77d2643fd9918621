import type { Graph } from '../../core/graph.js';
import { DCTERMS, localName, OWL, RDF, RDFS } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { relationOf, type Relation } from '../../core/relations.js';
import { slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import { isBlank, isLiteral, type Term } from '../../core/term.js';
import { addUnused, Remarks, type LoadSummary } from '../summary.js';
import { SLOT_NAMES, valueOf } from './rdf-slots.js';
import { conceptFor, isStandIn, SSSOM, type MappingFile } from './set.js';
import { isRecordSlot, SLOTS, withValue } from './slots.js';
import { addDetails, AS_SKOS, relationMeant, unknownRelation, type Details } from './values.js';

type Field =
  | Exclude<keyof Details, 'slots'>
  | 'subject'
  | 'predicate'
  | 'object'
  | 'modifier'
  | 'subjectLabel'
  | 'objectLabel';

/** What is said about a mapping, on an OWL axiom, an RDF statement or an Alignment cell. */
export type Annotation = Details & Partial<Record<Field, string>> & { node: Term };

// As SSSOM/RDF has them.
export const PROPERTIES = {
  subject: `${OWL}annotatedSource`,
  predicate: `${OWL}annotatedProperty`,
  object: `${OWL}annotatedTarget`,
  subjectLabel: `${SSSOM}subject_label`,
  objectLabel: `${SSSOM}object_label`,
  modifier: `${SSSOM}predicate_modifier`,
  date: `${DCTERMS}created`,
  justification: `${SSSOM}mapping_justification`,
  confidence: `${SSSOM}confidence`,
  comment: `${RDFS}comment`,
  other: `${SSSOM}other`
} satisfies Partial<Record<Field, string>>;

export const ANNOTATION_FIELDS = new Map<Term, Field>([
  ...Object.entries(PROPERTIES).map(([field, iri]) => [iri, field] as [Term, Field]),
  [`${RDF}subject`, 'subject'],
  [`${RDF}predicate`, 'predicate'],
  [`${RDF}object`, 'object'],
  ['http://purl.org/pav/authoredOn', 'date']
]);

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
export function annotationsOf(graph: Graph, fields: ReadonlyMap<Term, Field>): Annotation[] {
  const { terms, cells } = graph.pack();
  const fieldOf = predicatesOf(graph, (predicate) => fields.get(predicate));
  const nodes = new Map<number, Annotation>();
  for (let at = 0; fieldOf.size > 0 && at < cells.length; at += 3) {
    const field = fieldOf.get(cells[at + 1]);
    if (field === 'predicate' || field === 'subject')
      nodes.set(cells[at], { node: terms[cells[at]] });
  }
  for (let at = 0; nodes.size > 0 && at < cells.length; at += 3) {
    const node = nodes.get(cells[at]);
    if (!node) continue;
    const [field, value] = [fieldOf.get(cells[at + 1]), terms[cells[at + 2]]];
    const slot = SLOT_NAMES.get(terms[cells[at + 1]]) ?? '';
    if (field) node[field] = isLiteral(value) ? valueOf(value) : value;
    // Outside SSSOM, whoever made a mapping is its dcterms:creator, and often just a name.
    else if (slot === 'creator_id' && isLiteral(value))
      node.slots = withValue(node.slots, 'author_label', valueOf(value));
    else if (isRecordSlot(slot) && !isBlank(value))
      node.slots = withValue(node.slots, slot, valueOf(value));
  }
  return [...nodes.values()];
}

/** What is said of the one node of this type: a mapping set's own slots, and those it gives its records. */
export function aboutOfGraph(
  graph: Graph,
  types: Term[]
): { about?: Slots; shared?: Slots; date?: string } | undefined {
  const { terms, cells } = graph.pack();
  const wanted = types.map((type) => terms.indexOf(type));
  let set: Term | undefined;
  for (let at = 0; !set && Math.max(...wanted) >= 0 && at < cells.length; at += 3)
    if (wanted.includes(cells[at + 2]) && terms[cells[at + 1]] === `${RDF}type`)
      set = terms[cells[at]];
  if (!set) return undefined;
  let slots: Slots = isBlank(set) ? {} : { mapping_set_id: [set] };
  let date: string | undefined;
  graph.forEach((subject, predicate, object) => {
    if (subject !== set || isBlank(object)) return;
    const name = SLOT_NAMES.get(predicate);
    if (ANNOTATION_FIELDS.get(predicate) === 'date') date = valueOf(object);
    if (name && !slots[name]?.includes(valueOf(object)))
      slots = withValue(
        slots,
        name === 'creator_id' && isLiteral(object) ? 'creator_label' : name,
        valueOf(object)
      );
  });
  const isShared = (name: string): boolean => SLOTS.get(name)?.of === 'shared';
  return {
    about: slotsWhere(slots, (name) => !isShared(name)),
    shared: slotsWhere(slots, isShared),
    date
  };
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
export const statementsOfGraph = (graph: Graph, summary: LoadSummary): Statement[] =>
  mappingsOfGraph(graph, summary).statements;

export function mappingsOfGraph(graph: Graph, summary: LoadSummary): MappingFile {
  const warnings = new Remarks();
  const annotated: Statement[] = [];
  const labels = new Map<string, string>();
  const described = new Set<string>();
  const key = ({ subject, relation, object }: Statement): string =>
    `${subject} ${relation} ${object}`;
  const set = aboutOfGraph(graph, [`${SSSOM}MappingSet`]);
  for (const annotation of annotationsOf(graph, ANNOTATION_FIELDS)) {
    const {
      node,
      subject,
      predicate = '',
      object,
      modifier,
      subjectLabel,
      objectLabel
    } = annotation;
    // Outside a mapping set, an axiom with an OWL predicate is part of an ontology.
    const relation = set ? relationMeant(predicate) : relationOf(predicate);
    if (!subject || !relation || !object) {
      const text = [subject ?? subjectLabel, predicate, object ?? objectLabel].join(' ');
      if (set) addUnused(summary, undefined, text, relation ? TO_TEXT : unknownRelation(predicate));
      continue;
    }
    if (!relationOf(predicate)) warnings.add(AS_SKOS, predicate);
    const statement: Statement = { subject: end(subject), relation, object: end(object) };
    if (modifier && /^(?:Not|Negated)/i.test(localName(modifier) || modifier))
      statement.negated = true;
    else described.add(key(statement));
    if (subjectLabel) labels.set(statement.subject, subjectLabel);
    if (objectLabel) labels.set(statement.object, objectLabel);
    const slots = {
      ...set?.shared,
      ...(set && !isBlank(node) && { record_id: [node] }),
      ...annotation.slots
    };
    annotated.push(
      addDetails(statement, { date: set?.date, ...annotation, slots }, (remark, value) =>
        warnings.add(remark, value)
      )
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
  return { statements: plain.concat(annotated), labels, about: set?.about };
}
