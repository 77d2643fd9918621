import { phrase, type Phrase } from '../core/phrase.js';
import type { Proposal } from '../core/proposal.js';
import type { Relation } from '../core/relations.js';
import type { Indexes } from './indexes/index.js';
import { NONE } from './indexes/tree.js';
import { logTotal } from './ranking/confidence.js';
import { listed } from './signals/signal.js';
import { isHan } from './text/grams.js';
import { endsInWord, isWhole, type IndexedConcept, type Name } from './text/wording.js';

export type Typing = Pick<Proposal, 'relation' | 'refinement'>;

/** How a candidate stands on its term's shortlist. */
export interface Standing {
  /** The typist's score for each of TYPES. */
  scores: Float64Array;
  share: number;
  /** The term's main class, or NONE. */
  main: number;
}

/** A finer relation that the evidence settles; its reason is put in words only when shown. */
interface FinerRelation {
  relation: Relation;
  reason: () => Phrase;
}

/** How sure the typist must be for the evidence to count as clear. */
const CLEARLY = 0.85;
/** A class is there to hold narrower subjects, so it takes much to think otherwise. */
const CLASS_HOLDS = 3;

const LIKELY: Record<'broadMatch' | 'narrowMatch' | 'relatedMatch', Typing['refinement']> = {
  broadMatch: {
    relation: 'broadMatch',
    reason: phrase('The class seems to cover this term among others', '该类的范围看来大于该词')
  },
  narrowMatch: {
    relation: 'narrowMatch',
    reason: phrase(
      'The class seems to cover only a part of this term',
      '该类看来只涉及该词的一部分'
    )
  },
  relatedMatch: {
    relation: 'relatedMatch',
    reason: phrase('Neither seems to include the other', '两者看来互不包含')
  }
};

const LINKS = [
  ['broader', 'broadMatch', phrase('broader', '上位词')],
  ['narrower', 'narrowMatch', phrase('narrower', '下位词')],
  ['related', 'relatedMatch', phrase('related', '相关词')]
] as const;

const NOTED: FinerRelation = {
  relation: 'broadMatch',
  reason: () => phrase('A note files the term under this class', '注释规定该词入此类')
};

const kindOf = (relation: Relation, kind: string, head: string): FinerRelation => ({
  relation,
  reason: () =>
    phrase(
      `By its head word, “${kind}” is a kind of “${head}”`,
      `按中心词，“${kind}”是“${head}”的一种`
    )
});

const sharesName = (
  term: IndexedConcept,
  target: IndexedConcept,
  counts: (name: Name) => boolean
): boolean =>
  term.names.some((a) => counts(a) && target.names.some((b) => counts(b) && a.key === b.key));

const isPreferred = ({ kind }: Name): boolean => kind === 'pref';

/** A class may hold several direct terms, but a concept of a thesaurus has one equal. */
function mayBeEqual(
  { terms }: Indexes,
  term: IndexedConcept,
  target: IndexedConcept,
  direct: number,
  share: number
) {
  if (sharesName(term, target, isPreferred)) return true;
  const rivalled = target.names.some((name) => isPreferred(name) && terms.named(name.key));
  return !rivalled && (sharesName(term, target, isWhole) || (direct >= CLEARLY && share >= 0.5));
}

/** The typist takes any shared name alike, but a synonym is direct and a subject in a note is not. */
function byName(
  term: IndexedConcept,
  target: IndexedConcept
): 'synonym' | FinerRelation | undefined {
  if (sharesName(term, target, isPreferred)) return undefined;
  const theirs = target.names.find((b) => term.names.some((a) => isWhole(a) && a.key === b.key));
  if (theirs?.kind === 'note') return NOTED;
  return theirs && isWhole(theirs) && isHan(theirs.key.charCodeAt(0)) ? 'synonym' : undefined;
}

function byHeadWord(term: IndexedConcept, target: IndexedConcept): FinerRelation | undefined {
  for (const ours of term.names) {
    if (!isWhole(ours) || term.concept.kind === 'compound') continue;
    for (const theirs of target.names) {
      if (theirs.kind === 'qualifier' || theirs.kind === 'note') continue;
      if (endsInWord(ours.text, theirs.text))
        return kindOf('broadMatch', ours.written, theirs.written);
      if (theirs.kind === 'piece' || !endsInWord(theirs.text, ours.text)) continue;
      // In 陆军、海军 the term 海军 is one item of a list, not the head of the whole.
      if (target.names.some(({ kind }) => kind === 'piece')) continue;
      return kindOf('narrowMatch', theirs.written, ours.written);
    }
  }
}

/** A neighbour that is the class's equal puts the term where it stands to that neighbour. */
function byNeighbour({ terms, knownPairs }: Indexes, term: IndexedConcept, target: IndexedConcept) {
  for (const [link, relation, called] of LINKS) {
    if (!term.concept[link]) continue;
    const equal = terms
      .all(term.concept[link])
      .find(
        ({ id, names }) =>
          knownPairs.of(id).direct.includes(target.id) ||
          (names.length > 0 && names[0].key === target.names[0]?.key)
      );
    if (!equal) continue;
    const reason = (): Phrase => {
      const { en, zh } = listed([equal.concept]);
      return phrase(
        `The ${called.en} term ${en} corresponds directly to the class`,
        `其${called.zh} ${zh} 与该类直接对应`
      );
    };
    return { relation, reason };
  }
}

/** The relation of a pair by CNKOS 11.1.2. Never exactMatch, which only a person asserts. */
export function typeRelation(
  indexes: Indexes,
  term: IndexedConcept,
  target: IndexedConcept,
  { scores, share, main }: Standing
): Typing {
  const { alignment, tree } = indexes;
  const named = byName(term, target);
  if (named === 'synonym') return { relation: 'closeMatch' };
  const direct = named ? 0 : Math.exp(scores[0] - logTotal(scores, scores.length));
  if (
    direct >= 0.5 &&
    (tree.isClassification || mayBeEqual(indexes, term, target, direct, share))
  ) {
    return { relation: 'closeMatch' };
  }
  const finer = named ?? byNeighbour(indexes, term, target) ?? byHeadWord(term, target);
  const broad = scores[1] + (tree.isClassification ? CLASS_HOLDS : 0);
  const likeliest =
    broad >= Math.max(scores[2], scores[3])
      ? 'broadMatch'
      : scores[2] >= scores[3]
        ? 'narrowMatch'
        : 'relatedMatch';
  if (!alignment.source.cnkos && !alignment.target.cnkos) {
    return { relation: finer?.relation ?? likeliest };
  }
  if (main !== NONE && tree.topOf(main) !== tree.topOf(target.id))
    return { relation: 'relatedMatch' };
  if (!finer) return { relation: 'nonCloseMatch', refinement: LIKELY[likeliest] };
  if (1 - direct >= CLEARLY) return { relation: finer.relation };
  return {
    relation: 'nonCloseMatch',
    refinement: { relation: finer.relation, reason: finer.reason() }
  };
}
