import { displayName } from '../../../core/concept.js';
import type { Outdated, Pair } from '../../../core/pair.js';
import { bySide, type Side } from '../../../core/vocabulary.js';
import type { EditionIds, PairId } from '../../../decisions/records.js';
import type { EditionStore } from '../editions.js';

/** Format 1 kept all about a pair in one record under its two IRIs, with one edition's warning. */
export type OldPair = Omit<Pair, 'outdated'> & { outdated?: Outdated };

/** Turns the IRIs of format 1 into identities, as they were meant while these editions were in use. */
export class OldNames {
  /** A file never names a concept of an edition that was undone, but a decision may be left on one. */
  constructor(
    private readonly store: EditionStore,
    readonly inUse: EditionIds,
    private readonly fromFile = false
  ) {}

  find(side: Side, iri: string): number | undefined {
    const { store } = this;
    const among = (editions: number[], name: string) =>
      editions.map((id) => store.load(id).ids.get(name)).findLast(Boolean);
    const line = store.lineOf(this.inUse[side]);
    return (
      among(line, iri) ??
      store.named(side, iri) ??
      among(line.slice(0, -1), iri.replace(/(-old)+$/, '')) ??
      (this.fromFile ? undefined : among(store.ofSide(side), iri))
    );
  }

  idOf(side: Side, iri: string): number {
    return this.find(side, iri) ?? this.store.identify(side, iri);
  }

  /** The edition that had the concept which a warning names. */
  editionBefore({ side, old }: Outdated): number | undefined {
    return this.store.ofSide(side).findLast((id) => {
      const concept = this.store.load(id).vocabulary.concepts.get(old.iri);
      return id !== this.inUse[side] && concept && displayName(concept) === old.name;
    });
  }

  /** The pair of a removed concept stayed under its IRI, which the new edition may give to another. */
  pairId(pair: OldPair): PairId {
    const { outdated } = pair;
    return bySide((side) => {
      const edition =
        outdated?.side === side && outdated.change === 'removed' && this.editionBefore(outdated);
      return (
        (edition && this.store.load(edition).ids.get(outdated.old.iri)) ||
        this.idOf(side, pair[side])
      );
    });
  }
}
