import { redirect, type RequestEvent } from '@sveltejs/kit';
import { DuizhaoError, refusal } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { ACCESS, type Access, type Need } from './access.js';
import { isCrossOrigin } from './hosts.js';
import { endpoint, HttpRefusal } from './http.js';
import { requireRole } from './permissions.js';
import { accounts, loginRequired, workbench } from './running.js';
import { actorOf, NOBODY } from './sessions.js';

const LOG_IN = phrase(
  'You are not logged in, so nothing was done. Log in again in another tab, then try again.',
  '您尚未登录，操作未执行。请在另一个标签页重新登录后重试。'
);
const NEEDS_TOKEN = phrase(
  'This needs a valid token. Make one on your account page.',
  '需要有效的令牌。请在账号页面生成。'
);
const NO_SUCH_METHOD = phrase(
  'This address does not take that method.',
  '此地址不接受该请求方法。'
);

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-max-age': '600'
};

async function isPublished({ params }: RequestEvent): Promise<boolean> {
  try {
    return (await workbench.open(params.name ?? '')).published;
  } catch (failure) {
    // A stranger learns nothing, not even which workspaces there are.
    if (failure instanceof DuizhaoError) return false;
    throw failure;
  }
}

function hasToken({ request, url }: RequestEvent): boolean {
  const bearer = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const token = bearer ?? url.searchParams.get('token');
  return !!token && accounts.knowsToken(token);
}

async function admit(event: RequestEvent, need: Need): Promise<void> {
  const { locals, request, url, isDataRequest } = event;
  if (need === 'anyone') return;
  if (locals.actor !== NOBODY)
    return requireRole(locals.actor, need === 'service' ? 'reader' : need);
  if (need === 'service' && (hasToken(event) || (await isPublished(event)))) return;
  const wantsPage = isDataRequest || request.headers.get('accept')?.includes('text/html');
  // A program may accept HTML too, and must see a refusal, not a login page.
  if (need === 'service') throw new HttpRefusal(401, NEEDS_TOKEN);
  if (!wantsPage) throw new HttpRefusal(401, LOG_IN);
  const next = request.method === 'GET' ? url.pathname + url.search : '/';
  redirect(303, next === '/' ? '/login' : `/login?${new URLSearchParams({ next })}`);
}

async function pass(event: RequestEvent, access: Access | undefined): Promise<void> {
  const { request, route, url } = event;
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const need = access?.methods[method];
  const onlyReads = method === 'GET' || (need && access.shared);
  if (!onlyReads && isCrossOrigin(request.headers, url)) {
    throw refusal(
      'Refused: this request came from a page of another site.',
      '已拒绝：此请求来自其他网站的页面。',
      'forbidden'
    );
  }
  // No route matched, and all that follows is the page that says so.
  if (route.id === null) return admit(event, 'reader');
  if (!need) throw new HttpRefusal(405, NO_SUCH_METHOD);
  return admit(event, need);
}

/** Without a login, only the browser's own rule keeps other sites from reading a workspace. */
const isShared = async (event: RequestEvent, access?: Access): Promise<boolean> =>
  !!access?.shared && (access.shared === 'always' || loginRequired || (await isPublished(event)));

/** Every request to a route goes through here: who is asking, from where, and whether they may. */
export async function guard(
  event: RequestEvent,
  answer: () => Response | Promise<Response>
): Promise<Response> {
  const access = ACCESS[event.route.id ?? ''];
  const response = await endpoint(async () => {
    if (event.request.method === 'OPTIONS' && access?.shared)
      return new Response(null, { status: 204, headers: PREFLIGHT });
    event.locals.actor = actorOf(event);
    await pass(event, access);
    return answer();
  })(event);
  const { headers, status } = response;
  if (await isShared(event, access)) headers.set('access-control-allow-origin', '*');
  if (status === 401) headers.set('www-authenticate', 'Bearer');
  if (status === 405) headers.set('allow', Object.keys(access?.methods ?? {}).join(', '));
  // Private data must not stay in a proxy, nor in the browser after logging out.
  headers.set('cache-control', 'private, no-store');
  return response;
}
