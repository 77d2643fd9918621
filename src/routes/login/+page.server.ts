import { redirect } from '@sveltejs/kit';
import { refusal } from '$lib/core/errors.js';
import { urlOf } from '$lib/server/web/hosts.js';
import { attempt, formAction, logIn, NOBODY } from '$lib/server/web/sessions.js';
import type { Actions, PageServerLoad } from './$types';

/** The page that was asked for, as long as it is on this server. */
function onward(url: URL): never {
  const next = urlOf(url.searchParams.get('next') ?? '/', url.origin);
  redirect(303, next?.origin === url.origin ? next.href : '/');
}

export const load: PageServerLoad = ({ locals, url }) => {
  if (locals.actor !== NOBODY) onward(url);
};

export const actions = {
  default: formAction(async (event, field) => {
    const account = await attempt(event, field('name'), field('password'));
    if (!account) throw refusal('The name or the password is wrong.', '账号或密码不正确。');
    logIn(event, account);
    onward(event.url);
  })
} satisfies Actions;
