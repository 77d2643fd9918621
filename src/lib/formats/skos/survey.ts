import type { ConceptKind } from '../../core/concept.js';
import type { Graph } from '../../core/graph.js';
import {
  CKOS,
  ONT,
  OWL,
  RDFS,
  SKOS,
  SKOSXL,
  standardTerm,
  withoutPort
} from '../../core/namespaces.js';
import { isBlank, isLiteral, type Term } from '../../core/term.js';
import { stemOf } from '../iri.js';
import { CONCEPT_CLASSES, meaningOf, type Meaning } from './terms.js';

/** A term's index in the packed graph. */
export type Id = number;

export type ResourceKind =
  ConceptKind | 'scheme' | 'auxiliary' | 'collection' | 'label' | 'ontology';

const OTHER_CLASSES = new Map<string, ResourceKind>([
  [`${SKOS}ConceptScheme`, 'scheme'],
  [`${CKOS}Auxiliary`, 'auxiliary'],
  [`${SKOS}Collection`, 'collection'],
  [`${SKOS}OrderedCollection`, 'collection'],
  [`${SKOSXL}Label`, 'label'],
  [`${ONT}NTerm`, 'label'],
  [`${OWL}Ontology`, 'ontology']
]);
const OTHER_KINDS = new Set<ResourceKind | undefined>([...OTHER_CLASSES.values(), undefined]);

export const isConceptKind = (kind: ResourceKind | undefined): kind is ConceptKind =>
  !OTHER_KINDS.has(kind);

// Facts that are looked up from another subject; the rest are read straight into concepts.
const INDEXED = [
  'subClassOf',
  'value',
  'name',
  'version',
  'member',
  'memberList',
  'first',
  'rest',
  'hasTopConcept',
  'combineFrom',
  'facetIdentity'
] as const;
type Indexed = (typeof INDEXED)[number];

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** A first look at a graph: what each resource is, and what each property means. */
export class Survey {
  readonly terms: readonly Term[];
  readonly cells: Int32Array;
  readonly kinds: (ResourceKind | undefined)[];
  /** The classes and properties in use, in their standard spelling. */
  readonly standard = new Map<Id, string>();

  /** OntoThesaurus concepts, whose name is the end of their IRI. */
  readonly namedByIri = new Set<Id>();
  /** References that differ from a described concept only by a port (OntoThesaurus 4.8). */
  readonly aliases = new Map<Id, Id>();
  /** How many concepts have no type that says so. */
  untyped = 0;
  /** OWL and RDFS classes, in a file that has those in place of SKOS concepts. */
  readonly classes = new Set<Id>();
  /** How many concepts the file describes only as the objects of its mappings. */
  foreign = 0;
  private readonly index = new Map<string, Map<Id, Id[]>>(INDEXED.map((is) => [is, new Map()]));
  private readonly meanings: (Meaning | undefined)[];
  private readonly classKinds = new Map<Id, ResourceKind | undefined>();

  constructor(graph: Graph) {
    ({ terms: this.terms, cells: this.cells } = graph.pack());
    this.kinds = new Array(this.terms.length).fill(undefined);
    this.meanings = new Array(this.terms.length).fill(undefined);
    const seen = new Uint8Array(this.terms.length);
    for (let at = 1; at < this.cells.length; at += 3) {
      const predicate = this.cells[at];
      if (!seen[predicate]) this.meanings[predicate] = meaningOf(this.spelling(predicate));
      seen[predicate] = 1;
    }
    this.forEach((subject, { is }, object) => {
      const lists = this.index.get(is);
      if (lists) append(lists, subject, object);
    });
    const typed = this.readTypes();
    if (!this.kinds.some(isConceptKind)) this.readClasses();
    this.inferKinds(typed);
    this.leaveOutMapped();
    if (this.namedByIri.size > 0) this.followOntoThesaurus();
  }

  /** Visits the triples whose property has a meaning. */
  forEach(visit: (subject: Id, meaning: Meaning, object: Id, predicate: Id) => void): void {
    const { cells, meanings } = this;
    for (let at = 0; at < cells.length; at += 3) {
      const meaning = meanings[cells[at + 1]];
      if (meaning) visit(cells[at], meaning, cells[at + 2], cells[at + 1]);
    }
  }

  all(is: Indexed): ReadonlyMap<Id, Id[]> {
    return this.index.get(is) ?? new Map();
  }

  objects(subject: Id, is: Indexed): Id[] {
    return this.all(is).get(subject) ?? [];
  }

  /** The members of a collection, listed ones included (S36). */
  members(collection: Id): Id[] {
    const cells = new Set(this.objects(collection, 'memberList'));
    for (const cell of cells) for (const next of this.objects(cell, 'rest')) cells.add(next);
    const listed = [...cells].flatMap((cell) => this.objects(cell, 'first'));
    return [...this.objects(collection, 'member'), ...listed];
  }

  /** The literals behind a value: itself, or the text of a SKOS-XL label or of a note's node. */
  literals(object: Id): Term[] {
    if (isLiteral(this.terms[object])) return [this.terms[object]];
    const values = this.objects(object, 'value');
    const found = values.length ? values : this.objects(object, 'name');
    return found.map((id) => this.terms[id]).filter(isLiteral);
  }

  private spelling(id: Id): string {
    let found = this.standard.get(id);
    if (found === undefined) this.standard.set(id, (found = standardTerm(this.terms[id])));
    return found;
  }

