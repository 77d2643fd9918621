import type { Handle, HandleServerError } from '@sveltejs/kit';
import { languageOf, phrase } from '$lib/core/phrase.js';
import { UNEXPECTED } from '$lib/server/jobs/job.js';
import { guard } from '$lib/server/web/guard.js';

const NOT_FOUND = phrase('There is no page at this address.', '此地址没有页面。');

export const handle: Handle = ({ event, resolve }) => {
  const { cookies, locals, request } = event;
  locals.language = languageOf(cookies.get('language') ?? request.headers.get('accept-language'));
  const theme = ['light', 'dark'].find((one) => one === cookies.get('theme')) ?? 'system';
  const tag = locals.language === 'zh' ? 'zh-Hans' : 'en';
  return guard(event, () =>
    resolve(event, {
      transformPageChunk: ({ html }) => html.replace('%lang%', tag).replace('%theme%', theme)
    })
  );
};

export const handleError: HandleServerError = ({ error, event, status }) => {
  if (status >= 500) console.error(error);
  return { message: (status === 404 ? NOT_FOUND : UNEXPECTED)[event.locals.language] };
};
