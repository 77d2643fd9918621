import { indexBy, type Vocabulary } from '../core/vocabulary.js';
import { Counterparts, entryKeys } from '../reconcile/index.js';

/** A vocabulary as it was loaded, with the identity of each of its IRIs. */
export interface Edition {
  id: number;
  vocabulary: Vocabulary;
  ids: ReadonlyMap<string, number>;
}

/**
 * The identities that the concepts of a new edition take over: that of their counterpart in the
 * edition in use, else of the same entry in another edition (newest first), else of a bare IRI that
 * a mapping or a combination has named. The others are new.
 */
export function inheritedIdentities(
  vocabulary: Vocabulary,
  [inUse, ...others]: Edition[],
  named: (iri: string) => number | undefined
): Map<string, number> {
  const ids = new Map<string, number>();
  if (!inUse) return ids;
  for (const [iri, now] of new Counterparts(inUse.vocabulary, vocabulary).of) {
    ids.set(now.iri, inUse.ids.get(iri) ?? 0);
  }
  const taken = new Set(inUse.ids.values());
  const unpaired = () => [...vocabulary.concepts.values()].filter(({ iri }) => !ids.has(iri));
  const give = (iri: string, id: number | undefined): void => {
    if (id === undefined || taken.has(id)) return;
    taken.add(id);
    ids.set(iri, id);
  };
  for (const edition of others) {
    const gone = [...edition.vocabulary.concepts.values()].filter(
      ({ iri }) => !taken.has(edition.ids.get(iri) ?? 0)
    );
    const [before, after] = [indexBy(gone, entryKeys), indexBy(unpaired(), entryKeys)];
    for (const [key, bearers] of after) {
      const earlier = before.get(key) ?? [];
      const alone = bearers.length === 1 && earlier.length === 1;
      for (const { iri } of bearers) {
        const same = alone ? earlier[0] : earlier.find((concept) => concept.iri === iri);
        if (same && !ids.has(iri)) give(iri, edition.ids.get(same.iri));
      }
    }
  }
  for (const { iri } of unpaired()) give(iri, named(iri));
  return ids;
}
