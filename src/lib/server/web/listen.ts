import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, refusal } from '../../core/errors.js';
import { phrase } from '../../core/phrase.js';
import { listWorkspaces, workspacePath } from '../folder.js';
import { installedFile } from '../installation.js';
import { createWorkspace } from '../workspace/create.js';

export const SAMPLE = 'sample';

const PROTOCOL_HEADER = 'x-duizhao-protocol';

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

/** Serves the built workbench until the process is told to stop, and gives its address. */
export async function listen({
  folder,
  host,
  port
}: {
  folder: string;
  host: string;
  port: number;
}): Promise<string> {
  // The SvelteKit build is a bundle of its own, and reads its settings as it loads.
  Object.assign(process.env, {
    DUIZHAO_FOLDER: resolve(folder),
    DUIZHAO_HOST: host,
    PROTOCOL_HEADER,
    // Each route sets its own limit.
    BODY_SIZE_LIMIT: 'Infinity'
  });
  const built = pathToFileURL(installedFile('build', 'handler.js')).href;
  const { handler } = (await import(/* @vite-ignore */ built)) as { handler: RequestListener };
  const server = createServer({ requestTimeout: 60 * 60 * 1000 }, (request, response) => {
    // adapter-node takes every request for https unless it is told.
    const proxied = request.headers['x-forwarded-proto'] === 'https';
    request.headers[PROTOCOL_HEADER] = proxied ? 'https' : 'http';
    handler(request, response);
  });
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw code === 'EADDRINUSE'
      ? refusal(
          `Port ${port} is in use. Choose another with --port.`,
          `端口 ${port} 已被占用，请用 --port 另选。`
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
