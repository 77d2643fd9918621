import { redirect, type RequestEvent } from '@sveltejs/kit';
import { refusal } from '$lib/core/errors.js';
import { phrase } from '$lib/core/phrase.js';
import { SHORTEST_PASSWORD } from '$lib/server/accounts/secrets.js';
import { listWorkspaces } from '$lib/server/folder.js';
import { accounts, workbench } from '$lib/server/web/running.js';
import { attempt, formAction, logIn, logOut } from '$lib/server/web/sessions.js';
import type { Actions, PageServerLoad } from './$types';

function nameOf({ locals: { actor } }: RequestEvent): string {
  if (!actor.account) redirect(303, '/');
  return actor.name;
}

export const load: PageServerLoad = (event) => ({
  tokens: accounts.tokensOf(nameOf(event)),
  workspaces: listWorkspaces(workbench.folder).map(({ name }) => name),
  shortestPassword: SHORTEST_PASSWORD
});

export const actions = {
  logout: (event) => {
    if (nameOf(event)) logOut(event);
    redirect(303, '/login');
  },

  password: formAction(async (event, field) => {
    if (field('password') !== field('again'))
      throw refusal('The two new passwords differ.', '两次输入的新密码不一致。');
    const account = await attempt(event, nameOf(event), field('current'));
    if (!account) throw refusal('The current password is wrong.', '当前密码不正确。');
    await accounts.setPassword(account.name, field('password'));
    logIn(event, account);
    return {
      done: phrase(
        'Your password is changed, and you are logged out everywhere else.',
        '密码已修改，其他地方的登录均已失效。'
      )
    };
  }),

  token: formAction((event, field) => ({
    token: accounts.makeToken(nameOf(event), field('label'))
  })),

  revoke: formAction((event, field) => {
    accounts.revokeToken(nameOf(event), Number(field('id')));
    return { done: phrase('The token is revoked.', '令牌已撤销。') };
  })
} satisfies Actions;
