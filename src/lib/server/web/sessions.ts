import { fail, type RequestEvent } from '@sveltejs/kit';
import { DuizhaoError } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import type { Actor } from '../../core/roles.js';
import { SESSION_SECONDS, type Account } from '../accounts/accounts.js';
import { Attempts } from '../accounts/attempts.js';
import { loginName } from '../login-name.js';
import { HttpRefusal, readForm, statusOf } from './http.js';
import { accounts, loginRequired } from './running.js';

const attempts = new Attempts();

/** Who has not logged in. The guard lets them reach only what needs no role. */
export const NOBODY: Actor = Object.freeze({ name: '', role: 'reader', account: true });

function cookieOf({ url }: RequestEvent) {
  const secure = url.protocol === 'https:';
  // Browsers let no other host of the domain set a cookie with this prefix.
  const name = `${secure ? '__Host-' : ''}duizhao-session`;
  return { name, options: { path: '/', httpOnly: true, sameSite: 'lax', secure } as const };
}

export function actorOf(event: RequestEvent): Actor {
  const { cookies } = event;
  if (!loginRequired) {
    const name = cookies.get('author')?.trim().slice(0, 100) || loginName();
    return { name, role: 'admin', account: false };
  }
  const secret = cookies.get(cookieOf(event).name);
  const account = secret && accounts.withSession(secret);
  return account ? { ...account, account: true } : NOBODY;
}

export function logIn(event: RequestEvent, account: Account): void {
  const { name, options } = cookieOf(event);
  event.cookies.set(name, accounts.startSession(account), { ...options, maxAge: SESSION_SECONDS });
}

export function logOut(event: RequestEvent): void {
  const { name, options } = cookieOf(event);
  accounts.endSession(event.cookies.get(name) ?? '');
  event.cookies.delete(name, options);
}

/** The account with this name and password, within the limit on attempts. */
export async function attempt(
  event: RequestEvent,
  name: string,
  password: string
): Promise<Account | undefined> {
  const check = () => accounts.withPassword(name, password);
  const { passed, wait } = await attempts.make(name, event.getClientAddress(), check);
  if (wait === undefined) return passed;
  event.setHeaders({ 'retry-after': String(wait) });
  const minutes = Math.ceil(wait / 60);
  throw new HttpRefusal(
    429,
    phrase(
      `Too many wrong passwords. Try again in ${minutes} min.`,
      `密码错误次数过多，请 ${minutes} 分钟后再试。`
    )
  );
}

const FORM_LIMIT = 16 * 1024;

/** A form action that gets its fields as text, and shows a refusal beside the form. */
export function formAction<Result>(
  act: (event: RequestEvent, field: (name: string) => string) => Result | Promise<Result>
) {
  return async (event: RequestEvent) => {
    let name = '';
    try {
      const field = await readForm(event.request, FORM_LIMIT);
      name = field('name');
      return await act(event, field);
    } catch (failure) {
      if (!(failure instanceof DuizhaoError)) throw failure;
      return fail(statusOf(failure), { failure: failure.text, name });
    }
  };
}
