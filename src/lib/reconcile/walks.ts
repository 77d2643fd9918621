import type { Vocabulary } from '../core/vocabulary.js';

export type Step = (iri: string) => readonly string[];

export const broaderIn =
  (vocabulary: Vocabulary): Step =>
  (iri) =>
    vocabulary.concepts.get(iri)?.broader ?? [];

/** The starting points and all that can be reached from them. */
export function closure(starts: Iterable<string>, step: Step): Set<string> {
  const reached = new Set(starts);
  for (const iri of reached) for (const next of step(iri)) reached.add(next);
  return reached;
}

/** A shortest way of at least one step, with both its ends. */
export function shortestPath(from: string, to: string, step: Step): string[] | undefined {
  const cameFrom = new Map<string, string | undefined>([[from, undefined]]);
  for (const iri of cameFrom.keys()) {
    for (const next of step(iri)) {
      if (next === to) {
        const path = [to];
        for (let at: string | undefined = iri; at !== undefined; at = cameFrom.get(at)) {
          path.push(at);
        }
        return path.reverse();
      }
      if (!cameFrom.has(next)) cameFrom.set(next, iri);
    }
  }
  return undefined;
}

/** Searches from both ends and stops when either runs out, so a leaf answers at once. */
export function leadsTo(from: string, to: string, forward: Step, backward: Step): boolean {
  if (from === to) return false;
  const start = (iri: string, step: Step) => {
    const seen = new Set([iri]);
    const queue = seen.values();
    queue.next();
    return { seen, queue, step, next: step(iri) };
  };
  const [ahead, behind] = [start(from, forward), start(to, backward)];
  for (;;) {
    const cheaper = ahead.seen.size + ahead.next.length <= behind.seen.size + behind.next.length;
    const [end, other] = cheaper ? [ahead, behind] : [behind, ahead];
    for (const iri of end.next) {
      if (other.seen.has(iri)) return true;
      end.seen.add(iri);
    }
    const { done, value } = end.queue.next();
    if (done) return false;
    end.next = end.step(value);
  }
}

interface Visit {
  order: number;
  low: number;
  ring?: number;
  /** Its ring holds no other concept. */
  alone: boolean;
  next: readonly string[];
  done: number;
}

/** Strongly connected components by Tarjan's method, explored only as far as they are asked for. */
export class Rings {
  private readonly visits = new Map<string, Visit>();

  constructor(private readonly step: Step) {}

  /** Whether the link from one concept to the other lies on a cycle. */
  closedBy(from: string, to: string): boolean {
    const { ring, alone } = this.visit(to);
    return alone ? from === to : ring === this.visits.get(from)?.ring;
  }

  /** A number shared by exactly those concepts that can all reach each other. */
  ringOf(iri: string): number | undefined {
    return this.visit(iri).ring;
  }

  private visit(start: string): Visit {
    const known = this.visits.get(start);
    if (known) return known;
    const path: Visit[] = [];
    const open: Visit[] = [];
    const enter = (iri: string): Visit => {
      const order = this.visits.size;
      const visit: Visit = {
        order,
        low: order,
        ring: undefined,
        alone: false,
        next: this.step(iri),
        done: 0
      };
      this.visits.set(iri, visit);
      path.push(visit);
      open.push(visit);
      return visit;
    };
    const first = enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.done < visit.next.length) {
        const iri = visit.next[visit.done++];
        const seen = this.visits.get(iri);
        if (!seen) enter(iri);
        else if (seen.ring === undefined) visit.low = Math.min(visit.low, seen.order);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low < visit.order) continue;
      visit.alone = open.at(-1) === visit;
      for (const member of open.splice(open.lastIndexOf(visit))) member.ring = visit.order;
    }
    return first;
  }
}
