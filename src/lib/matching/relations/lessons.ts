import { descending } from 'd3-array';
import type { Alignment } from '../../core/alignment.js';
import { isByPerson, type Pair } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { bySide } from '../../core/vocabulary.js';
import { hashOf } from '../random.js';
import { Case } from './case.js';
import { examine, type Examined } from './examine.js';
import { FeatureLister } from './features.js';
import { Surroundings, vouched, type Captioned } from './surroundings.js';
import { agreedType, TYPES, type Stated, type Type } from './types.js';

/** What one mapping teaches. */
export interface Lesson {
  examined: Examined;
  /** Read from the term. Without one it says only that the pair is no direct correspondence. */
  type?: Type;
  /** Whether it shows how this workspace tells all four relations apart. */
  telling: boolean;
}

/** Of people's latest decisions, and of imported mappings. More cost time and teach nothing new. */
const MOST_LESSONS = 5000;
/** Files use a kind of relation when this share of their mappings has it. */
const IN_USE = 0.02;

const says = (stated: Stated, relation: Relation): boolean =>
  stated.forward.includes(relation) || stated.backward.includes(relation);

const teaches = (stated: Stated): boolean =>
  !!agreedType(stated, 'source') || says(stated, 'nonCloseMatch');

/** Keeps the latest of the pairs that it is given, and of one date a fair sample. */
class Selection {
  private readonly kept: { pair: Pair; date: string; hash: number }[] = [];

  add(pair: Pair, date = ''): void {
    this.kept.push({
      pair,
      date,
      hash: hashOf(pair.target, 0, pair.target.length, hashOf(pair.source))
    });
    if (this.kept.length > 4 * MOST_LESSONS) this.prune();
  }

  pairs(): Pair[] {
    this.prune();
    return this.kept.map(({ pair }) => pair);
  }

  private prune(): void {
    this.kept.sort((a, b) => descending(a.date, b.date) || a.hash - b.hash).splice(MOST_LESSONS);
  }
}

/** How to read an alignment that is not all in memory. */
export interface Reading {
  pairs?: Iterable<Pair>;
  paced?: (pairs: Pair[]) => Iterable<Pair>;
  captioned?: Captioned;
}

/**
 * The lessons of an alignment. A file that calls everything closeMatch tells nothing apart. Nor does
 * the coarse conversion of CNKOS 11.5, with closeMatch for a main class and relatedMatch for the others,
 * beyond what it calls nonCloseMatch.
 */
export function lessonsOf(
  alignment: Alignment,
  { pairs = alignment.pairs(), paced = (all) => all, captioned }: Reading = {}
): Lesson[] {
  const around = new Surroundings(alignment, captioned);
  const lister = new FeatureLister();
  const [decided, imported] = [new Selection(), new Selection()];
  for (const pair of pairs) {
    const stated = vouched(pair);
    if (!stated || !teaches(stated)) continue;
    if (isByPerson(pair)) decided.add(pair, pair.origin?.date);
    else imported.add(pair);
  }
  const study = (pair: Pair) => {
    const { source, target } = bySide((side) => alignment.concept(side, pair[side]));
    const stated = vouched(pair);
    if (!source || !target || !stated) return [];
    // A file's statement is the answer here, and so cannot be evidence too.
    const it = new Case(around, { source, target }, isByPerson(pair) ? pair.was : undefined);
    // The pairs of one term are mostly open together, so the model must do without their types too.
    if (hashOf(it.term.concept.iri) % 3) it.forgetTypesOfTerm();
    const [examined, agreed] = [examine(it, lister), agreedType(stated, it.termSide)];
    // In a file that is a convention, and says only that the pair is not direct.
    const type =
      agreed === 'relatedMatch' && it.isSecondary && !isByPerson(pair) ? undefined : agreed;
    // A dispute is no answer where the evidence sides with the one who says closeMatch.
    if (!type && says(stated, 'closeMatch') && examined.evidence.at(0)?.relation === 'closeMatch')
      return [];
    return { examined, stated, type };
  };
  const [byPeople, byFiles] = [decided, imported].map((one) =>
    Array.from(paced(one.pairs()), study).flat()
  );

  const often = (test: (one: (typeof byFiles)[number]) => boolean): boolean =>
    byFiles.filter(test).length > IN_USE * byFiles.length;
  const converted =
    often(({ type, examined }) => type === 'closeMatch' && examined.filing) &&
    !often(({ type }) => type === 'broadMatch' || type === 'narrowMatch');
  const contrasts = often(({ stated, type }) =>
    converted ? says(stated, 'nonCloseMatch') : type !== 'closeMatch'
  );
  const telling = !converted && TYPES.filter((one) => often(({ type }) => type === one)).length > 2;
  return [
    ...byPeople.map(({ examined, type }) => ({ examined, type, telling: !!type })),
    ...(contrasts ? byFiles : []).map(({ examined, type }) => ({
      examined,
      type: converted && type !== 'closeMatch' ? undefined : type,
      telling: telling && !!type
    }))
  ];
}
