import { append, type Lexicon } from './lexicon.js';
import { NONE, type Tree } from './tree.js';

/** One term's weight, which is divided among the classes that have its name. Whole numbers undo exactly. */
const WHOLE = 12;
/** A branch is judged by its own pace once about this many of its terms should be mapped. */
const EVIDENCE = 2 * WHOLE;
const LEAST_FIELD = 3 * WHOLE;

/** For each term, the classes below the top that have its name. */
export function twinsOf(terms: Lexicon, classes: Lexicon, tree: Tree): Map<number, number[]> {
  const twins = new Map<number, number[]>();
  for (const { id, names } of classes.whole()) {
    const twin = names.length && tree.depths[id] > 0 ? terms.named(names[0].key) : undefined;
    if (twin !== undefined) append(twins, twin, id);
  }
  return twins;
}

/**
 * Which branches the work has not reached. Specialists often go through a schedule in order, and
 * then an empty branch is no unlikely one. The terms that equal a caption show it: they tell where
 * the source has terms, and how many of those are mapped.
 */
export class UnreachedBranches {
  /** By field and by top: the weight of the terms named like its classes, and of the mapped ones. */
  private readonly all: Int32Array;
  private readonly done: Int32Array;
  private readonly fields: number[] = [];
  private summary?: { pace: number; share: number };

  constructor(
    private readonly twins: ReadonlyMap<number, number[]>,
    private readonly tree: Tree
  ) {
    this.all = new Int32Array(tree.nodeCount);
    this.done = new Int32Array(tree.nodeCount);
    for (const term of this.twins.keys()) this.add(this.all, term, 1);
    this.all.forEach((weight, id) => {
      if (weight >= LEAST_FIELD && tree.parents[id] !== NONE) this.fields.push(id);
    });
  }

  count(term: number, step: 1 | -1): void {
    if (!this.twins.has(term)) return;
    this.add(this.done, term, step);
    this.summary = undefined;
  }

  /** How far the class's field lags behind the fields that are being worked on, from 0 to 1. */
  at(id: number): number {
    return this.lag(this.tree.fields[id], this.summarise().pace);
  }

  /** The same over the whole source: near 0 when the mapped terms are a fair sample of it. */
  get share(): number {
    return this.summarise().share;
  }

  private add(weights: Int32Array, term: number, step: number): void {
    const classes = this.twins.get(term) ?? [];
    const weight = step * Math.floor(WHOLE / classes.length);
    for (const id of classes) {
      weights[this.tree.fields[id]] += weight;
      weights[this.tree.parents[this.tree.fields[id]]] += weight;
    }
  }

  private lag(field: number, pace: number): number {
    if (!pace) return 0;
    const { all, done } = this;
    const top = this.tree.parents[field] === NONE ? field : this.tree.parents[field];
    const ofTop = (done[top] + EVIDENCE) / (all[top] * pace + EVIDENCE);
    return Math.max(0, 1 - (done[field] + EVIDENCE * ofTop) / (all[field] * pace + EVIDENCE));
  }

  private summarise(): { pace: number; share: number } {
    if (this.summary) return this.summary;
    const sum = (of: (field: number) => number) => this.fields.reduce((s, f) => s + of(f), 0);
    const { all, done } = this;
    // The mapped share of its field, as the average mapped term sees it without counting itself.
    const seen = sum((f) => (done[f] * Math.max(0, done[f] - WHOLE)) / (all[f] - WHOLE));
    const pace = seen / (sum((f) => done[f]) || 1);
    const share = sum((f) => all[f] * this.lag(f, pace) ** 2) / (sum((f) => all[f]) || 1);
    return (this.summary = { pace, share });
  }
}
