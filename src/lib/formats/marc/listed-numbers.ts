import type { Relation } from '../../core/relations.js';
import { schemeNamed } from '../mappings/term-numbers.js';
import { splitBars, splitClassNumbers, splitValues } from '../tables/cells.js';
import type { Fact } from './facts.js';

type Stated = Pick<Fact, 'text' | 'scheme' | 'relation'>;

export interface ListedNumber {
  number: string;
  isBarred: boolean;
  /** What the record says of it, if anything. */
  relation?: Relation;
}

/** A number of a well-known classification that states no relation is read like a table's. */
export const isBare = ({ relation, scheme = '' }: Omit<Stated, 'text'>): boolean =>
  !relation && !!schemeNamed(scheme);

/** The numbers in one subfield, as in `U469;|X17|`. One between bars is a related class (CNKOS 11.1.2). */
export function listedNumbers(fact: Stated): ListedNumber[] {
  const { plain, barred } = splitBars(fact.text);
  // The numbers of other schemes may have spaces and commas of their own.
  const isSplitLoosely = isBare(fact) || schemeNamed(fact.scheme ?? '') === 'clc';
  const split = (text: string) => (isSplitLoosely ? splitClassNumbers(text) : splitValues(text));
  return [
    ...split(plain).map((number) => ({ number, isBarred: false, relation: fact.relation })),
    ...barred
      .flatMap(split)
      .map((number) => ({ number, isBarred: true, relation: 'relatedMatch' as const }))
  ];
}
