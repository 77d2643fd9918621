import type { Graph } from '../../core/graph.js';
import { ONT, standardTerm, withoutPort } from '../../core/namespaces.js';
import type { Term } from '../../core/term.js';

/** A graph's triples by predicate, with terms as numbers, so that a check reads only its own. */
export class Triples {
  readonly terms: readonly Term[];
  private readonly byPredicate = new Map<string, number[]>();

  constructor(graph: Graph) {
    const { terms, cells } = graph.pack();
    this.terms = terms;
    const lists = new Map<number, number[]>();
    for (let i = 0; i < cells.length; i += 3) {
      let list = lists.get(cells[i + 1]);
      if (!list) {
        const predicate = standardTerm(terms[cells[i + 1]]);
        list = this.byPredicate.get(predicate) ?? [];
        this.byPredicate.set(predicate, list);
        lists.set(cells[i + 1], list);
      }
      list.push(cells[i], cells[i + 2]);
    }
    this.joinPorts();
  }

  /** An OntoThesaurus link may name a concept with or without the port that its description has. */
  private joinPorts(): void {
    const lists = [...this.byPredicate].flatMap(([predicate, list]) =>
      predicate.startsWith(ONT) ? [list] : []
    );
    const described = new Map<string, number>();
    for (const list of lists)
      for (let i = 0; i < list.length; i += 2)
        described.set(withoutPort(this.terms[list[i]]), list[i]);
    for (const list of lists)
      for (let i = 1; i < list.length; i += 2)
        list[i] = described.get(withoutPort(this.terms[list[i]])) ?? list[i];
  }

  predicates(): Iterable<string> {
    return this.byPredicate.keys();
  }

  each(predicate: string, visit: (subject: number, object: number) => void): void {
    const list = this.byPredicate.get(predicate) ?? [];
    for (let i = 0; i < list.length; i += 2) visit(list[i], list[i + 1]);
  }

  /** The distinct objects of each subject. */
  objects(predicate: string): Map<number, Set<number>> {
    const found = new Map<number, Set<number>>();
    this.each(predicate, (subject, object) => {
      found.set(subject, (found.get(subject) ?? new Set<number>()).add(object));
    });
    return found;
  }
}
