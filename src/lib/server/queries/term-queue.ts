import type { Filter } from '../../decisions/requests.js';
import { readSetting } from '../store/settings.js';
import { selectOpenTerms } from '../tables/selection.js';
import type { View } from './cards.js';
import { conceptView } from './concepts.js';
import { openTermCard, openTermsPage, type Window } from './lists.js';

export const COMING = 7;

/** What a person has before them. Rejections and runs of the matcher reorder the queue, but not these. */
export interface QueuePlace {
  /** Shown even if it is settled. */
  term?: string;
  /** The identities of the terms that were shown as coming up. */
  ahead: number[];
  /** A class of the person's own choice. */
  pick?: string;
}

/** One term to decide and those that follow it. Undefined when there is none. */
export function termQueue(view: View, filter: Filter, window: Window, place: QueuePlace) {
  const { state, cards } = view;
  const { items, offset, total } = openTermsPage(view, filter, window);
  const promised = place.ahead.flatMap((id) => state.concepts.tryId(id)?.iri ?? []);
  const stillOpen = Array.from(selectOpenTerms(state, {}, { terms: promised }).items())
    .sort((a, b) => promised.indexOf(a.source) - promised.indexOf(b.source))
    .map((term) => openTermCard(view, term));
  const queue = [...stillOpen, ...items.filter(({ source }) => !promised.includes(source.iri))];
  const term =
    conceptView(view, 'source', place.term ?? '') ??
    conceptView(view, 'source', queue.at(0)?.source.iri ?? '');
  if (!term) return undefined;
  const idOf = (iri: string): number => state.idOf('source', iri) ?? 0;
  const picked = place.pick && state.alignment.concept('target', place.pick);
  return {
    term,
    id: idOf(term.iri),
    offset,
    total,
    /** Where the queue goes on if the term is skipped. */
    following: offset + Number(items.at(0)?.source.iri === term.iri),
    coming: queue
      .filter(({ source }) => source.iri !== term.iri)
      .slice(0, COMING)
      .map((open) => ({ ...open, id: idOf(open.source.iri) })),
    picked: picked ? cards.pair(term.iri, picked.iri) : undefined
  };
}

export type TermQueue = NonNullable<ReturnType<typeof termQueue>>;

/** A page of the open terms, and the one whose proposal was just rejected. */
export function termTable(view: View, filter: Filter, window: Window, { term }: QueuePlace) {
  const page = openTermsPage(view, filter, window);
  const [held] = term ? selectOpenTerms(view.state, {}, { terms: [term] }).items() : [];
  if (!held) return page;
  const others = page.items.filter(({ source }) => source.iri !== term);
  return { ...page, items: [...others, openTermCard(view, held)] };
}

/** What the matcher's last run said of two sides that lack a shared language, if of these editions. */
export function languageNoticeOf({ state }: View) {
  const run = readSetting(state.sql, 'proposalRun');
  return run && run.after >= state.about.lastUpgrade ? run.languageNotice : undefined;
}
