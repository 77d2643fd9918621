import { rollups, sum } from 'd3-array';
import type { Phrase } from '../../core/phrase.js';
import type { OpenTerm } from '../../decisions/bulk.js';
import type { Filter, Sort } from '../../decisions/requests.js';
import type { Code, Outcome } from '../../reconcile/index.js';
import { totalOf } from '../tables/groups.js';
import { countUnlearnt, readLearning, readRelationModel } from '../tables/learning.js';
import {
  selectFindings,
  selectMappings,
  selectOpenTerms,
  type Selection
} from '../tables/selection.js';
import type { View } from './cards.js';

export interface Window extends Sort {
  offset: number;
  limit: number;
  /** How far the reader moves at a time: a page, unless given. */
  step?: number;
}

export interface Page<T> {
  items: T[];
  offset: number;
  total: number;
}

/** An offset past the end gives the last page, as the list may have shrunk under its reader. */
function pageOf<Item, Shown>(
  { total, items }: Selection<Item>,
  window: Window,
  show: (item: Item) => Shown
): Page<Shown> {
  const { limit, step = limit } = window;
  const offset =
    window.offset < total ? window.offset : Math.floor(Math.max(0, total - 1) / step) * step;
  return { items: Array.from(items(offset, limit), show), offset, total };
}

/** The class that a filter is limited to. */
export const scopeOf = ({ cards }: View, { within }: Filter) =>
  within === undefined ? undefined : cards.concept('target', within);

/** The names of some findings, and the first of them in full, as only that one is being reviewed. */
export function findingsPage({ state, cards }: View, filter: Filter, window: Window) {
  const page = pageOf(selectFindings(state, filter), window, (finding) => finding);
  const first = page.items.at(0);
  return {
    ...page,
    items: page.items.map((finding) => cards.findingName(finding)),
    first: first && cards.finding(first)
  };
}

export function mappingsPage({ state, cards }: View, filter: Filter, window: Window) {
  const selection = selectMappings(state, filter, {}, window);
  const facets: Record<string, number> = {};
  for (const { relations, count, ...group } of selection.groups) {
    const own = (['state', 'origin', 'review', 'kind'] as const).map(
      (field) => `${field} ${group[field]}`
    );
    for (const facet of [...own, ...relations.map((relation) => `relation ${relation}`)]) {
      facets[facet] = (facets[facet] ?? 0) + count;
    }
  }
  return {
    ...pageOf(selection, window, ({ source, target }) => cards.pair(source, target)),
    facets
  };
}

export const openTermCard = ({ state, cards }: View, { source, best }: OpenTerm) => ({
  source: cards.concept('source', source),
  best: best && {
    ...best,
    target: cards.placed('target', best.target),
    revision: state.revision({ source, target: best.target })
  }
});

/** The source concepts that await a decision, each with its best stored proposal. */
export const openTermsPage = (view: View, filter: Filter, window: Window) =>
  pageOf(selectOpenTerms(view.state, filter, window), window, (term) => openTermCard(view, term));

export type OpenTermsPage = ReturnType<typeof openTermsPage>;

export interface PatternCard {
  id: string;
  code: Code;
  label: Phrase;
  count: number;
  /** How many have a cure, and the mean confidence of those cures. */
  curable: number;
  confidence: number;
  measured?: true;
  /** What they would become, the commonest first. */
  outcomes: [Outcome, number][];
  examples: string[];
}

/** How many mappings the model of relations has learnt from, and how many changes it has yet to. */
export const learningOf = ({ state: { sql } }: View) => ({
  lessons: readRelationModel(sql).lessons,
  unlearnt: countUnlearnt(sql),
  regrouping: readLearning(sql).regroupFrom !== undefined
});

/** The findings that fit the filter, in groups that can each be settled at once; largest first. */
export function patterns({ state, cards }: View, filter: Filter): PatternCard[] {
  const selection = selectFindings(state, filter);
  const examples = selection.examples();
  const cardOf = (groups: typeof selection.groups): PatternCard => {
    const cured = groups.filter(({ confidence }) => confidence !== undefined);
    return {
      ...groups[0].pattern,
      code: groups[0].code,
      count: totalOf(groups),
      curable: totalOf(cured),
      confidence:
        sum(cured, ({ count, confidence = 0 }) => count * confidence) / (totalOf(cured) || 1),
      measured: cured.every(({ measured }) => measured) || undefined,
      outcomes: rollups(cured, totalOf, ({ outcome }) => outcome as Outcome).sort(
        (a, b) => b[1] - a[1]
      ),
      examples: groups
        .flatMap(({ id }) => examples.get(id) ?? [])
        .slice(0, 2)
        .map(({ subject, object }) =>
          [subject, object ?? []]
            .flat()
            .map((iri) => state.alignment.nameOf(iri, cards.language))
            .join(' ↔ ')
        )
    };
  };
  return rollups(selection.groups, cardOf, ({ code, pattern }) => `${code} ${pattern.id}`)
    .map(([, card]) => card)
    .sort((a, b) => b.count - a.count);
}
