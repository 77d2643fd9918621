import { bisector } from 'd3';

/** An item's place in a list, and the facets that it counts towards. */
export interface Placing {
  order: number;
  facets?: readonly string[];
}

interface Entry extends Placing {
  id: string;
}

const inOrder = (a: Entry, b: Entry): number =>
  a.order - b.order || (a.id < b.id ? -1 : Number(a.id > b.id));
const { left } = bisector<Entry, Entry>(inOrder);

/** A filtered, sorted queue that a decision updates in place, whatever its length. */
export class LiveList {
  readonly facets = new Map<string, number>();
  private readonly entries: Entry[] = [];
  private readonly byId = new Map<string, Entry>();

  constructor(
    ids: Iterable<string>,
    /** Undefined for an item that does not belong, or is gone. */
    private readonly place: (id: string) => Placing | undefined
  ) {
    for (const id of ids) {
      const entry = this.admit(id);
      if (entry) this.entries.push(entry);
    }
    this.entries.sort(inOrder);
  }

  get length(): number {
    return this.entries.length;
  }

  /** An offset past the end gives the last page. */
  page(offset: number, limit: number): { ids: string[]; offset: number; total: number } {
    const total = this.length;
    const start = offset < total ? offset : Math.floor(Math.max(0, total - 1) / limit) * limit;
    const ids = this.entries.slice(start, start + limit).map(({ id }) => id);
    return { ids, offset: start, total };
  }

  refresh(id: string): void {
    const old = this.byId.get(id);
    if (old) {
      this.entries.splice(left(this.entries, old), 1);
      this.byId.delete(id);
      this.count(old, -1);
    }
    const entry = this.admit(id);
    if (entry) this.entries.splice(left(this.entries, entry), 0, entry);
  }

  private admit(id: string): Entry | undefined {
    const placing = this.place(id);
    if (!placing) return undefined;
    const entry = { id, order: placing.order, facets: placing.facets };
    this.byId.set(id, entry);
    this.count(entry, 1);
    return entry;
  }

  private count({ facets = [] }: Entry, step: number): void {
    for (const facet of facets) this.facets.set(facet, (this.facets.get(facet) ?? 0) + step);
  }
}
