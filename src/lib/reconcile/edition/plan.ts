import type { Alignment } from '../../core/alignment.js';
import { isMapped, pairKey, type Outdated, type Pair } from '../../core/pair.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import { Comparison, namedConcept, type ConceptChange, type NamedConcept } from './comparison.js';

export interface UpgradePlan {
  /** Of concepts. All but `added` sum to the size of the old edition. */
  counts: Record<ConceptChange | 'kept', number>;
  changes: { change: ConceptChange; old?: NamedConcept; new?: NamedConcept }[];
  /** Every pair of the alignment, once. */
  pairs: { before: Pair; after: Pair; fate: 'carried' | 'queued' }[];
  /** The new IRI of each concept that lives on under another one. */
  newIris: Map<string, string>;
}

/** An approval was given to the concept as it was, so it does not come along. */
function queued({ review, ...pair }: Pair, outdated: Outdated): Pair {
  return { ...pair, outdated };
}

/** What replacing one side by a new edition would do. Nothing is changed. */
export function planUpgrade(alignment: Alignment, side: Side, edition: Vocabulary): UpgradePlan {
  const old = alignment[side];
  const comparison = new Comparison(old, edition);
  const { of, taken } = comparison.counterparts;
  const counts = { kept: 0, added: 0, removed: 0, renamed: 0, moved: 0, discontinued: 0 };
  const changes: UpgradePlan['changes'] = [];
  const newIris = new Map<string, string>();
  const reviews = new Map<string, Outdated>();
  for (const concept of old.concepts.values()) {
    const [change, now] = [comparison.changeOf(concept), of.get(concept.iri)];
    counts[change]++;
    if (change !== 'kept')
      changes.push({ change, old: namedConcept(concept), ...(now && { new: namedConcept(now) }) });
    if (now && now.iri !== concept.iri) newIris.set(concept.iri, now.iri);
    const review = alignment.pairsOf(side, concept.iri).length > 0 && comparison.review(concept);
    if (review) reviews.set(concept.iri, { side, ...review });
  }
  for (const concept of edition.concepts.values()) {
    if (taken.has(concept)) continue;
    counts.added++;
    changes.push({ change: 'added', new: namedConcept(concept) });
  }

  const renew = (iri: string): string => newIris.get(iri) ?? iri;
  const carry = (before: Pair): Pair => {
    const pair = newIris.has(before[side]) ? { ...before, [side]: renew(before[side]) } : before;
    const [earlier, review] = [before.outdated, isMapped(before) && reviews.get(before[side])];
    // A pair that still awaits review is to be judged against the concept it was made for.
    if (review)
      return queued(pair, earlier?.side === side ? { ...review, old: earlier.old } : review);
    if (earlier?.side !== side || !earlier.successors.some((iri) => newIris.has(iri))) return pair;
    const absorbed = earlier.absorbedBy && { absorbedBy: renew(earlier.absorbedBy) };
    return {
      ...pair,
      outdated: { ...earlier, ...absorbed, successors: earlier.successors.map(renew) }
    };
  };
  const pairs = [...alignment.pairs()].map((before) => ({ before, after: carry(before) }));

  // Counterparts are one to one, so only a pair left behind can be in the way of one that moved.
  const keyOf = (pair: Pair): string => pairKey(pair.source, pair.target);
  const used = new Set(
    pairs.filter(({ before }) => of.has(before[side])).map(({ after }) => keyOf(after))
  );
  for (const entry of pairs) {
    const iri = entry.before[side];
    if (of.has(iri)) continue;
    const inTheWay = ({ after }: typeof entry): boolean =>
      used.has(keyOf(after)) ||
      (after[side] !== iri &&
        (edition.concepts.has(after[side]) || !!alignment.get(after.source, after.target)));
    while (inTheWay(entry)) {
      const gone = { iri, name: alignment.nameOf(iri, undefined, side) };
      const outdated = entry.after.outdated ?? {
        side,
        change: 'removed',
        old: gone,
        successors: [iri]
      };
      entry.after = queued({ ...entry.after, [side]: `${entry.after[side]}-old` }, outdated);
    }
    used.add(keyOf(entry.after));
  }
  return {
    counts,
    changes,
    newIris,
    pairs: pairs.map((entry) => ({ ...entry, fate: entry.after.outdated ? 'queued' : 'carried' }))
  };
}
