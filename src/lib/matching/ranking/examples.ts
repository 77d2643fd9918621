import { isMapped, isNoMatch, type Pair } from '../../core/pair.js';
import type { Indexes } from '../indexes/index.js';
import { hashOf } from '../random.js';
import type { Shortlister } from '../shortlister.js';
import type { Steps } from '../steps.js';
import type { IndexedConcept } from '../text/wording.js';
import type { TargetKind } from './model.js';
import { sparse, type Sparse } from './sparse.js';

/** A settled term's shortlist, measured as if it were open, with what was decided. */
export interface TrainingExample {
  targetKind: TargetKind;
  classCount: number;
  /** Whether nothing was mapped. */
  cold: boolean;
  /** Never trained on, so that it can tell how far the confidence is to be believed. */
  heldBack: boolean;
  rows: Sparse;
  nudges: Float32Array;
  /** For each candidate, 1 when it is mapped. */
  answers: Uint8Array;
}

const isHeldBack = (iri: string): boolean => (hashOf(iri) & 7) === 0;

/** More examples cost time and teach nothing new; the indexes still hold every mapping. */
const MOST_TAUGHT = 4000;
const MOST_HELD_BACK = 1000;

const TERMS_PER_STEP = 1000;

/** Whether the term is mapped or has "no match". */
export const isSettled = ({ knownPairs, alignment, terms }: Indexes, id: number): boolean =>
  knownPairs.of(id).classes.length > 0 ||
  alignment.pairsOf('source', terms.iris[id]).some(isNoMatch);

/** A fair sample of the settled terms, by number. */
export function* termsToStudy(indexes: Indexes): Steps<number[]> {
  const { iris } = indexes.terms;
  const [taught, heldBack]: number[][] = [[], []];
  for (const [id, iri] of iris.entries()) {
    const [list, most] = isHeldBack(iri) ? [heldBack, MOST_HELD_BACK] : [taught, MOST_TAUGHT];
    if (list.length < most && isSettled(indexes, id)) list.push(id);
    if ((id + 1) % TERMS_PER_STEP === 0) yield id / iris.length;
  }
  return taught.concat(heldBack);
}

/** `pairs` are the term's; the indexes need not know them. */
export function exampleOf(
  shortlister: Shortlister,
  term: IndexedConcept,
  pairs: readonly Pair[]
): TrainingExample {
  shortlister.draw(term);
  const { shortlist, measurements } = shortlister;
  const count = shortlist.candidates;
  const answers = new Uint8Array(count);
  for (let slot = 0; slot < count; slot++) {
    const { iri } = shortlist.classAt(slot).concept;
    const pair = pairs.find(({ target }) => target === iri);
    if (pair && isMapped(pair)) answers[slot] = 1;
  }
  return {
    targetKind: shortlister.targetKind,
    classCount: shortlister.classCount,
    cold: shortlister.isCold,
    heldBack: isHeldBack(term.concept.iri),
    rows: sparse(measurements.rows.subarray(0, count * measurements.width)),
    nudges: measurements.nudges.slice(0, count),
    answers
  };
}
