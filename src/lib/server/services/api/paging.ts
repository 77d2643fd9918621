import type { Card } from '../../queries/cards.js';
import type { Page, Shape, Window } from './shapes.js';

export const pageAt = <Item>(
  { offset, limit }: Window,
  total: number,
  items: Item[]
): Page<Item> => ({
  items,
  total,
  offset,
  next: offset + limit < total ? offset + limit : null
});

export const pageFrom = <Item, Shown>(
  all: Item[],
  window: Window,
  show: (item: Item) => Shown
): Page<Shown> =>
  pageAt(window, all.length, all.slice(window.offset, window.offset + window.limit).map(show));

/** The notation is the bare class number, without the brackets of an entry type. */
export const namedOf = ({ iri, side, name, notation }: Card): Shape<'Named'> => ({
  iri,
  side,
  name,
  notation: notation.replace(/^\[(.*)\]$|^\{(.*)\}$/, '$1$2') || undefined
});
