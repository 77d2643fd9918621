import type { Pair } from '../../../core/pair.js';
import { otherSide, SIDES, type Side } from '../../../core/vocabulary.js';
import { CODES } from '../../../reconcile/index.js';
import type { ListName } from '../../desk/queues.js';
import { endsOf } from '../../store/records.js';
import type { Filter } from '../../workspace/requests.js';
import { mappingTest, originKind, reviewState, shownState } from '../../workspace/selection.js';
import { locate } from '../linked-data/description.js';
import type { Reading } from '../readings.js';
import { namedOf, pageAt, pageFrom } from './paging.js';
import type { Page, Query, Shape, Window } from './shapes.js';

const MOST_FOUND = 1000;

const iriOn = (reading: Reading, side: Side, id: string | undefined): string | undefined =>
  id && locate(reading, { id, side }).concept.iri;

/** A page of one of the workbench's own lists. Past the end it is empty, not the last page. */
function listed(reading: Reading, name: ListName, filter: Filter, window: Window): Page<string> {
  const { ids, total } = reading.lookups.queues
    .list(name, filter)
    .page(window.offset, window.limit);
  return pageAt(window, total, window.offset < total ? ids : []);
}

export function about({ workspace: { alignment, findings } }: Reading): Shape<'About'> {
  const [source, target] = SIDES.map((side) => {
    const { iri, title, version, concepts } = alignment[side];
    return { iri, title, version, concepts: concepts.size };
  });
  return { source, target, pairs: alignment.size, summary: findings.counts() };
}

export async function search({ workspace, lookups, cards }: Reading, query: Query<'search'>) {
  const found: { side: Side; iri: string; rank: number }[] = [];
  for (const side of query.side ? [query.side] : SIDES) {
    const iris = [query.q, ...(await lookups.search[side].find(query.q, MOST_FOUND))];
    const present = iris.filter((iri) => workspace.alignment.concept(side, iri));
    found.push(...present.map((iri, rank) => ({ side, iri, rank })));
  }
  found.sort((a, b) => a.rank - b.rank);
  return pageFrom(found, query, ({ side, iri }) => namedOf(cards.concept(side, iri)));
}

export function concept(reading: Reading, query: Query<'concept'>): Shape<'Concept'> {
  const { side, concept } = locate(reading, { id: query.iri, side: query.side });
  const { kind, entryType, labels, notes = [], broader = [], related = [] } = concept;
  const card = reading.cards.concept(side, concept.iri);
  return {
    ...namedOf(card),
    kind,
    entryType,
    scheme: concept.scheme ?? reading.workspace.alignment[side].iri,
    labels: labels.map(({ text, kind, language }) => ({ text, kind, language })),
    notes: notes.map(({ kind, text }) => ({ kind, text })),
    broader,
    narrower: reading.lookups.order[side].under(concept.iri),
    related,
    mappings: card.mappings
  };
}

export function concepts(reading: Reading, query: Query<'concepts'>) {
  const { side, parent, top } = query;
  const iris =
    parent || top
      ? reading.lookups.order[side].under(iriOn(reading, side, parent))
      : [...reading.workspace.alignment[side].concepts.keys()];
  return pageFrom(iris, query, (iri) => concept(reading, { iri, side }));
}

function mappingOf({ workspace, cards }: Reading, pair: Pair): Shape<'Mapping'> {
  const { author, date, confidence } = pair.origin ?? pair.backwardOrigin ?? {};
  return {
    source: namedOf(cards.concept('source', pair.source)),
    target: namedOf(cards.concept('target', pair.target)),
    forward: [...pair.forward],
    backward: [...pair.backward],
    state: shownState(workspace.alignment, pair),
    origin: originKind(pair),
    main: !!pair.main,
    author,
    date,
    confidence,
    review: reviewState(pair),
    reviewer: pair.review?.reviewer
  };
}

export function mappings(reading: Reading, query: Query<'mappings'>): Page<Shape<'Mapping'>> {
  const { workspace, lookups } = reading;
  const { alignment } = workspace;
  const { state, relation, review } = query;
  const filter = { state, relation, review, within: iriOn(reading, 'target', query.within) };
  const [source, target] = SIDES.map((side) => iriOn(reading, side, query[side]));
  const show = (pair: Pair) => mappingOf(reading, pair);
  const iri = source ?? target;
  if (iri === undefined) {
    const page = listed(reading, 'mappings', filter, query);
    const pairs = page.items
      .map(endsOf)
      .flatMap((end) => alignment.get(end.source, end.target) ?? []);
    return { ...page, items: pairs.map(show) };
  }
  const far = source ? 'target' : 'source';
  const pairs = alignment
    .pairsOf(otherSide(far), iri)
    .filter((pair) => !target || pair.target === target)
    .filter(mappingTest(workspace, filter))
    .sort((a, b) => lookups.order[far].rank(a[far]) - lookups.order[far].rank(b[far]));
  return pageFrom(pairs, query, show);
}

/** A page of the source concepts that await a mapping. */
export function openTerms({ workspace: { alignment }, cards }: Reading, window: Window) {
  const open = [...alignment.source.concepts.keys()].filter((iri) =>
    alignment.isOpen('source', iri)
  );
  return pageFrom(open, window, (iri) => namedOf(cards.concept('source', iri)));
}

export function findings(reading: Reading, query: Query<'findings'>): Page<Shape<'Finding'>> {
  const { workspace, cards } = reading;
  const filter = { code: query.code, within: iriOn(reading, 'target', query.within) };
  const page = listed(reading, 'findings', filter, query);
  const items = page.items
    .flatMap((id) => workspace.findings.get(id) ?? [])
    .map((finding) => {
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
  return { ...page, items };
}
