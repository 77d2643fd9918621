import type { Pair } from '../../../core/pair.js';
import { bySide, SIDES, type Side } from '../../../core/vocabulary.js';
import { CODES, listedState } from '../../../reconcile/index.js';
import { childrenOf, countChildren, findConcepts } from '../../queries/concepts.js';
import { originKind, reviewState } from '../../tables/pairs.js';
import { selectFindings, selectMappings, type Selection } from '../../tables/selection.js';
import { locate } from '../linked-data/description.js';
import type { View } from '../../queries/cards.js';
import { namedOf, pageAt, pageFrom } from './paging.js';
import type { Page, Query, Shape, Window } from './shapes.js';

const MOST_FOUND = 1000;

const iriOn = (view: View, side: Side, id: string | undefined): string | undefined =>
  id && locate(view, { id, side }).concept.iri;

/** A page of one of the workbench's own lists. Past the end it is empty, not the last page. */
const listed = <Item, Shown>(
  { total, items }: Selection<Item>,
  window: Window,
  show: (item: Item) => Shown
): Page<Shown> => pageAt(window, total, Array.from(items(window.offset, window.limit), show));

export function about({ state }: View): Shape<'About'> {
  const sides = bySide((side) => {
    const { iri, title, version, size } = state.about[side];
    return { iri, title, version, concepts: size };
  });
  return { ...sides, pairs: state.alignment.size, summary: state.findings.counts() };
}

export function search({ state, cards }: View, query: Query<'search'>) {
  const found = (query.side ? [query.side] : SIDES)
    .flatMap((side) =>
      findConcepts(state, side, query.q, MOST_FOUND).map((iri, rank) => ({ side, iri, rank }))
    )
    .sort((a, b) => a.rank - b.rank);
  return pageFrom(found, query, ({ side, iri }) => namedOf(cards.concept(side, iri)));
}

export function concept(view: View, query: Query<'concept'>): Shape<'Concept'> {
  const { side, concept } = locate(view, { id: query.iri, side: query.side });
  const { kind, entryType, labels, notes = [], broader = [], related = [] } = concept;
  const card = view.cards.concept(side, concept.iri);
  return {
    ...namedOf(card),
    kind,
    entryType,
    scheme: concept.scheme ?? view.state.alignment[side].iri,
    labels: labels.map(({ text, kind, language }) => ({ text, kind, language })),
    notes: notes.map(({ kind, text }) => ({ kind, text })),
    broader,
    narrower: childrenOf(view.state, side, concept.iri),
    related,
    mappings: card.mappings
  };
}

export function concepts(view: View, query: Query<'concepts'>) {
  const { state } = view;
  const { side, top, offset, limit } = query;
  const parent = iriOn(view, side, query.parent);
  const [total, iris] =
    parent || top
      ? [countChildren(state, side, parent), childrenOf(state, side, parent, offset, limit)]
      : [state.about[side].size, state.concepts.page(side, offset, limit).map(({ iri }) => iri)];
  return pageAt(
    query,
    total,
    iris.map((iri) => concept(view, { iri, side }))
  );
}

function mappingOf({ state, cards }: View, pair: Pair): Shape<'Mapping'> {
  const { author, date, confidence } = pair.origin ?? pair.backwardOrigin ?? {};
  return {
    source: namedOf(cards.concept('source', pair.source)),
    target: namedOf(cards.concept('target', pair.target)),
    forward: [...pair.forward],
    backward: [...pair.backward],
    state: listedState(state.alignment, pair),
    origin: originKind(pair),
    main: !!pair.main,
    number: pair.givenNumber,
    author,
    date,
    confidence,
    review: reviewState(pair),
    reviewer: pair.review?.reviewer,
    queued: !!pair.outdated
  };
}

export function mappings(view: View, query: Query<'mappings'>): Page<Shape<'Mapping'>> {
  const { state, relation, review } = query;
  const filter = { state, relation, review, within: iriOn(view, 'target', query.within) };
  const of = bySide((side) => view.state.idOf(side, iriOn(view, side, query[side]) ?? ''));
  return listed(selectMappings(view.state, filter, of), query, (pair) => mappingOf(view, pair));
}

/** A page of the source concepts that await a mapping, in the order of their vocabulary. */
export function openTerms({ state: { sql, concepts }, cards }: View, window: Window) {
  const ids = sql.values<number>(
    'SELECT source FROM open_term ORDER BY source LIMIT ? OFFSET ?',
    window.limit,
    window.offset
  );
  const items = ids.map((id) => namedOf(cards.concept('source', concepts.withId(id).iri)));
  return pageAt(window, sql.value('SELECT count(*) FROM open_term') ?? 0, items);
}

export function findings(view: View, query: Query<'findings'>): Page<Shape<'Finding'>> {
  const { state, cards } = view;
  const filter = { code: query.code, within: iriOn(view, 'target', query.within) };
  return listed(selectFindings(state, filter), query, (finding) => {
    const { code, subject, object = null } = finding;
    const { message, cure } = cards.finding(finding);
    const suggestion = cure?.text[cards.language] ?? null;
    return {
      code,
      severity: CODES[code].severity,
      subject,
      object,
      message: message[cards.language],
      suggestion
    };
  });
}
