import type { Language } from '../../core/phrase.js';
import type { OpenWorkspace } from '../workbench.js';
import type { ReadingName, READINGS } from './readings.js';

/** A workspace as one request to a service sees it. */
export interface Asking {
  workspace: OpenWorkspace;
  language: Language;
  /** The workspace's own address, such as `https://maps.example.org/w/cct`. */
  base: string;
  /** The token that came in the address, and so must go into the addresses of the reply. */
  token?: string;
}

type Readings = typeof READINGS;

export const read = <Name extends ReadingName>(
  { workspace, language }: Asking,
  name: Name,
  ...[question]: Parameters<Readings[Name]> extends [unknown, ...infer Rest] ? Rest : never
) => workspace.desk.read(name, language, question) as Promise<Awaited<ReturnType<Readings[Name]>>>;

export function addressOf(
  { base, token }: Asking,
  path: string,
  query: Record<string, string> = {}
): string {
  const search = new URLSearchParams({ ...query, ...(token && { token }) }).toString();
  return `${base}/${path}${search && `?${search}`}`;
}
