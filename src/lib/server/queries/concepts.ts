import type { Label, Note } from '../../core/concept.js';
import { NotationIndex } from '../../core/notation.js';
import type { Side } from '../../core/vocabulary.js';
import { TOP, type ConceptRow } from '../tables/concepts.js';
import { BY_INITIAL, search, withAllWords } from '../tables/search.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Card, PairCard, PlacedCard, View } from './cards.js';
import type { Page } from './lists.js';
import { explainText, numberCard, type NumberCard } from './number-cards.js';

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
const TREE_PAGE = 100;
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

/** The identity of a concept, or what stands for the parent of the top concepts. */
const parentId = (state: Snapshot, side: Side, iri: string | undefined): number =>
  iri === undefined ? TOP[side] : (state.idOf(side, iri) ?? 0);

/** The children of a concept, or the top concepts, in order. */
export const childrenOf = (
  state: Snapshot,
  side: Side,
  parent: string | undefined,
  offset?: number,
  limit?: number
): string[] =>
  state.concepts.children(parentId(state, side, parent), offset, limit).map(({ iri }) => iri);

export const countChildren = (state: Snapshot, side: Side, parent: string | undefined): number =>
  state.concepts.countChildren(parentId(state, side, parent));

export function conceptView(
  { state, cards }: View,
  side: Side,
  iri: string
): ConceptView | undefined {
  const { alignment, concepts } = state;
  const concept = alignment.concept(side, iri);
  if (!concept) return undefined;
  const some = (iris: string[], total = iris.length): Some<Card> => ({
    items: iris.slice(0, SHOWN).map((one) => cards.concept(side, one)),
    total
  });
  const rank = (one: string): number => concepts.row(side, one)?.rank ?? Number.MAX_SAFE_INTEGER;
  const links: ConceptView['links'] = {};
  for (const kind of LINKS) {
    const iris = concept[kind];
    const children = kind === 'narrower' && countChildren(state, side, iri);
    if (children) links[kind] = some(childrenOf(state, side, iri, 0, SHOWN), children);
    else if (iris?.length)
      links[kind] = some(kind === 'parts' ? iris : iris.toSorted((a, b) => rank(a) - rank(b)));
  }
  const [parent] = concept.broader ?? [];
  const siblings = parent
    ? childrenOf(state, side, parent, 0, SHOWN + 1).filter((one) => one !== iri)
    : [];
  if (siblings.length > 0) links.siblings = some(siblings, countChildren(state, side, parent) - 1);
  const pairs = alignment
    .pairsOf(side, iri)
    .toSorted((a, b) => Number(!!a.rejected) - Number(!!b.rejected));
  const notations = new NotationIndex(alignment[side]);
  return {
    ...cards.placed(side, iri),
    labels: concept.labels,
    scheme: concept.scheme && alignment[side].subSchemes[concept.scheme],
    notes: (concept.notes ?? []).map((note) => ({
      kind: note.kind,
      pieces: piecesOf(note, notations)
    })),
    links,
    pairs: {
      items: pairs.slice(0, SHOWN).map(({ source, target }) => cards.pair(source, target)),
      total: pairs.length
    }
  };
}

/** The IRIs of what a query finds; it may be an IRI itself. */
export const findConcepts = (state: Snapshot, side: Side, query: string, limit: number): string[] =>
  [...new Set([query.trim(), ...search(state, side, query, limit)])]
    .filter((iri) => state.alignment.concept(side, iri))
    .slice(0, limit);

export interface SearchResult extends PlacedCard {
  /** The query as this class and its auxiliary parts. */
  number?: NumberCard;
}

// Auxiliary entries are few, but may come after many classes of the same name.
const AMONG = 2000;

/** Besides, for a person: what has all the words of a query, and the class that a longer number falls under. */
export function searchResults(
  { state, cards }: View,
  side: Side,
  query: string,
  limit: number,
  only?: 'auxiliary'
): SearchResult[] {
  if (only) {
    const entries = findConcepts(state, side, query, AMONG).filter(
      (iri) => state.alignment.concept(side, iri)?.scheme
    );
    return entries.slice(0, limit).map((iri) => cards.placed(side, iri));
  }
  const found = findConcepts(state, side, query, limit);
  if (found.length < limit) found.push(...withAllWords(state, side, query, limit));
  const explained = explainText(state, side, query);
  // While other numbers start with the query, it may only be unfinished.
  const built = explained && (explained.complete || found.length === 0) ? explained : undefined;
  if (built && !built.listed) found.unshift(built.host.iri);
  const isNumber = /^[a-z]*[-\s]?\d[^\p{sc=Han}]*$/iu.test(query.normalize('NFKC').trim());
  const fallback =
    isNumber && found.length === 0 && new NotationIndex(state.alignment[side]).longest(query);
  return [...new Set(fallback ? [fallback.iri] : found)].slice(0, limit).map((iri) => ({
    ...cards.placed(side, iri),
    ...(built?.host.iri === iri &&
      built.readings.length > 0 && { number: numberCard(built, cards.language) })
  }));
}

/** The concepts whose name starts with a letter, or whose pinyin does. */
export function initialPage(
  { state, cards }: View,
  side: Side,
  letter: string,
  offset: number
): Page<Card> {
  const from =
    'FROM concept_key JOIN concept ON id = concept WHERE list = ? AND key = ? AND data IS NOT NULL';
  const values = [`${side} ${BY_INITIAL.name}`, letter];
  const iris = state.sql.values<string>(
    `SELECT iri ${from} ORDER BY rank LIMIT ? OFFSET ?`,
    values,
    TREE_PAGE,
    offset
  );
  return {
    items: iris.map((iri) => cards.concept(side, iri)),
    offset,
    total: state.sql.value(`SELECT count(*) ${from}`, values) ?? 0
  };
}

export function childrenPage(
  { state, cards }: View,
  side: Side,
  parent: string | undefined,
  offset: number
): Page<Card> {
  const items = childrenOf(state, side, parent, offset, TREE_PAGE).map((iri) =>
    cards.concept(side, iri)
  );
  return { items, offset, total: countChildren(state, side, parent) };
}

/** The shortest way from a top concept down to this one, both included. */
function wayTo({ concepts }: Snapshot, side: Side, iri: string): ConceptRow[] {
  const start = concepts.row(side, iri);
  const ways = new Map(start && [[start.iri, [start]]]);
  for (const way of ways.values()) {
    if (concepts.isTop(way[0])) return way;
    const host = concepts.hostOf(side, way[0].concept);
    for (const parent of host ? [host.iri] : (way[0].concept?.broader ?? [])) {
      const row = !ways.has(parent) && concepts.row(side, parent);
      if (row) ways.set(parent, [row, ...way]);
    }
  }
  return [];
}

/** From the top down, the page at each level that leads to a concept. */
export function branch(view: View, side: Side, iri: string | undefined) {
  const { state } = view;
  const way = wayTo(state, side, iri ?? '');
  return (way.length ? way : [undefined]).map((step, depth) => {
    const parent = depth > 0 ? way[depth - 1].iri : undefined;
    const place = step ? state.concepts.countChildren(parentId(state, side, parent), step.rank) : 0;
    return { parent, page: childrenPage(view, side, parent, place - (place % TREE_PAGE)) };
  });
}

export type Branch = ReturnType<typeof branch>;
