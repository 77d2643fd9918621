import type { Alignment } from '../../core/alignment.js';
import { isMapped, isRuledOut, relationsOf, type Pair } from '../../core/pair.js';
import { refines } from '../../core/relations.js';
import type { Grams } from '../text/grams.js';
import type { IndexedConcept } from '../text/wording.js';
import { UnreachedBranches } from './unreached-branches.js';
import { append, type Lexicon } from './lexicon.js';
import type { Scores } from './scores.js';
import { GramCounts } from './gram-counts.js';
import { NONE, type Tree } from './tree.js';

/** The classes of one term: those it is mapped to, those of them that are direct, those rejected. */
export interface TermClasses {
  classes: number[];
  direct: number[];
  rejected: number[];
}

export const FIRST_CLASSES = 3;

const NO_CLASSES: TermClasses = { classes: [], direct: [], rejected: [] };

const isDirect = (pair: Pair): boolean =>
  relationsOf(pair).every((r) => r === 'closeMatch' || refines(r, 'closeMatch'));

/** What is already mapped and rejected, indexed so that one decision is cheap to take in. */
export class KnownPairs {
  readonly gramCounts: GramCounts;
  readonly unreached: UnreachedBranches;
  /** For each class, how many terms correspond to it directly. */
  readonly directCounts: Int32Array;
  readonly rejectedTerms = new Map<number, number[]>();
  /** For each term its first FIRST_CLASSES classes, then NONE: `byTerm` again, faster to read. */
  readonly firstClasses: Int32Array;
  mappedCount = 0;
  private readonly byTerm: TermClasses[];
  /** For each gram the mapped terms that have it, in order. */
  private readonly postings: (number[] | undefined)[];

  constructor(
    private readonly alignment: Alignment,
    terms: Lexicon,
    private readonly classes: Lexicon,
    tree: Tree,
    private readonly grams: Grams
  ) {
    this.gramCounts = new GramCounts(tree, grams);
    this.unreached = new UnreachedBranches(terms, classes, tree);
    this.directCounts = new Int32Array(classes.concepts.length);
    this.firstClasses = new Int32Array(terms.concepts.length * FIRST_CLASSES).fill(NONE);
    this.byTerm = terms.concepts.map(() => NO_CLASSES);
    this.postings = new Array<undefined>(grams.size).fill(undefined);
    const read = terms.concepts.map((term) => this.read(term));
    for (const term of terms.concepts) if (read[term.id].classes.length) this.post(term, true);
    this.gramCounts.reserve((gram, visit) => {
      for (const term of this.postings[gram] ?? []) read[term].classes.forEach(visit);
    });
    for (const term of terms.concepts) this.takeIn(term, read[term.id]);
  }

  of(term: number): TermClasses {
    return this.byTerm[term] ?? NO_CLASSES;
  }

  /** Reads a term's pairs from the alignment again. */
  refresh(term: IndexedConcept): void {
    const before = this.byTerm[term.id];
    const after = this.read(term);
    if (!before.classes.length !== !after.classes.length) this.post(term, !before.classes.length);
    this.takeIn(term, after);
  }

  private takeIn(term: IndexedConcept, after: TermClasses): void {
    const before = this.byTerm[term.id];
    if (before === after) return;
    this.count(term, -1);
    this.byTerm[term.id] = after;
    for (let i = 0; i < FIRST_CLASSES; i++) {
      this.firstClasses[term.id * FIRST_CLASSES + i] = after.classes[i] ?? NONE;
    }
    this.count(term, 1);
    for (const id of before.rejected) {
      this.rejectedTerms.set(id, this.rejectedTerms.get(id)?.filter((t) => t !== term.id) ?? []);
    }
    for (const id of after.rejected) append(this.rejectedTerms, id, term.id);
  }

  /** Runs `look` as if the term had no mappings, so that they cannot vouch for themselves. */
  without(term: IndexedConcept, look: () => void): void {
    const termClasses = this.of(term.id);
    if (!termClasses.classes.length) return look();
    this.count(term, -1);
    this.byTerm[term.id] = NO_CLASSES;
    try {
      look();
    } finally {
      this.byTerm[term.id] = termClasses;
      this.count(term, 1);
    }
  }

  /** Adds the weight of each gram to the mapped terms that have it, as `Postings` does. */
  search(rarestFirst: readonly number[], budget: number, scores: Scores): void {
    let left = rarestFirst.length;
    for (const gram of rarestFirst) {
      const share = Math.ceil((2 * budget) / (left-- + 1));
      const list = this.postings[gram];
      if (!list) continue;
      const weight = this.grams.weights[gram];
      const taken = Math.min(list.length, share);
      for (let i = 0; i < taken; i++) scores.add(list[i], weight);
      budget -= taken;
    }
  }

  private read(term: IndexedConcept): TermClasses {
    const pairs = this.alignment.pairsOf('source', term.concept.iri);
    if (!pairs.length) return NO_CLASSES;
    const termClasses: TermClasses = { classes: [], direct: [], rejected: [] };
    for (const pair of pairs) {
      const id = this.classes.get(pair.target)?.id;
      if (id === undefined) continue;
      if (isRuledOut(pair)) termClasses.rejected.push(id);
      if (!isMapped(pair)) continue;
      termClasses.classes.push(id);
      if (isDirect(pair)) termClasses.direct.push(id);
    }
    // A list that has grown keeps spare room, and its copy has none.
    const [classes, direct, rejected] = Object.values(termClasses).map((list: number[]) =>
      list.length ? list.slice() : NO_CLASSES.classes
    );
    return { classes, direct, rejected };
  }

  private count(term: IndexedConcept, step: 1 | -1): void {
    const { classes, direct } = this.byTerm[term.id];
    for (const id of classes) this.gramCounts.file(term.grams, id, step);
    for (const id of direct) this.directCounts[id] += step;
    if (!classes.length) return;
    this.mappedCount += step;
    this.unreached.count(term.id, step);
  }

  private post(term: IndexedConcept, present: boolean): void {
    for (const gram of term.grams) {
      // Most grams have one term, and a list that starts empty would keep room for many.
      const list = this.postings[gram];
      if (!list) {
        this.postings[gram] = [term.id];
        continue;
      }
      let at = list.length;
      while (at > 0 && list[at - 1] >= term.id) at--;
      if (!present) list.splice(at, 1);
      else if (at === list.length) list.push(term.id);
      else list.splice(at, 0, term.id);
    }
  }
}
