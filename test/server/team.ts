import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { ROLES, type Role } from '../../src/lib/core/roles.js';
import { withAccounts } from '../../src/lib/server/accounts/accounts.js';
import { createWorkspace } from '../../src/lib/server/workspace/create.js';
import { serve } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';

export const PASSWORD = 'correct horse 电池';

export interface Call {
  method?: string;
  headers?: Record<string, string>;
  json?: unknown;
  form?: Record<string, string>;
  body?: string;
}

/** A client of a test server. Unlike `fetch`, it sends the Host and Origin that it is given. */
export function clientOf(address: string, usual: Record<string, string> = {}) {
  return async (path: string, { json, form, ...call }: Call = {}) => {
    const body = form ? String(new URLSearchParams(form)) : (call.body ?? JSON.stringify(json));
    const type = form ? 'application/x-www-form-urlencoded' : 'application/json';
    const method = call.method ?? (body === undefined ? 'GET' : 'POST');
    const headers = { ...(body && { 'content-type': type }), ...usual, ...call.headers };
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      request(address + path, { method, headers }, resolve)
        .on('error', reject)
        .end(body)
    );
    const said = await text(response);
    const isJson = said && response.headers['content-type']?.includes('json');
    const { statusCode: status = 0 } = response;
    return {
      status,
      headers: response.headers,
      text: said,
      json: isJson ? JSON.parse(said) : undefined
    };
  };
}
export type Client = ReturnType<typeof clientOf>;

export const AS_BROWSER = { accept: 'text/html' };

export const logIn = (client: Client, name: string, password = PASSWORD, next = '') =>
  client(`/login${next}`, { form: { name, password }, headers: AS_BROWSER });

export async function sessionOf(address: string, name: string, password = PASSWORD) {
  const { headers } = await logIn(clientOf(address), name, password);
  return clientOf(address, { cookie: headers['set-cookie']?.[0].split(';')[0] ?? '' });
}

/** The built server over the small schemes, as the workspace `small`. */
export async function startServer(...options: string[]) {
  const folder = scratchFolder();
  const addWorkspace = (name: string, source = folder.terms, target = folder.classes) =>
    createWorkspace(
      folder.file(`${name}.sqlite`),
      { source: { path: source }, target: { path: target } },
      'importer'
    );
  await addWorkspace('small');
  if (options.length > 0) {
    await withAccounts(folder.path, (accounts) =>
      Promise.all(ROLES.map((role) => accounts.add(`${role}1`, role, PASSWORD)))
    );
  }
  const server = await serve(folder.path, ...options);
  const stop = () => server.stop().then(folder.remove);
  return { address: server.address, folder, addWorkspace, anybody: clientOf(server.address), stop };
}
export type Server = Awaited<ReturnType<typeof startServer>>;

/** The same with a login, and one person of each role logged in. */
export async function startTeam() {
  const server = await startServer('--login');
  const clients = ROLES.map(async (role) => [role, await sessionOf(server.address, `${role}1`)]);
  return { ...server, ...(Object.fromEntries(await Promise.all(clients)) as Record<Role, Client>) };
}
export type Team = Awaited<ReturnType<typeof startTeam>>;

export const decide = (client: Client, decision: object, workspace = 'small') =>
  client(`/w/${workspace}/desk/decisions`, { json: { decision, confirmed: true } });
