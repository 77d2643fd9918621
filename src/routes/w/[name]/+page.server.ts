import { may } from '$lib/core/roles.js';
import type { View } from '$lib/server/queries/cards.js';
import { overviewOf } from '$lib/server/queries/overview.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { accounts } from '$lib/server/web/running.js';
import { viewing } from '$lib/server/web/workspace.js';
import type { PageServerLoadEvent } from './$types';

/** Whom a class can be given to: the accounts that may decide, or else the names known here. */
function peopleFor({ actor }: App.Locals, { state: { history } }: View): string[] {
  if (!may(actor, 'reviewer')) return [];
  if (actor.account)
    return accounts.list().flatMap(({ name, role }) => (role === 'reader' ? [] : name));
  const assigned = history.records('assignment').map(([, name]) => name);
  return [...new Set([actor.name, ...history.authors(), ...assigned])].filter(Boolean).sort();
}

export const load = explained((event: PageServerLoadEvent) =>
  viewing(event, (view) => ({
    overview: overviewOf(view, filterOf(event.url).within),
    people: peopleFor(event.locals, view)
  }))
);
