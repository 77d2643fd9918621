import { goto } from '$app/navigation';
import { page } from '$app/state';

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

/** This screen with some of its query changed. A list starts again unless `at` is given. */
export const here = (changes: Query): string =>
  withQuery(page.url.pathname, {
    ...Object.fromEntries(page.url.searchParams),
    at: undefined,
    ...changes
  });

export const change = (changes: Query, replaceState = false): Promise<void> =>
  goto(here(changes), { keepFocus: true, noScroll: true, replaceState });

/** On the map this keeps the other side's choice. */
export const onMap = (ends: { source?: string; target?: string }): string =>
  page.url.pathname === inWorkspace('map') ? here(ends) : inWorkspace('map', ends);
