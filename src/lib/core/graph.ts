import type { Term, Triple } from './term.js';

/** Triples in the order they came, each term stored once: a tenth of the memory of an N3.Store. */
export class Graph implements Iterable<Triple> {
  /** Prefixes that the file declared, for writing it again. */
  readonly prefixes = new Map<string, string>();
  private readonly ids = new Map<Term, number>();
  private readonly terms: Term[] = [];
  private cells = new Int32Array(3 * 1024);
  private used = 0;
  private lastSubject?: Term;
  private lastSubjectId = 0;
  /** For each predicate, what the triple after it held the last time. */
  private readonly followers = new Map<number, { predicate: number; object: number }>();

  /** `keep` may swap a term for an equal string when it is first stored. */
  constructor(private readonly keep = (term: Term): Term => term) {}

  static of(triples: Iterable<Triple>): Graph {
    const graph = new Graph();
    for (const [subject, predicate, object] of triples) graph.add(subject, predicate, object);
    return graph;
  }

  get size(): number {
    return this.used / 3;
  }

  add(subject: Term, predicate: Term, object: Term): void {
    if (this.used === this.cells.length) {
      const grown = new Int32Array(this.used * 2);
      grown.set(this.cells);
      this.cells = grown;
    }
    // Files describe one subject at a time, and comparing is cheaper than looking up.
    if (subject !== this.lastSubject)
      [this.lastSubject, this.lastSubjectId] = [subject, this.intern(subject)];
    // They also describe each in much the same way, with the same type and scheme.
    const before = this.used > 0 ? this.cells[this.used - 2] : 0;
    let next = this.followers.get(before);
    if (!next) this.followers.set(before, (next = { predicate: 0, object: 0 }));
    if (predicate !== this.terms[next.predicate]) next.predicate = this.intern(predicate);
    if (object !== this.terms[next.object]) next.object = this.intern(object);
    this.cells[this.used++] = this.lastSubjectId;
    this.cells[this.used++] = next.predicate;
    this.cells[this.used++] = next.object;
  }

  forEach(visit: (subject: Term, predicate: Term, object: Term) => void): void {
    const { cells, terms, used } = this;
    for (let i = 0; i < used; i += 3) {
      visit(terms[cells[i]], terms[cells[i + 1]], terms[cells[i + 2]]);
    }
  }

  *[Symbol.iterator](): Iterator<Triple> {
    const { cells, terms, used } = this;
    for (let i = 0; i < used; i += 3) {
      yield [terms[cells[i]], terms[cells[i + 1]], terms[cells[i + 2]]];
    }
  }

  /** The terms, and three indexes into them for each triple. */
  pack(): { terms: readonly Term[]; cells: Int32Array } {
    return { terms: this.terms, cells: this.cells.subarray(0, this.used) };
  }

  private intern(term: Term): number {
    let id = this.ids.get(term);
    if (id === undefined) {
      id = this.terms.push(this.keep(term)) - 1;
      this.ids.set(this.terms[id], id);
    }
    return id;
  }
}
