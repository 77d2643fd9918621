import { goto } from '$app/navigation';
import { page } from '$app/state';
import type { Card } from '$lib/server/queries/cards.js';

export type Query = Record<string, string | number | undefined>;

function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(
    given.map(([name, value]) => [name, String(value)])
  ).toString();
  return search ? `${path}?${search}` : path;
}

/** The address of a screen or an endpoint of the open workspace. */
export const inWorkspace = (path = '', query: Query = {}): string =>
  withQuery(`/w/${encodeURIComponent(page.params.name ?? '')}${path && `/${path}`}`, query);

/** A place in a list or a queue, which other filters make meaningless. */
const NO_PLACE: Query = Object.fromEntries(
  ['at', 'term', 'ahead', 'pick'].map((name) => [name, undefined])
);

/** This screen with some of its query changed. A list starts again unless a place is given. */
export const here = (changes: Query): string =>
  withQuery(page.url.pathname, {
    ...Object.fromEntries(page.url.searchParams),
    ...NO_PLACE,
    ...changes
  });

/** The same for as long as a list shows the same page in the same order. */
export const pageOfList = (offset: number): string => here({ at: offset });

export const change = (changes: Query, replaceState = false): Promise<void> =>
  goto(here(changes), { keepFocus: true, noScroll: true, replaceState });

/** On the map this keeps the other side's choice. Beside a term's candidates, a class is picked for it. */
export function onMap(ends: { source?: string; target?: string }): string {
  if (page.data.pinned && !ends.source) return here({ ...page.data.pinned, pick: ends.target });
  return page.url.pathname === inWorkspace('map') ? here(ends) : inWorkspace('map', ends);
}

export const allMappingsOf = ({ side, iri, caption }: Card): string =>
  inWorkspace('mappings', side === 'target' ? { within: iri } : { text: caption });
