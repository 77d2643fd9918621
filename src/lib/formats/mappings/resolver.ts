import { caption, displayName, type Concept } from '../../core/concept.js';
import { NotationIndex, notationKey, parseClassNumber } from '../../core/notation.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { bySide, SIDES, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { looksLikeIri, nameInIri, percentDecoded } from '../iri.js';
import { append } from '../skos/survey.js';
import { excerpt } from '../summary.js';
import { EXCEPT, isClassNumber, nameKey, splitNumber } from '../tables/cells.js';
import { conceptFor, type Sides } from './set.js';

export interface Found {
  iri: string;
  /** The class number as given, when it is not the class's own. */
  givenNumber?: string;
  /** Whether only the start of the number is a class. */
  built?: boolean;
  /** A number without letters that is the class's only if dots do not count: `11` for `1.1`. */
  undotted?: boolean;
  /** Whether the row's name is another concept's, when it has both a code and a name. */
  misnamed?: boolean;
  /** An IRI that the vocabulary does not have is taken on `trust`. */
  by: 'iri' | 'number' | 'label' | 'trust';
}

export type Resolution = Found | { reason: Phrase };

export const isFound = (resolution: Resolution): resolution is Found => 'iri' in resolution;

/** Library schedules build numbers, as in `T1123(313)` and `025.431`. A plain code such as `014` is only itself. */
const mayBeBuilt = (number: string): boolean =>
  isClassNumber(number) &&
  !EXCEPT.test(number) &&
  !/^[A-Z]{2} \d{4,}$/.test(number) &&
  /^[A-Za-z].*[\d(]|^\d{3}\.\d|\d[(:=<"]/.test(parseClassNumber(number).notation);

/** The class for a number: its own, or the longest that a built number starts with (CNKOS 11.5). */
export function classFor(index: NotationIndex, number: string): Found | undefined {
  const concept = index.exact(number) ?? (mayBeBuilt(number) ? index.longest(number) : undefined);
  if (!concept) return undefined;
  const built = notationKey(number) !== notationKey(concept.notation ?? '');
  const marked = /[\u2460-\u24ff\u2776-\u2793]/.test(number);
  const digits = (text = ''): string => parseClassNumber(text).notation.replace(/\.$/, '');
  const undotted = !built && /^[\d.]+$/.test(number) && digits(number) !== digits(concept.notation);
  return {
    iri: concept.iri,
    by: 'number',
    built,
    ...(undotted && { undotted }),
    ...((built || marked) && { givenNumber: number })
  };
}

/** Finds the concepts of one vocabulary by whatever a person calls them. */
class Names {
  private numberIndex?: NotationIndex;
  private tiers?: Map<string, Concept[]>[];

  constructor(readonly vocabulary: Vocabulary) {}

  get numbers(): NotationIndex {
    return (this.numberIndex ??= new NotationIndex(this.vocabulary));
  }

  /** Preferred labels count before other labels, and those before the ends of IRIs, CURIEs' included. */
  named(text: string): Concept[] {
    const key = nameKey(text);
    const [preferred, other, ids] = (this.tiers ??= this.index());
    const found =
      preferred.get(key) ?? other.get(key) ?? ids.get(key.replace(/^[a-z][\w.-]*:/, '')) ?? [];
    const distinct = [...new Set(found)];
    if (distinct.length < 2) return distinct;
    const exact = distinct.filter(({ labels }) => labels.some((label) => label.text === text));
    return exact.length ? exact : distinct;
  }

  private index(): Map<string, Concept[]>[] {
    const [preferred, other, ids] = [0, 1, 2].map(() => new Map<string, Concept[]>());
    for (const concept of this.vocabulary.concepts.values()) {
      for (const { text, kind } of concept.labels) {
        append(kind === 'pref' ? preferred : other, nameKey(text), concept);
      }
      if (concept.notation) append(other, nameKey(caption(concept)), concept);
      append(ids, nameKey(nameInIri(concept.iri)), concept);
    }
    return [preferred, other, ids];
  }
}

const formsOf = (iri: string): string[] =>
  iri.includes('%') ? [conceptFor(iri), conceptFor(percentDecoded(iri))] : [conceptFor(iri)];

/** Resolves the IRIs, class numbers and labels by which a mapping file names concepts. */
export class Resolver {
  private readonly names: Partial<Record<Side, Names>>;

  private readonly resolved = bySide(() => new Map<string, Resolution>());

  constructor(readonly sides: Sides) {
    this.names = bySide((side) => sides[side] && new Names(sides[side]));
  }

  get hasBothSides(): boolean {
    return SIDES.every((side) => this.names[side]);
  }

  /** Whether either side has this IRI, or had it in an earlier edition. */
  knows(iri: string): boolean {
    return (
      SIDES.some((side) => this.candidates(side, iri).length > 0) ||
      Boolean(this.sides.wasKnown?.(iri))
    );
  }

  /** The concepts that have this very IRI, class number or name. */
  candidates(side: Side, cell: string): string[] {
    const names = this.names[side];
    if (!names) return [];
    if (looksLikeIri(cell))
      return formsOf(cell).filter((iri) => names.vocabulary.concepts.has(iri));
    const numbered = names.numbers.exact(cell);
    return (numbered ? [numbered] : names.named(cell)).map(({ iri }) => iri);
  }

  /** By what a cell names a concept of this side, if it does; a name that several share counts too. */
  fit(side: Side, cell: string): Found['by'] | undefined {
    const found = this.resolve(side, [cell]);
    if (!isFound(found)) return this.candidates(side, cell).length > 0 ? 'label' : undefined;
    if (found.by === 'trust') return this.sides.wasKnown?.(found.iri) ? 'iri' : undefined;
    return found.built || found.undotted ? 'label' : found.by;
  }

  byLabel(side: Side, text: string): string | undefined {
    const found = this.names[side]?.named(text);
    return found?.length === 1 ? found[0].iri : undefined;
  }

  /** One concept from the cells that describe it: by IRI, else class number, else label. */
  resolve(side: Side, cells: string[]): Resolution {
    const iri = cells.find(looksLikeIri);
    if (iri) {
      const [known] = this.candidates(side, iri);
      return { iri: known ?? conceptFor(iri), by: known ? 'iri' : 'trust' };
    }
    const key = cells.join('\0');
    let found = this.resolved[side].get(key);
    if (!found) this.resolved[side].set(key, (found = this.lookUp(side, cells)));
    return found;
  }

  private lookUp(side: Side, cells: string[]): Resolution {
    const names = this.names[side];
    const shown = excerpt(cells.join(' '));
    if (!names) {
      return {
        reason: phrase(
          `“${shown}” is no IRI, and there is no vocabulary to look it up in`,
          `“${shown}”不是 IRI，且没有可供查找的词表`
        )
      };
    }
    // What follows a number is its caption, unless it goes on to a further code.
    const isCaptioned = (cell: string): boolean =>
      !EXCEPT.test(cell) && !/\s(?:[+&]|and|or)\s+[A-Z]*\d[\w.-]*(?:\s|$)/.test(cell);
    const numbers = cells.flatMap((cell) =>
      [cell, (isCaptioned(cell) && splitNumber(cell)?.[0]) || []].flat()
    );
    const classes = numbers.flatMap((number) => classFor(names.numbers, number) ?? []);
    const exact = classes.find(({ built }) => !built);
    const candidates = cells.map((cell) => names.named(cell));
    const single = candidates.find((found) => found.length === 1)?.[0];
    const named = candidates.filter((found, i) => found.length > 0 && !isClassNumber(cells[i]));
    const checked = (found: Found): Found =>
      cells.length > 1 && named.length > 0
        ? { ...found, misnamed: !named.flat().some(({ iri }) => iri === found.iri) }
        : found;
    // Where a scheme gives one number to two classes, the name tells which.
    const notation = exact && names.vocabulary.concepts.get(exact.iri)?.notation;
    const twin =
      notation && named.flat().find((concept) => concept.notation === notation && !concept.scheme);
    if (twin) exact.iri = twin.iri;
    // `B12 deficiency` is a label if there is such a label, and class B12 otherwise.
    if (exact && (!single || cells.some((cell) => names.numbers.exact(cell))))
      return checked(exact);
    const { title } = names.vocabulary;
    // Another edition may have given the name to another code, so that is for a person to settle.
    const code =
      single?.notation &&
      classes.length === 0 &&
      cells.find((cell, i) => /\d/.test(cell) && isClassNumber(cell) && candidates[i].length === 0);
    if (code) {
      const name = displayName(single);
      return {
        reason: phrase(
          `${code} is not in ${title}; by its name it may be ${name}`,
          `${title} 中没有 ${code}；按名称可能是 ${name}`
        )
      };
    }
    if (single) return checked({ iri: single.iri, by: 'label' });
    const several = candidates.find((found) => found.length > 1);
    if (classes.length > 0 && !several) return classes[0];
    if (!several)
      return { reason: phrase(`“${shown}” is not in ${title}`, `${title} 中没有“${shown}”`) };
    return {
      reason: phrase(
        `“${shown}” names ${several.length} concepts of ${title}; give the class number or IRI`,
        `“${shown}”对应 ${title} 中的 ${several.length} 个概念，请给出类号或 IRI`
      )
    };
  }
}
