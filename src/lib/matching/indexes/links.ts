import type { Vocabulary } from '../../core/vocabulary.js';
import { listsOf, type Lists } from '../../shared-memory.js';
import type { Lexicon } from './lexicon.js';
import { NONE } from './tree.js';

const KINDS = ['broader', 'narrower', 'related', 'top', 'parts'] as const;
export type LinkKind = (typeof KINDS)[number];

/** For each term and kind of link, the terms that it leads to and that the vocabulary describes. */
export function linksOf({ concepts }: Vocabulary, terms: Lexicon): Lists {
  const [lists, others]: number[][] = [[], []];
  let place = 0;
  for (const concept of concepts.values()) {
    const id = terms.numbering.ids[place++];
    KINDS.forEach((kind, k) => {
      for (const iri of concept[kind] ?? []) {
        const other = terms.idOf(iri);
        if (other === undefined) continue;
        lists.push(id * KINDS.length + k);
        others.push(other);
      }
    });
  }
  return listsOf(terms.size * KINDS.length, (add) =>
    lists.forEach((list, i) => add(list, others[i]))
  );
}

/** The links between terms by number, so that a term's neighbours need not be read. */
export class Links {
  constructor(private readonly lists: Lists) {}

  /** The first few. A text that is no term has none. */
  of(term: number, kind: LinkKind, most: number): number[] {
    const found: number[] = [];
    if (term === NONE) return found;
    const { starts, items } = this.lists;
    const list = term * KINDS.length + KINDS.indexOf(kind);
    for (let i = starts[list]; i < starts[list + 1] && found.length < most; i++)
      found.push(items[i]);
    return found;
  }
}