  private kindOfClass(type: Id): ResourceKind | undefined {
    if (this.classKinds.has(type)) return this.classKinds.get(type);
    const above = new Set([type]);
    let kind: ResourceKind | undefined;
    for (const id of above) {
      kind = CONCEPT_CLASSES.get(this.spelling(id)) ?? OTHER_CLASSES.get(this.spelling(id));
      if (kind) break;
      for (const parent of this.objects(id, 'subClassOf')) above.add(parent);
    }
    this.classKinds.set(type, kind);
    return kind;
  }

  /** Gives kinds by rdf:type, and returns which resources have a type at all. */
  private readTypes(): Uint8Array {
    const typed = new Uint8Array(this.terms.length);
    this.forEach((subject, { is }, object) => {
      if (is !== 'type') return;
      typed[subject] = 1;
      const kind = this.kindOfClass(object);
      const known = this.kinds[subject];
      if (!kind) return;
      if (isConceptKind(kind)) {
        if (!isConceptKind(known) || known === 'concept') this.kinds[subject] = kind;
        if (this.spelling(object).startsWith(ONT)) this.namedByIri.add(subject);
      } else if (!known || known === 'ontology' || (known === 'scheme' && kind === 'auxiliary')) {
        this.kinds[subject] = kind;
      }
    });
    return typed;
  }

  /** Takes named classes for concepts, unless more resources without a type are described in SKOS. */
  private readClasses(): void {
    const { terms, classes, kinds } = this;
    const labelled = new Set<Id>();
    const take = (id: Id): unknown =>
      !isBlank(terms[id]) &&
      !isLiteral(terms[id]) &&
      !terms[id].startsWith('http://www.w3.org/') &&
      !kinds[id] &&
      classes.add(id);
    this.forEach((subject, { is }, object) => {
      if (
        is === 'subClassOf' ||
        (is === 'type' && [`${OWL}Class`, `${RDFS}Class`].includes(terms[object]))
      )
        take(subject);
      else if (is === 'label' || is === 'link') labelled.add(subject);
    });
    if ([...labelled].filter((id) => !classes.has(id)).length >= classes.size) classes.clear();
    for (const id of classes) kinds[id] = 'concept';
  }

  /** A namespace whose concepts are all just mapped to, without links, is another vocabulary's. */
  private leaveOutMapped(): void {
    const { kinds, terms } = this;
    const mapped = new Set<Id>();
    this.forEach((subject, { is }, object) => {
      if (
        is === 'mapping' &&
        isConceptKind(kinds[object]) &&
        isConceptKind(kinds[subject]) &&
        !isBlank(terms[object])
      )
        mapped.add(object);
    });
    if (mapped.size === 0) return;
    const own = new Set<string>();
    this.forEach((subject, { is }, object) => {
      if (is === 'link') mapped.delete(object);
      if (is === 'link' || is === 'mapping' || is === 'topConceptOf') mapped.delete(subject);
    });
    const named = new Set<Id>();
    this.forEach(
      (subject, { is }) =>
        (is === 'label' || is === 'notation' || is === 'name') && named.add(subject)
    );
    kinds.forEach(
      (kind, id) =>
        isConceptKind(kind) && !mapped.has(id) && named.has(id) && own.add(stemOf(terms[id]))
    );
    for (const id of own.size > 0 ? mapped : []) {
      if (own.has(stemOf(terms[id]))) continue;
      kinds[id] = undefined;
      this.foreign++;
    }
  }

  /** Gives the remaining kinds by the domains and ranges of SKOS's properties. */
  private inferKinds(typed: Uint8Array): void {
    const { kinds, terms } = this;
    const assume = (id: Id, kind: ResourceKind): void => {
      if (kinds[id] === undefined || kinds[id] === 'ontology') kinds[id] = kind;
    };
    this.forEach((subject, { is }, object) => {
      if (is === 'hasTopConcept') assume(subject, 'scheme');
      else if (is === 'member' || is === 'memberList') assume(subject, 'collection');
      else if ((is === 'inScheme' || is === 'topConceptOf') && !isLiteral(terms[object])) {
        assume(object, 'scheme');
      }
    });
    let homes: Set<string> | undefined;
    // A file may well label a publisher, or the concepts that it maps to, without owning them.
    const isAtHome = (id: Id): boolean => {
      homes ??= new Set(terms.filter((_, at) => typed[at] && isConceptKind(kinds[at])).map(stemOf));
      return !typed[id] && (homes.size === 0 || homes.has(stemOf(terms[id])));
    };
    this.forEach((subject, { is }, _, predicate) => {
      if (kinds[subject] !== undefined) return;
      const placed =
        is === 'link' ||
        is === 'topConceptOf' ||
        (is === 'inScheme' && !this.all('value').has(subject));
      const named = is === 'label' || is === 'notation' || is === 'span' || is === 'classNumber';
      if (!placed && !(named && isAtHome(subject))) return;
      kinds[subject] = 'concept';
      this.untyped++;
      if (this.spelling(predicate).startsWith(ONT)) this.namedByIri.add(subject);
    });
  }

  /** An OntoThesaurus concept needs no description: a link to it gives its name. */
  private followOntoThesaurus(): void {
    const { kinds, terms } = this;
    const described = new Map([...this.namedByIri].map((id) => [withoutPort(terms[id]), id]));
    this.forEach((_, { is }, object, predicate) => {
      if (is !== 'link' || kinds[object] !== undefined || isLiteral(terms[object])) return;
      const same = described.get(withoutPort(terms[object]));
      if (same !== undefined) this.aliases.set(object, same);
      else if (this.spelling(predicate).startsWith(ONT)) {
        kinds[object] = 'concept';
        this.namedByIri.add(object);
        this.untyped++;
      }
    });
  }
}
