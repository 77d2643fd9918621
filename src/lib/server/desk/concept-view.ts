import type { Alignment } from '../../core/alignment.js';
import type { Label, Note } from '../../core/concept.js';
import type { NotationIndex } from '../../core/notation.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import type { Card, Cards, PairCard, PlacedCard } from './cards.js';
import { sortedBy, type ScheduleOrder } from './order.js';

export const LINKS = [
  'broader',
  'narrower',
  'related',
  'top',
  'parts',
  'successors',
  'regular'
] as const;
export type LinkKind = (typeof LINKS)[number] | 'siblings';

const SHOWN = 40;
const CLASS_NUMBER = /(?<![A-Za-z])([A-Z]{1,2}(?:-?\d+(?:[.+\-/]+\d+)*)?)(?![A-Za-z])/;

export interface Some<T> {
  items: T[];
  total: number;
}

/** A run of a note's text; a class number carries the IRI of its class. */
export interface NotePiece {
  text: string;
  iri?: string;
}

export interface ConceptView extends PlacedCard {
  labels: Label[];
  scheme?: string;
  notes: { kind: string; pieces: NotePiece[] }[];
  links: Partial<Record<LinkKind, Some<Card>>>;
  pairs: Some<PairCard>;
}

const piecesOf = ({ text }: Note, notations: NotationIndex): NotePiece[] =>
  text
    .split(CLASS_NUMBER)
    .map((piece, i) => {
      const numbered = i % 2 === 1 && (/\d/.test(piece) || /\p{sc=Han}/u.test(text));
      return { text: piece, iri: numbered ? notations.longest(piece)?.iri : undefined };
    })
    .filter((piece) => piece.text);

export function conceptView(
  {
    alignment,
    order,
    notations
  }: {
    alignment: Alignment;
    order: Record<Side, ScheduleOrder>;
    notations: Record<Side, NotationIndex>;
  },
  cards: Cards,
  side: Side,
  iri: string
): ConceptView | undefined {
  const concept = alignment.concept(side, iri);
  if (!concept) return undefined;
  const some = (iris: string[]): Some<Card> => ({
    items: iris.slice(0, SHOWN).map((one) => cards.concept(side, one)),
    total: iris.length
  });
  const links: ConceptView['links'] = {};
  for (const kind of LINKS) {
    const iris = concept[kind];
    if (iris?.length) links[kind] = some(kind === 'parts' ? iris : order[side].sorted(iris));
  }
  const [parent] = concept.broader ?? [];
  const siblings = parent ? order[side].under(parent).filter((one) => one !== iri) : [];
  if (siblings.length > 0) links.siblings = some(siblings);

  const far = otherSide(side);
  const pairs = sortedBy(
    alignment.pairsOf(side, iri),
    (pair) => order[far].rank(pair[far]) + (pair.rejected ? order[far].size : 0)
  );
  return {
    ...cards.placed(side, iri),
    labels: concept.labels,
    scheme: concept.scheme && alignment[side].subSchemes[concept.scheme],
    notes: (concept.notes ?? []).map((note) => ({
      kind: note.kind,
      pieces: piecesOf(note, notations[side])
    })),
    links,
    pairs: {
      items: pairs.slice(0, SHOWN).map(({ source, target }) => cards.pair(source, target)),
      total: pairs.length
    }
  };
}
