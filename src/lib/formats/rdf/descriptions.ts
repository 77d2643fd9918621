import type { Graph } from '../../core/graph.js';
import { PREFIXES, RDF } from '../../core/namespaces.js';
import { isBlank, isLiteral, type Term } from '../../core/term.js';
import { hasScheme, legalIri } from '../iri.js';
import { byCodeUnit } from '../output/written.js';

export const TYPE = `${RDF}type`;

/** All that a graph says of one subject. */
export interface Description {
  subject: Term;
  properties: [predicate: Term, objects: Term[]][];
}

/** The graph subject by subject, sorted and without repeats: types first, blank nodes last. */
export function* descriptionsOf(graph: Graph): Generator<Description> {
  const { terms, cells } = graph.pack();
  const group = terms.map((term) => (term === TYPE ? 0 : isBlank(term) ? 2 : 1));
  const rank = new Int32Array(terms.length);
  Array.from(terms.keys())
    .sort((a, b) => group[a] - group[b] || byCodeUnit(terms[a], terms[b]))
    .forEach((id, place) => (rank[id] = place));
  const compare = (a: number, b: number): number =>
    rank[cells[a]] - rank[cells[b]] ||
    rank[cells[a + 1]] - rank[cells[b + 1]] ||
    rank[cells[a + 2]] - rank[cells[b + 2]];
  const order = Array.from({ length: graph.size }, (_, index) => 3 * index).sort(compare);

  let current: Description | undefined;
  let objects: Term[] = [];
  let before = -1;
  for (const at of order) {
    if (before >= 0 && compare(before, at) === 0) continue;
    if (!current || cells[before] !== cells[at]) {
      if (current) yield current;
      current = { subject: terms[cells[at]], properties: [] };
    }
    if (current.properties.length === 0 || cells[before + 1] !== cells[at + 1]) {
      current.properties.push([terms[cells[at + 1]], (objects = [])]);
    }
    objects.push(terms[cells[at + 2]]);
    before = at;
  }
  if (current) yield current;
}

/** A blank node's label in a form that every syntax allows. */
export const blankLabel = (term: Term): string =>
  term.slice(2).replace(/^\d|[^A-Za-z0-9]/g, (character) => `_${character.charCodeAt(0)}_`);

// The ASCII and Han part of what both XML and Turtle allow in a name.
const LOCAL = /^[A-Za-z_\u4e00-\u9fa5](?:[\w.\u4e00-\u9fa5-]*[\w\u4e00-\u9fa5-])?$/;

/** Abbreviates IRIs by the prefixes that a graph declares, and the standard ones, where it uses them. */
export class Prefixes {
  /** Namespaces by prefix, sorted. */
  readonly used: [prefix: string, namespace: string][];
  private readonly byNamespace = new Map<string, string>();

  constructor(graph: Graph) {
    const wanted = new Set<string>();
    const schemes = new Set<string>();
    for (const term of graph.pack().terms) {
      const iri = isLiteral(term) ? term.slice(term.lastIndexOf('"') + 3) : term;
      const namespace = Prefixes.namespaceOf(iri);
      if (wanted.has(namespace)) continue;
      schemes.add(iri.slice(0, iri.indexOf(':')));
      if (LOCAL.test(iri.slice(namespace.length))) wanted.add(namespace);
    }
    // JSON-LD would take an IRI's scheme for a prefix of the same name.
    const taken = new Set(schemes);
    for (const [prefix, namespace] of [...Object.entries(PREFIXES), ...graph.prefixes]) {
      const sound = /^(?!xml)[a-z][\w-]*$/i.test(prefix) && hasScheme(namespace);
      if (!sound || !wanted.has(namespace) || legalIri(namespace) !== namespace) continue;
      if (taken.has(prefix) || this.byNamespace.has(namespace)) continue;
      if (prefix === 'rdf' && namespace !== RDF) continue;
      taken.add(prefix);
      this.byNamespace.set(namespace, prefix);
    }
    this.used = [...this.byNamespace]
      .map(([namespace, prefix]): [string, string] => [prefix, namespace])
      .sort(([a], [b]) => byCodeUnit(a, b));
  }

  private static namespaceOf(iri: string): string {
    return iri.slice(0, Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
  }

  abbreviate(iri: string): string | undefined {
    const namespace = Prefixes.namespaceOf(iri);
    const prefix = this.byNamespace.get(namespace);
    const local = iri.slice(namespace.length);
    return prefix && LOCAL.test(local) ? `${prefix}:${local}` : undefined;
  }
}
