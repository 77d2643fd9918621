export type Step = (iri: string) => readonly string[];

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
  if (from === to || backward(to).length === 0 || forward(from).length === 0) return false;
  const ends = [
    { queue: [from], seen: new Set([from]), done: 0, step: forward },
    { queue: [to], seen: new Set([to]), done: 0, step: backward }
  ];
  while (ends[0].done < ends[0].queue.length && ends[1].done < ends[1].queue.length) {
    const [ahead, behind] = ends.map((end) => end.step(end.queue[end.done]));
    const turn = ends[0].seen.size + ahead.length <= ends[1].seen.size + behind.length ? 0 : 1;
    const end = ends[turn];
    end.done++;
    for (const next of turn === 0 ? ahead : behind) {
      if (ends[1 - turn].seen.has(next)) return true;
      if (!end.seen.has(next)) {
        end.seen.add(next);
        end.queue.push(next);
      }
    }
  }
  return false;
}

interface Visit {
  order: number;
  low: number;
  ring?: number;
  next: readonly string[];
  done: number;
}

/** Strongly connected components by Tarjan's method, explored only as far as they are asked for. */
export class Rings {
  private readonly visits = new Map<string, Visit>();

  constructor(private readonly step: Step) {}

  /** Whether the link from one concept to the other lies on a cycle. */
  closedBy(from: string, to: string): boolean {
    return this.ringOf(to) === this.visits.get(from)?.ring;
  }

  /** A number shared by exactly those concepts that can all reach each other. */
  ringOf(start: string): number | undefined {
    const known = this.visits.get(start);
    if (known) return known.ring;
    const path: Visit[] = [];
    const open: Visit[] = [];
    const enter = (iri: string): Visit => {
      const order = this.visits.size;
      const visit: Visit = { order, low: order, ring: undefined, next: this.step(iri), done: 0 };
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
      for (const member of open.splice(open.lastIndexOf(visit))) member.ring = visit.order;
    }
    return first.ring;
  }
}
