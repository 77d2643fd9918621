import { displayName, type Concept } from '../../core/concept.js';
import type { Outdated } from '../../core/pair.js';
import { ancestors, type Vocabulary } from '../../core/vocabulary.js';
import { indexBy, nameKeys } from '../names.js';
import { Counterparts, numberOf, sameName } from './counterparts.js';

export type ConceptChange = 'added' | 'removed' | 'renamed' | 'moved' | 'discontinued';

export interface NamedConcept {
  iri: string;
  name: string;
}

export const namedConcept = (concept: Concept): NamedConcept => ({
  iri: concept.iri,
  name: displayName(concept)
});

// More namesakes than this, and the name is a general one such as 其他.
const MOST_NAMESAKES = 3;

/** What became of each concept of one edition in the next. */
export class Comparison {
  readonly counterparts: Counterparts;
  private byName?: Map<string, Concept[]>;

  constructor(
    private readonly old: Vocabulary,
    private readonly edition: Vocabulary
  ) {
    this.counterparts = new Counterparts(old, edition);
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
      return { change, old, successors: this.usable(now.successors ?? this.namesakes(concept)) };
    }
    // CNKOS 1.5.2 (6) and 11.1.3: a new caption, a new number or a previousMatch is a new concept.
    const revised = now.iri !== concept.iri && now.previous?.includes(concept.iri);
    if (change !== 'renamed' && !revised && !this.isRenumbered(concept, now)) return undefined;
    const heirs = this.counterparts.heirs.get(concept.iri)?.map(({ iri }) => iri) ?? [];
    const namesakes = change === 'renamed' ? this.namesakes(concept) : [];
    // A caption that turns up at a number that is new has moved there.
    const relocated = namesakes.filter((iri) => this.isAdded(iri));
    return {
      change: 'renamed',
      old,
      successors: [...new Set([...heirs, ...relocated, now.iri, ...namesakes])]
    };
  }

  private isAdded(iri: string): boolean {
    const concept = this.edition.concepts.get(iri);
    return !!concept && !this.counterparts.taken.has(concept);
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

  /** New concepts that bear the old name, if only as an entry term. */
  private namesakes(concept: Concept): string[] {
    this.byName ??= indexBy(this.edition.concepts.values(), (now) => [
      ...new Set([...nameKeys(now), ...nameKeys(now, 'alt')])
    ]);
    const bearers = nameKeys(concept).flatMap((name) => this.byName?.get(name) ?? []);
    const near = (now: Concept) => this.counterparts.sharesParent(concept, now);
    const likely = bearers.length > MOST_NAMESAKES ? bearers.filter(near) : bearers;
    return this.usable([...likely.filter(near), ...likely].map(({ iri }) => iri));
  }

  private successorsOfRemoved(concept: Concept): Pick<Outdated, 'successors' | 'absorbedBy'> {
    const { of, heirs } = this.counterparts;
    const found = this.usable([
      ...(heirs.get(concept.iri) ?? []).map(({ iri }) => iri),
      ...(concept.successors ?? []).map((iri) => of.get(iri)?.iri ?? iri),
      ...this.namesakes(concept)
    ]);
    const [absorbedBy] = this.usable(
      ancestors(this.old, concept.iri).flatMap(({ iri }) => of.get(iri)?.iri ?? [])
    );
    if (absorbedBy === undefined || found.includes(absorbedBy)) return { successors: found };
    return { successors: [...found, absorbedBy], absorbedBy };
  }
}
