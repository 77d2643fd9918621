import type { Concept } from '../../core/concept.js';
import { parseClassNumber } from '../../core/notation.js';
import { isBlank } from '../../core/term.js';
import { indexBy, lookUp, type Vocabulary } from '../../core/vocabulary.js';
import { labelsOf, nameKey, nameKeys } from '../../core/names.js';

/** A class number without the marks that differ from print to print; a span may be `D73--77`. */
export const numberOf = ({ notation }: Concept): string =>
  notation
    ? parseClassNumber(notation).notation.toUpperCase().replace(/--|~/, '/').replaceAll('+', '')
    : '';

/** What an entry is known by: its class number, or else its names. */
export const entryKeys = (concept: Concept): string[] =>
  concept.notation ? [numberOf(concept)] : nameKeys(concept);

/** Whether the preferred labels agree in each language that both editions give. */
export function sameName(old: Concept, now: Concept): boolean {
  const [before, after] = [labelsOf(old, 'pref'), labelsOf(now, 'pref')];
  if (before.length + after.length === 0) return true;
  const agree = (a: { text: string }, b: { text: string }) =>
    a.text === b.text || nameKey(a.text) === nameKey(b.text);
  const shared = before.filter((a) => after.some((b) => a.language === b.language));
  if (shared.length === 0) return before.some((a) => after.some((b) => agree(a, b)));
  return shared.every(({ language }) =>
    before.some(
      (a) => a.language === language && after.some((b) => b.language === language && agree(a, b))
    )
  );
}

type Keys = (concept: Concept, vocabulary: Vocabulary) => string[];

// The IRI of an auxiliary table changes with the edition; its title does not.
const tableOf = ({ scheme }: Concept, { subSchemes }: Vocabulary): string =>
  scheme === undefined ? '' : nameKey(subSchemes[scheme] ?? scheme);

const byNumber: Keys = (concept, vocabulary) =>
  concept.notation ? [`${tableOf(concept, vocabulary)}\t${numberOf(concept)}`] : [];
const byName: Keys = (concept, vocabulary) =>
  nameKeys(concept).map((name) => `${tableOf(concept, vocabulary)}\t${name}`);
const byNumberAndName: Keys = (concept) =>
  concept.notation ? nameKeys(concept).map((name) => `${numberOf(concept)}\t${name}`) : [];

/** Pairs the concepts of two editions one to one, by the surest sign first. */
export class Counterparts {
  /** The new concept for each old IRI. */
  readonly of = new Map<string, Concept>();
  readonly taken = new Set<Concept>();
  /** The new concepts that name an old IRI in ckos:previousMatch. */
  readonly heirs: Map<string, Concept[]>;

  /** `known` gives the new IRI of an old one, when the pairing is settled already. */
  constructor(
    private readonly old: Vocabulary,
    private readonly edition: Vocabulary,
    known?: (iri: string) => string | undefined
  ) {
    this.heirs = indexBy(edition.concepts.values(), (concept) => concept.previous ?? []);
    const described = (iris: string[] = []) =>
      iris.flatMap((iri) => edition.concepts.get(iri) ?? []);
    if (known) {
      this.pair(({ iri }) => described([known(iri) ?? '']));
      return;
    }
    const twins = indexBy(edition.concepts.values(), (concept) => concept.sameAs ?? []);
    this.pairByIri();
    this.pair((concept) => [...(twins.get(concept.iri) ?? []), ...described(concept.sameAs)]);
    this.pair((concept) => {
      const heirs = this.heirs.get(concept.iri) ?? [];
      // A split or a merger has no one counterpart.
      return heirs.length === 1 && heirs[0].previous?.length === 1 ? heirs : [];
    });
    this.pairByKeys((concept, vocabulary) =>
      byNumberAndName(concept, vocabulary).map((key) => `${tableOf(concept, vocabulary)}\t${key}`)
    );
    this.pairByKeys(byNumberAndName);
    this.pairByKeys(byNumber);
    this.pairByName();
  }

  /** Whether a parent of the old concept has become a parent of the new one. */
  sharesParent(old: Concept, now: Concept): boolean {
    return (old.broader ?? []).some((iri) => now.broader?.includes(this.of.get(iri)?.iri ?? ''));
  }

  private pair(candidates: (concept: Concept) => Concept[] | undefined): void {
    for (const concept of this.old.concepts.values()) {
      if (this.of.has(concept.iri)) continue;
      const free = candidates(concept)?.filter((candidate) => !this.taken.has(candidate)) ?? [];
      const chosen =
        free.length > 1
          ? (free.find((now) => this.sharesParent(concept, now)) ?? free[0])
          : free[0];
      if (!chosen) continue;
      this.of.set(concept.iri, chosen);
      this.taken.add(chosen);
    }
  }

  private pairByIri(): void {
    const [before, after] = [this.old, this.edition].map((one) =>
      lookUp(one, { name: 'entry', keysOf: entryKeys })
    );
    this.pair((concept) => {
      const now = isBlank(concept.iri) ? undefined : this.edition.concepts.get(concept.iri);
      if (!now) return undefined;
      if ((concept.notation && numberOf(concept) === numberOf(now)) || sameName(concept, now))
        return [now];
      // IRIs made from row numbers shift: one of the two entries is then found under another IRI.
      const elsewhere = [...entryKeys(concept).flatMap(after), ...entryKeys(now).flatMap(before)];
      return elsewhere.some(({ iri }) => iri !== now.iri) ? undefined : [now];
    });
  }

  private free(keys: Keys): Map<string, Concept[]> {
    const open = [...this.edition.concepts.values()].filter((concept) => !this.taken.has(concept));
    return indexBy(open, (concept) => keys(concept, this.edition));
  }

  private pairByKeys(keys: Keys): void {
    const index = this.free(keys);
    this.pair((concept) => keys(concept, this.old).flatMap((key) => index.get(key) ?? []));
  }

  /** A name such as 其他 recurs all over a schedule, so it must be unique or keep its parent. */
  private pairByName(): void {
    if (this.of.size === this.old.concepts.size) return;
    const before = indexBy(this.old.concepts.values(), (concept) => byName(concept, this.old));
    const after = indexBy(this.edition.concepts.values(), (concept) =>
      byName(concept, this.edition)
    );
    this.pair((concept) =>
      byName(concept, this.old).flatMap((key) => {
        const bearers = after.get(key) ?? [];
        const unique = bearers.length === 1 && before.get(key)?.length === 1;
        return unique ? bearers : bearers.filter((now) => this.sharesParent(concept, now));
      })
    );
  }
}
