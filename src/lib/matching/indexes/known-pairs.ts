import type { Alignment } from '../../core/alignment.js';
import { isMapped, isRuledOut, relationsOf, type Pair } from '../../core/pair.js';
import { refines } from '../../core/relations.js';
import { listAt, listsOf, sharedInts, type Lists } from '../../shared-memory.js';
import type { Grams } from '../text/grams.js';
import type { IndexedConcept } from '../text/wording.js';
import { emptyCounts, GramCounts } from './gram-counts.js';
import { emptyHabits, Habits } from './habits.js';
import type { Keep } from './kept.js';
import { append, type Lexicon } from './lexicon.js';
import { inverted, Postings } from './postings.js';
import { NONE, type Tree } from './tree.js';
import { twinsOf, UnreachedBranches } from './unreached-branches.js';

const KINDS = ['classes', 'direct', 'rejected'] as const;

/** The classes of one term: those it is mapped to, the main one first; the direct ones; those rejected. */
export type TermClasses = Record<(typeof KINDS)[number], number[]>;

export const FIRST_CLASSES = 3;

const NO_CLASSES: TermClasses = { classes: [], direct: [], rejected: [] };

const isDirect = (pair: Pair): boolean =>
  relationsOf(pair).every((r) => r === 'closeMatch' || refines(r, 'closeMatch'));

const standingOf = (pair: Pair): number => (pair.main ? 2 : +isDirect(pair));

/** What is already mapped and rejected, indexed so that one decision is cheap to take in. */
export class KnownPairs {
  readonly gramCounts: GramCounts;
  readonly habits: Habits;
  readonly unreached: UnreachedBranches;
  /** Of the mapped terms. */
  readonly postings: Postings;
  /** For each class, how many terms correspond to it directly. */
  readonly directCounts: Int32Array;
  readonly rejectedTerms = new Map<number, number[]>();
  /** For each term its first FIRST_CLASSES classes, then NONE: faster to read than `of`. */
  readonly firstClasses: Int32Array;
  mappedCount = 0;
  /** As they were when the indexes were built. */
  private readonly built: Record<keyof TermClasses, Lists>;
  private readonly byTerm: (TermClasses | undefined)[];

  constructor(
    private readonly alignment: Alignment,
    terms: Lexicon,
    private readonly classes: Lexicon,
    tree: Tree,
    grams: Grams,
    keep: Keep
  ) {
    const built = (this.built = keep('pairs', () => this.readAll(terms)));
    this.byTerm = new Array<undefined>(terms.size).fill(undefined);
    const { starts } = built.classes;
    const mapped = [...terms.iris.keys()].filter((term) => starts[term] < starts[term + 1]);
    const postings = keep('mapped terms', () => inverted(terms, mapped, grams));
    this.postings = new Postings(postings, grams);
    const counts = keep('gram counts', () => {
      const counts = emptyCounts(tree, grams, postings, built.classes);
      const filing = new GramCounts(counts, tree, grams);
      for (const term of mapped) {
        const text = Array.from(listAt(terms.numbering.grams, term));
        for (const id of listAt(built.classes, term)) filing.file(text, id, 1);
      }
      return counts;
    });
    this.gramCounts = new GramCounts(counts, tree, grams);
    const habits = keep('habits', () => {
      const empty = new Habits(emptyHabits(tree, grams), terms, classes, tree, grams);
      for (const term of mapped)
        for (const id of listAt(built.classes, term)) empty.count(term, id, 1);
      return empty.counts;
    });
    this.habits = new Habits(habits, terms, classes, tree, grams);
    this.unreached = new UnreachedBranches(
      keep('twins', () => twinsOf(terms, classes, tree)),
      tree
    );
    this.directCounts = new Int32Array(classes.size);
    this.firstClasses = keep('first classes', () => {
      const first = sharedInts(terms.size * FIRST_CLASSES).fill(NONE);
      for (const term of mapped)
        first.set(listAt(built.classes, term).subarray(0, FIRST_CLASSES), term * FIRST_CLASSES);
      return first;
    });
    for (const id of built.direct.items) this.directCounts[id]++;
    for (const term of mapped) this.unreached.count(term, 1);
    this.mappedCount = mapped.length;
    for (let term = 0; built.rejected.items.length && term < terms.size; term++)
      for (const id of listAt(built.rejected, term)) append(this.rejectedTerms, id, term);
  }

