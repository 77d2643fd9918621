import type { Language } from '../../core/phrase.js';
import type { View } from '../queries/cards.js';
import type { ServedWorkspace } from '../served-workspace.js';

/** A workspace as one request to a service sees it. */
export interface RequestContext {
  workspace: ServedWorkspace;
  language: Language;
  /** The workspace's own address, such as `https://maps.example.org/w/cct`. */
  base: string;
  /** The token that came in the address, and so must go into the addresses of the reply. */
  token?: string;
}

export const ask = <Question extends unknown[], Answer>(
  { workspace, language }: RequestContext,
  answer: (view: View, ...question: Question) => Answer,
  ...question: Question
): Answer => workspace.read(language, (view) => answer(view, ...question));

export function addressOf(
  { base, token }: RequestContext,
  path: string,
  query: Record<string, string> = {}
): string {
  const search = new URLSearchParams({ ...query, ...(token && { token }) }).toString();
  return `${base}/${path}${search && `?${search}`}`;
}
