import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, refusal } from '../../core/errors.js';
import { languageOf, phrase } from '../../core/phrase.js';
import { listWorkspaces, workspacePath } from '../folder.js';
import { installedFile } from '../../installation.js';
import { keepHeapSmall } from '../../heap.js';
import { createWorkspace } from '../workspace/create.js';
import { clientOf, originOf, type Reach } from './hosts.js';

export const SAMPLE = 'sample';

// How adapter-node is told what `originOf` and `clientOf` found.
const TOLD_BY = {
  PROTOCOL_HEADER: 'x-duizhao-protocol',
  HOST_HEADER: 'x-duizhao-host',
  ADDRESS_HEADER: 'x-duizhao-client'
};

// Pages get their Content-Security-Policy from svelte.config.js.
const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin'
};

const FOREIGN_HOST = phrase(
  'This server does not answer under that name. For a proxy or a public name, start it with --origin.',
  '此服务器不接受通过该名称的访问。使用代理或公开域名时，请用 --origin 启动。'
);

/** Makes the folder, and puts the sample into one that has no workspace. */
export async function prepareFolder(folder: string, withSample: boolean): Promise<void> {
  try {
    mkdirSync(folder, { recursive: true });
  } catch {
    const reason = phrase('this is not a folder that can be written.', '这不是可写入的文件夹。');
    throw new InputError(folder, undefined, reason);
  }
  if (!withSample || listWorkspaces(folder).length > 0) return;
  const source = { path: installedFile('mappings', 'sample-terms.ttl'), name: 'sample-terms.ttl' };
  const target = {
    path: installedFile('mappings', 'sample-classes.ttl'),
    name: 'sample-classes.ttl'
  };
  await createWorkspace(workspacePath(folder, SAMPLE), { source, target }, 'Duizhao');
}

/** Turns away what is meant for another host, static files included. */
const doorTo =
  (handler: RequestListener, reach: Reach): RequestListener =>
  (request, response) => {
    const { headers } = request;
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    // The unread body of a refused request would block the next one on its connection.
    response.once('finish', () => request.removeAllListeners('data').resume());
    const origin = originOf(request, reach);
    if (!origin) {
      response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' });
      return void response.end(FOREIGN_HOST[languageOf(headers['accept-language'])]);
    }
    headers[TOLD_BY.PROTOCOL_HEADER] = origin.protocol.slice(0, -1);
    headers[TOLD_BY.HOST_HEADER] = origin.host;
    headers[TOLD_BY.ADDRESS_HEADER] = clientOf(request);
    handler(request, response);
  };

/** Serves the built workbench until the process is told to stop, and gives its address. */
export async function listen(folder: string, port: number, reach: Reach): Promise<string> {
  const { host } = reach;
  keepHeapSmall();
  // The SvelteKit build is a bundle of its own, and reads its settings as it loads.
  delete process.env.ORIGIN;
  delete process.env.PORT_HEADER;
  Object.assign(process.env, TOLD_BY, {
    DUIZHAO_FOLDER: resolve(folder),
    DUIZHAO_LOGIN: reach.login ? 'yes' : 'no',
    // Each route sets its own limit.
    BODY_SIZE_LIMIT: 'Infinity'
  });
  const built = pathToFileURL(installedFile('build', 'handler.js')).href;
  const { handler } = (await import(/* @vite-ignore */ built)) as { handler: RequestListener };
  const server = createServer({ requestTimeout: 60 * 60 * 1000 }, doorTo(handler, reach));
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw code === 'EADDRINUSE'
      ? refusal(
          `Port ${port} is in use. Choose another with --port, or the variable PORT.`,
          `端口 ${port} 已被占用，请用 --port 或环境变量 PORT 另选。`
        )
      : refusal(
          `Cannot listen on ${host}, port ${port} (${code}).`,
          `无法在 ${host} 的端口 ${port} 上监听（${code}）。`
        );
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      server.close().closeAllConnections();
      (process as NodeJS.EventEmitter).emit('sveltekit:shutdown');
    });
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