  of(term: number): TermClasses {
    return term === NONE ? NO_CLASSES : (this.byTerm[term] ??= this.unpack(term));
  }

  /** Reads a term's pairs from the alignment again. It writes to memory that other threads may share. */
  refresh(term: IndexedConcept): void {
    const [before, after] = [this.of(term.id), this.read(term.concept.iri)];
    if (!before.classes.length !== !after.classes.length)
      this.postings[before.classes.length ? 'remove' : 'add'](term.id, term.grams);
    this.count(term, -1, 'file');
    this.byTerm[term.id] = after;
    for (let i = 0; i < FIRST_CLASSES; i++) {
      this.firstClasses[term.id * FIRST_CLASSES + i] = after.classes[i] ?? NONE;
    }
    this.count(term, 1, 'file');
    for (const id of before.rejected) {
      this.rejectedTerms.set(id, this.rejectedTerms.get(id)?.filter((t) => t !== term.id) ?? []);
    }
    for (const id of after.rejected) append(this.rejectedTerms, id, term.id);
  }

  /** Runs `look` as if the term had no mappings, so that they cannot vouch for themselves. */
  without(term: IndexedConcept, look: () => void): void {
    const termClasses = this.of(term.id);
    if (!termClasses.classes.length) return look();
    this.count(term, -1, 'pretend');
    this.byTerm[term.id] = NO_CLASSES;
    try {
      look();
    } finally {
      this.byTerm[term.id] = termClasses;
      this.count(term, 1, 'pretend');
    }
  }

  private read(iri: string): TermClasses {
    const pairs = this.alignment.pairsOf('source', iri);
    if (!pairs.length) return NO_CLASSES;
    const termClasses: TermClasses = { classes: [], direct: [], rejected: [] };
    const ends = pairs.map((pair) => ({ pair, id: this.classes.idOf(pair.target) ?? NONE }));
    // The order in which the pairs came changes with an undo or a restart, and must not count.
    ends.sort((a, b) => standingOf(b.pair) - standingOf(a.pair) || a.id - b.id);
    for (const { pair, id } of ends) {
      if (id === NONE) continue;
      if (isRuledOut(pair)) termClasses.rejected.push(id);
      if (!isMapped(pair)) continue;
      termClasses.classes.push(id);
      if (isDirect(pair)) termClasses.direct.push(id);
    }
    return termClasses;
  }

  private readAll({ iris }: Lexicon): KnownPairs['built'] {
    const all = iris.map((iri) => this.read(iri));
    const [classes, direct, rejected] = KINDS.map((kind) =>
      listsOf(all.length, (add) =>
        all.forEach((own, term) => own[kind].forEach((id) => add(term, id)))
      )
    );
    return { classes, direct, rejected };
  }

  private unpack(term: number): TermClasses {
    const [classes, direct, rejected] = KINDS.map((kind) => {
      const { starts } = this.built[kind];
      return starts[term] < starts[term + 1]
        ? Array.from(listAt(this.built[kind], term))
        : NO_CLASSES[kind];
    });
    return classes.length + rejected.length ? { classes, direct, rejected } : NO_CLASSES;
  }

  private count(term: IndexedConcept, step: 1 | -1, how: 'file' | 'pretend'): void {
    const { classes, direct } = this.of(term.id);
    for (const id of classes) this.gramCounts[how](term.grams, id, step);
    for (const id of classes) this.habits.count(term.id, id, step);
    for (const id of direct) this.directCounts[id] += step;
    if (!classes.length) return;
    this.mappedCount += step;
    this.unreached.count(term.id, step);
  }
}
