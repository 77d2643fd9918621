import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';
import { hostname } from 'node:os';

/** How the server was asked to be reached. */
export interface Reach {
  /** The address that it listens on. */
  host: string;
  /** What people type into the browser, when that is a proxy or a name in the DNS. */
  origins: string[];
  login: boolean;
}

const bare = (host: string): string => host.toLowerCase().replace(/^\[|\]$|^::ffff:(?=\d+\.)/g, '');

export function isLoopback(host: string): boolean {
  const name = bare(host);
  return name === 'localhost' || name === '::1' || (isIPv4(name) && name.startsWith('127.'));
}

export const urlOf = (text: string, base?: string): URL | undefined =>
  URL.canParse(text, base) ? new URL(text, base) : undefined;

type Arrival = Pick<IncomingMessage, 'headers'> & {
  socket: Pick<IncomingMessage['socket'], 'localAddress' | 'remoteAddress'>;
};

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto'];

/** The origin that the client sees, or undefined when the request is not meant for this server. */
export function originOf({ headers, socket }: Arrival, reach: Reach): URL | undefined {
  const proxied = PROXY_HEADERS.some((name) => name in headers);
  // A proxy would hand the login-free workbench to everyone who reaches it.
  if (proxied && !reach.login) return undefined;
  const { host = '' } = headers;
  const asked = /^[\w.:[\]-]+$/.test(host) ? urlOf(`http://${host}`) : undefined;
  if (!asked) return undefined;
  const origins = reach.origins.map((origin) => new URL(origin));
  const named =
    origins.find((origin) => origin.host === asked.host) ??
    origins.find((origin) => origin.hostname === asked.hostname);
  if (named) return named;
  const own = isLoopback(reach.host) ? [] : [reach.host, socket.localAddress ?? '', hostname()];
  if (!isLoopback(asked.hostname) && !own.map(bare).includes(bare(asked.hostname)))
    return undefined;
  if (proxied && origins.length > 0) return origins[0];
  return headers['x-forwarded-proto'] === 'https' ? new URL(`https://${host}`) : asked;
}

/** Only a proxy on this machine is believed about who is behind it. */
export function clientOf({ headers, socket }: Arrival): string {
  const peer = socket.remoteAddress ?? 'unknown';
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  return (isLoopback(peer) && forwarded.at(-1)?.trim().slice(0, 60)) || peer;
}

/** Whether a browser sent this for a page of another origin. Programs send neither header. */
export function isCrossOrigin(headers: Headers, own: URL): boolean {
  const origin = headers.get('origin');
  if (origin === null) return /^(cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '');
  const from = urlOf(origin);
  if (!from || from.protocol !== own.protocol || from.port !== own.port) return true;
  return from.hostname !== own.hostname && ![from.hostname, own.hostname].every(isLoopback);
}
