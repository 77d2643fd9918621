import { listsOf, shared, type Lists } from '../../shared-memory.js';
import type { Lexicon } from '../indexes/lexicon.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { isWhole, keyOf, type Name, type NameKind } from '../text/wording.js';

const KINDS: NameKind[] = ['pref', 'alt', 'hidden', 'note', 'piece', 'qualifier', 'translation'];

/** The names of all classes end to end, which is several times faster to read than their objects. */
export interface ClassNames {
  /** For each class, the number of its first name; then the count of all. */
  firsts: Int32Array;
  kinds: Uint8Array;
  weights: Int32Array;
  grams: Lists;
  texts: string[];
}

export function classNamesOf(classes: Lexicon): ClassNames {
  const all = classes.whole();
  const names = all.flatMap(({ names }) => names);
  const firsts = new Int32Array(all.length + 1);
  for (const { id, names } of all) firsts[id + 1] = firsts[id] + names.length;
  return {
    firsts: shared(firsts),
    kinds: shared(new Uint8Array(names.map(({ kind }) => KINDS.indexOf(kind)))),
    weights: shared(new Int32Array(names.map(({ weight }) => weight))),
    grams: listsOf(names.length, (add) =>
      names.forEach(({ grams }, name) => grams.forEach((gram) => add(name, gram)))
    ),
    texts: names.map(({ text }) => text)
  };
}

/** Finds the name of the term and the name of a class that are most alike. */
export class NamePairing {
  ours?: Name;
  /** Its number among all the names of classes. */
  theirs = NONE;
  cosine = 0;
  shared = 0;
  /** The best cosine of two whole labels, and how many of the term's labels the class has. */
  wholeCosine = 0;
  sameCount = 0;
  /** For each of the term's names, its best cosine. */
  readonly byName = new Float32Array(32);
  names: Name[] = [];
  /** By the place of a gram in the term: a bit for each name that has it. */
  private readonly holders = new Int32Array(256);
  private readonly sums = new Int32Array(32);

  constructor(
    private readonly shortlist: Shortlist,
    private readonly classNames: ClassNames
  ) {}

  open(): void {
    const { term, places, grams } = this.shortlist;
    this.names = term.names.filter(isWhole);
    this.holders.fill(0, 0, grams.length + 1);
    this.names.forEach((name, i) => {
      for (const gram of name.grams) if (places[gram]) this.holders[places[gram]] |= 1 << i;
    });
  }

  kindOf(name: number): NameKind {
    return KINDS[this.classNames.kinds[name]];
  }

  /** Only a namesake, a class with one of the term's names, has its texts compared. */
  compare(id: number, isNamesake: boolean): void {
    const { names, sums, byName } = this;
    const { firsts, weights, texts } = this.classNames;
    this.ours = undefined;
    this.theirs = NONE;
    this.cosine = this.shared = this.wholeCosine = this.sameCount = 0;
    for (let i = 0; i < names.length; i++) byName[i] = 0;
    for (let theirs = firsts[id]; theirs < firsts[id + 1]; theirs++) {
      this.sumShared(theirs);
      const weight = weights[theirs];
      const whole = isWhole({ kind: this.kindOf(theirs) });
      for (let i = 0; i < names.length; i++) {
        const ours = names[i];
        const same = isNamesake && ours.key === keyOf(texts[theirs]);
        const cosine = same ? 1 : Math.min(0.99, sums[i] / Math.sqrt(ours.weight * weight));
        if (cosine > byName[i]) byName[i] = cosine;
        if (whole) {
          this.wholeCosine = Math.max(this.wholeCosine, cosine);
          if (same) this.sameCount++;
        }
        if (cosine <= this.cosine) continue;
        this.ours = ours;
        this.theirs = theirs;
        this.cosine = cosine;
        this.shared = same ? Math.min(ours.weight, weight) : sums[i];
      }
    }
  }

  private sumShared(name: number): void {
    const { sums, holders, shortlist } = this;
    const { starts, items } = this.classNames.grams;
    for (let i = 0; i < this.names.length; i++) sums[i] = 0;
    for (let i = starts[name], end = starts[name + 1]; i < end; i++) {
      const place = shortlist.placeOf(items[i]);
      for (let mask = holders[place]; mask !== 0; mask &= mask - 1) {
        sums[31 - Math.clz32(mask & -mask)] += shortlist.weights[place];
      }
    }
  }
}
