import { BY_PARTS, compoundIri, compoundLabel, isMadeCompound } from '../../core/compound.js';
import type { Concept } from '../../core/concept.js';
import { phrase } from '../../core/phrase.js';
import { slotsWhere, type Statement } from '../../core/statement.js';
import { bySide, lookUp, SIDES, type Side } from '../../core/vocabulary.js';
import {
  conceptFor,
  iriFor,
  type Combination,
  type MappingFile,
  type MappingSet,
  type Sides
} from './set.js';
import { isPartsSlot } from './slots.js';

export const COMBINED = phrase(
  'mappings to several concepts together were read as combinations',
  '对多个概念整体的映射已按组配读取'
);

/** The compounds that a mapping file's combined ends need (CNKOS 11.1.4). */
export class Combinations {
  private readonly found = new Map<string, Combination>();
  private readonly known;

  constructor(private readonly sides: Sides) {
    this.known = bySide((side) => sides[side] && lookUp(sides[side], BY_PARTS));
  }

  /** The vocabulary's own compound of these parts, or a new one. None if a part is not there. */
  of(side: Side, iris: string[]): Concept | undefined {
    const vocabulary = this.sides[side];
    const parts = iris.flatMap((iri) => vocabulary?.concepts.get(iri) ?? []);
    if (!vocabulary || new Set(parts).size < iris.length) return undefined;
    const concept: Concept = this.known[side]?.(iris.join('\n'))[0] ?? {
      iri: compoundIri(vocabulary, iris),
      kind: 'compound',
      labels: [compoundLabel(parts)],
      parts: iris
    };
    this.found.set(concept.iri, { side, concept });
    return concept;
  }

  withIri(iri: string): Concept | undefined {
    return this.found.get(iri)?.concept;
  }

  /** Those that a statement has come to use. */
  usedBy(statements: { subject: string; object: string }[]): Combination[] {
    if (this.found.size === 0) return [];
    const used = new Set(statements.flatMap(({ subject, object }) => [subject, object]));
    return [...this.found.values()].filter(({ concept }) => used.has(concept.iri));
  }
}

/** The sides with these compounds among their concepts. */
export function withCombinations<Both extends Sides>(
  sides: Both,
  combinations: Combination[] = []
): Both {
  const extended = { ...sides };
  for (const side of SIDES) {
    const added = combinations.filter((one) => one.side === side).map(({ concept }) => concept);
    const vocabulary = sides[side];
    if (!vocabulary || added.length === 0) continue;
    const concepts = new Map(
      [...vocabulary.concepts.values(), ...added].map((one) => [one.iri, one])
    );
    extended[side] = { ...vocabulary, concepts };
  }
  return extended;
}

const ENDS = ['subject', 'object'] as const;

/** Names the parts of each end that was combined here, and so is in no vocabulary file. */
export const withParts = ({ statements, source, target }: MappingSet): Statement[] =>
  statements.map((statement) => {
    if (!isMadeCompound(statement.subject) && !isMadeCompound(statement.object)) return statement;
    const parts = ENDS.flatMap((end) => {
      const iri = statement[end];
      const concept = isMadeCompound(iri) && (source.concepts.get(iri) ?? target.concepts.get(iri));
      return concept && concept.parts ? [[`${end}_parts`, concept.parts.map(iriFor)]] : [];
    });
    return parts.length > 0
      ? { ...statement, slots: { ...statement.slots, ...Object.fromEntries(parts) } }
      : statement;
  });

/** Undoes `withParts`, making the compounds that the vocabularies lack. */
export function fromParts(file: MappingFile, sides: Sides): MappingFile {
  const hasParts = ({ slots }: Statement) => slots?.subject_parts ?? slots?.object_parts;
  if (!sides.source || !sides.target || !file.statements.some(hasParts)) return file;
  const combinations = new Combinations(sides);
  const statements = file.statements.map((given) => {
    if (!hasParts(given)) return given;
    const { slots: own, ...statement } = given;
    for (const end of ENDS) {
      const parts = own?.[`${end}_parts`]?.map(conceptFor);
      const [compound] = parts ? SIDES.flatMap((side) => combinations.of(side, parts) ?? []) : [];
      statement[end] = compound?.iri ?? statement[end];
    }
    const slots = slotsWhere(own, (name) => !isPartsSlot(name));
    return slots ? { ...statement, slots } : statement;
  });
  return {
    ...file,
    statements,
    combinations: [...(file.combinations ?? []), ...combinations.usedBy(statements)]
  };
}
