import { otherSide, type Side } from '../../core/vocabulary.js';
import type { Resolver } from '../mappings/resolver.js';
import type { Column } from './profile.js';
import { relationInCell } from './relation-words.js';
import { share } from './table.js';

/** How well a column's cells name the concepts of one side. */
export interface Fit {
  column: Column;
  side: Side;
  /** Of its cells. */
  share: number;
  /** Grows with the different concepts that it names, so a column of flags scores next to nothing. */
  score: number;
}

const firstOf = (cell: string): string => cell.split(/[;；|\n+＋、]|\s(?:AND|OR)\s/)[0].trim();

const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[a-z]+|\d+|\p{Script=Han}/gu) ?? [];

/** How many words of a header are in this vocabulary's title, and not in the other's. */
export function wordsNaming(header: string, side: Side, { sides }: Resolver): number {
  const [own, other] = [side, otherSide(side)].map((one) => wordsOf(sides[one]?.title ?? ''));
  return wordsOf(header).filter((word) => own.includes(word) && !other.includes(word)).length;
}

/** The header only breaks a tie. */
export function fitOf(column: Column, side: Side, resolver: Resolver, header = ''): Fit {
  let [fitting, named, score] = [0, 0, wordsNaming(header, side, resolver) / 64];
  for (const [cell, count] of column.counts) {
    if (relationInCell(cell) === 'none') continue;
    const by = resolver.fit(side, cell) ?? resolver.fit(side, firstOf(cell));
    named += count;
    if (by) fitting += count;
    score += by === 'label' ? 1 : by ? 2 : -1;
  }
  return { column, side, share: fitting / (named || 1), score };
}

/** The share of the rows in which another column names the same concept as this one. */
export function agreement({ column, side }: Fit, other: Column, resolver: Resolver): number {
  const rows = column.rows.filter(({ cells }) => cells[column.index] && cells[other.index]);
  return share(rows, ({ cells }) => {
    const theirs = resolver.candidates(side, cells[other.index]);
    return resolver.candidates(side, cells[column.index]).some((iri) => theirs.includes(iri));
  });
}
