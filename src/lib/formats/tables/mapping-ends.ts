import { phrase } from '../../core/phrase.js';
import { NO_MATCH } from '../../core/statement.js';
import type { Side } from '../../core/vocabulary.js';
import { looksLikeIri } from '../iri.js';
import { Combinations } from '../mappings/combinations.js';
import { isFound, type Found, type Resolution, type Resolver } from '../mappings/resolver.js';
import { excerpt } from '../summary.js';
import { EXCEPT, isClassNumber, splitClassNumbers, splitLoosely, splitValues } from './cells.js';

/** The cells of one end of a row. */
export interface End {
  cells: string[];
  /** Those of them that stand in columns of codes. */
  codes: string[];
  /** Several codes are one combination, as in Cocoda's `toNotation` and `toNotation2`. */
  together: boolean;
}

export type Named = Resolution | (Found & { combined: true });

const AND = /\s+(?:AND|and|&)\s+|\s*[+＋]\s*/;

/** Finds what an end names: one concept, a list of them, or a combination. */
export class EndReader {
  readonly combinations: Combinations;

  constructor(readonly resolver: Resolver) {
    this.combinations = new Combinations(resolver.sides);
  }

  read(side: Side, { cells, codes, together }: End): Named[] {
    if (cells.length === 0) return [{ iri: NO_MATCH, by: 'trust' }];
    const whole = this.resolver.resolve(side, cells);
    if (isFound(whole) && (whole.by === 'label' || whole.by === 'iri') && !together) return [whole];
    const listed = this.listing(side, cells, codes, together).flatMap((cell) =>
      this.split(side, cell)
    );
    if (listed.flat().length < 2) return [whole];
    const groups = together
      ? [listed.flat()]
      : [...new Map(listed.map((one) => [one.join(), one])).values()];
    return groups.map((parts) =>
      parts.length > 1 ? this.combine(side, parts) : this.resolver.resolve(side, parts)
    );
  }

  private has(side: Side, text: string): boolean {
    return this.resolver.candidates(side, text).length > 0;
  }

  /** The cells that may name several concepts; the others only describe those. */
  private listing(side: Side, cells: string[], codes: string[], together: boolean): string[] {
    const iri = cells.find(looksLikeIri);
    if (iri || cells.length === 1) return [iri ?? cells[0]];
    if (codes.length === 0) return cells.slice(0, 1);
    // Beside a class number, a plain number that is no class is some identifier.
    return codes.length === 1 || together
      ? codes
      : codes.filter((code) => /^\W?[A-Za-z]|\./.test(code) || this.has(side, code));
  }

  /** The concepts that a cell lists, each as its parts. */
  private split(side: Side, cell: string): string[][] {
    const has = (text: string): boolean => this.has(side, text);
    if (has(cell)) return [[cell]];
    if (looksLikeIri(cell)) {
      const values = cell.split(/(?<![\s+]|AND)(?:\s+OR\s+|[\s,;|]+)(?=https?:\/\/)/);
      return values.map((value) => value.split(/\s+(?:AND|\+)\s+/));
    }
    if (EXCEPT.test(cell)) return [[cell]];
    return splitValues(cell.replace(/\s+OR\s+|(?<=\d)\s+or\s+/g, ';')).flatMap((value) => {
      if (has(value)) return [[value]];
      const parts = value.split(AND);
      // In TU112.2+6 the plus only aids the eye.
      const areCodes =
        parts.every((part) => isClassNumber(part)) && !/^[A-Z][^\s+＋]*[+＋]\d+$/.test(value);
      if (parts.length > 1 && (/\sAND\s/.test(value) || parts.every(has) || areCodes))
        return [parts];
      const names = splitLoosely(value);
      const several = names.every(has) ? names : splitClassNumbers(value);
      return several.length > 1 ? several.map((one) => [one]) : [[value]];
    });
  }

  private combine(side: Side, parts: string[]): Named {
    const found = parts.map((part) => this.resolver.resolve(side, [part]));
    const failure = found.find((one) => !isFound(one));
    if (failure) return failure;
    const iris = found.filter(isFound).flatMap(({ iri, built }) => (built ? '' : iri));
    const compound = this.combinations.of(side, iris);
    if (compound) return { iri: compound.iri, by: found.filter(isFound)[0].by, combined: true };
    const shown = excerpt(parts.join(' + '));
    return {
      reason: phrase(
        `the parts of “${shown}” are not all different concepts of the vocabulary`,
        `“${shown}”的各部分并非都是词表中互不相同的概念`
      )
    };
  }
}
