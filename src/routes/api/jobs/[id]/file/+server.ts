import { createReadStream, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { refusal } from '$lib/core/errors.js';
import { endpoint } from '$lib/server/web/http.js';
import { ownJob } from '$lib/server/web/permissions.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

// RFC 8187
const encoded = (name: string): string =>
  encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export const GET = endpoint(({ params, locals }: RequestEvent) => {
  const { status, context } = ownJob(locals.actor, workbench.job(params.id), 'use');
  const size =
    status.state === 'done' &&
    status.file &&
    statSync(context.output, { throwIfNoEntry: false })?.size;
  if (!status.file || typeof size !== 'number') {
    throw refusal('This job has no file to download.', '该任务没有可下载的文件。', 'missing');
  }
  return new Response(Readable.toWeb(createReadStream(context.output)) as ReadableStream, {
    headers: {
      'content-type': 'application/octet-stream',
      'content-length': String(size),
      'content-disposition': `attachment; filename*=UTF-8''${encoded(status.file)}`
    }
  });
});
