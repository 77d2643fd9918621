import { displayName, type Concept } from '../../core/concept.js';
import type { Outdated } from '../../core/pair.js';
import { ancestors, lookUp, type Vocabulary } from '../../core/vocabulary.js';
import { BY_NAME, nameKeys } from '../../core/names.js';
import { Counterparts, numberOf, sameName } from './counterparts.js';

export type ConceptChange = 'added' | 'removed' | 'renamed' | 'moved' | 'discontinued';

export interface NamedConcept {
  iri: string;
  name: string;
}

export interface EditionChanges {
  /** Of concepts. All but `added` sum to the size of the old edition. */
  counts: Record<ConceptChange | 'kept', number>;
  changes: { change: ConceptChange; old?: NamedConcept; new?: NamedConcept }[];
}

const namedConcept = (concept: Concept): NamedConcept => ({
  iri: concept.iri,
  name: displayName(concept)
});

// More namesakes than this, and the name is a general one such as 其他.
const MOST_NAMESAKES = 3;

/** What became of each concept of one edition in the next. */
export class Comparison {
  readonly counterparts: Counterparts;
  private readonly byName: (name: string) => Concept[];

  constructor(
    private readonly old: Vocabulary,
    private readonly edition: Vocabulary,
    known?: (iri: string) => string | undefined
  ) {
    this.counterparts = new Counterparts(old, edition, known);
    this.byName = lookUp(edition, BY_NAME);
  }

  summary(): EditionChanges {
    const { of, taken } = this.counterparts;
    const counts = { kept: 0, added: 0, removed: 0, renamed: 0, moved: 0, discontinued: 0 };
    const changes: EditionChanges['changes'] = [];
    for (const concept of this.old.concepts.values()) {
      const [change, now] = [this.changeOf(concept), of.get(concept.iri)];
      counts[change]++;
      if (change === 'kept') continue;
      changes.push({ change, old: namedConcept(concept), ...(now && { new: namedConcept(now) }) });
    }
    for (const concept of this.edition.concepts.values()) {
      if (taken.has(concept)) continue;
      counts.added++;
      changes.push({ change: 'added', new: namedConcept(concept) });
    }
    return { counts, changes };
  }

  /** The gravest change to a concept; `moved` is a new parent or a new number. */
  changeOf(concept: Concept): ConceptChange | 'kept' {
    const now = this.counterparts.of.get(concept.iri);
    if (!now) return 'removed';
    if (now.entryType === 'discontinued' && concept.entryType !== 'discontinued')
      return 'discontinued';
    if (!sameName(concept, now)) return 'renamed';
    return this.isRenumbered(concept, now) || this.hasNewParent(concept, now) ? 'moved' : 'kept';
  }

  /** Why the mappings of a concept need review; undefined when they carry over. */
  review(concept: Concept): Omit<Outdated, 'side'> | undefined {
    const now = this.counterparts.of.get(concept.iri);
    const change = this.changeOf(concept);
    const old = namedConcept(concept);
    if (!now) return { change: 'removed', old, ...this.successorsOfRemoved(concept) };
    if (change === 'discontinued') {
      return {
        change,
        old,
        successors: this.usable(now.successors ?? this.namesakes(concept).likely)
      };
    }
    // CNKOS 1.5.2 (6) and 11.1.3: a new caption, a new number or a previousMatch is a new concept.
    const revised = now.iri !== concept.iri && now.previous?.includes(concept.iri);
    if (change !== 'renamed' && !revised && !this.isRenumbered(concept, now)) {
      return this.lostPart(concept, now);
    }
    const heirs = this.counterparts.heirs.get(concept.iri)?.map(({ iri }) => iri) ?? [];
    const { likely, others } = this.namesakes(concept);
    const successors = [
      ...heirs,
      ...(change === 'renamed' ? [...likely, now.iri, ...others] : [now.iri])
    ];
    return { change: 'renamed', old, successors: [...new Set(successors)] };
  }

  /** A compound of the file itself may still name a part that the file has dropped. */
  private lostPart(concept: Concept, now: Concept): Omit<Outdated, 'side'> | undefined {
    if (!now.parts?.some((iri) => !this.edition.concepts.has(iri))) return undefined;
    const [part] = (concept.parts ?? [])
      .filter((iri) => !this.counterparts.of.has(iri))
      .flatMap((iri) => this.old.concepts.get(iri) ?? []);
    return part && { change: 'removed', old: namedConcept(part), successors: [], part: true };
  }

  private isRenumbered(concept: Concept, now: Concept): boolean {
    if (!concept.notation || !now.notation || concept.notation === now.notation) return false;
    return numberOf(concept) !== numberOf(now);
  }

  private hasNewParent(concept: Concept, now: Concept): boolean {
    const before = (concept.broader ?? []).map((iri) => this.counterparts.of.get(iri)?.iri ?? '');
    const after = now.broader ?? [];
    return before.length !== after.length || before.some((iri) => !after.includes(iri));
  }

  private usable(iris: string[]): string[] {
    return [...new Set(iris)].filter((iri) => {
      const concept = this.edition.concepts.get(iri);
      return concept && concept.entryType !== 'discontinued';
    });
  }

  /**
   * New concepts that bear the old name, if only as an entry term. A caption means what its place in
   * the schedule makes it mean, so a class is likely only if it is new and in the same main class.
   */
  private namesakes(concept: Concept): Record<'likely' | 'others', string[]> {
    const bearers = nameKeys(concept).flatMap((name) => this.byName(name));
    const near = bearers.filter((now) => this.counterparts.sharesParent(concept, now));
    const found = bearers.length > MOST_NAMESAKES ? near : [...near, ...bearers];
    const isLikely = (now: Concept): boolean =>
      !concept.notation ||
      near.includes(now) ||
      (!this.counterparts.taken.has(now) && now.notation?.[0] === concept.notation[0]);
    const iris = (concepts: Concept[]) => this.usable(concepts.map(({ iri }) => iri));
    return {
      likely: iris(found.filter(isLikely)),
      others: iris(found.filter((now) => !isLikely(now)))
    };
  }

  private successorsOfRemoved(concept: Concept): Pick<Outdated, 'successors' | 'absorbedBy'> {
    const { of, heirs } = this.counterparts;
    const { likely, others } = this.namesakes(concept);
    const found = this.usable([
      ...(heirs.get(concept.iri) ?? []).map(({ iri }) => iri),
      ...(concept.successors ?? []).map((iri) => of.get(iri)?.iri ?? iri),
      ...likely
    ]);
    const [absorbedBy] = this.usable(
      ancestors(this.old, concept.iri).flatMap(({ iri }) => of.get(iri)?.iri ?? [])
    );
    const above = absorbedBy === undefined || found.includes(absorbedBy) ? [] : [absorbedBy];
    const successors = [...new Set([...found, ...above, ...others])];
    return above.length ? { successors, absorbedBy } : { successors };
  }
}
