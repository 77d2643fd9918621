import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import Negotiator from 'negotiator';
import { GRAPH_FORMATS, writeGraph } from '$lib/formats/index.js';
import { ask, type RequestContext } from '$lib/server/services/context.js';
import { description, type Wanted } from '$lib/server/services/linked-data/description.js';
import { graphOf } from '$lib/server/services/linked-data/graph.js';
import { pageOf } from './html.js';

/** The first is for a client that takes anything. */
export const REPRESENTATIONS = [
  { id: 'html', mediaType: 'text/html' },
  ...GRAPH_FORMATS,
  { id: 'jsonld', mediaType: 'application/json' }
];

type Representation = (typeof REPRESENTATIONS)[number];

const typeOf = ({ mediaType }: Representation): string => `${mediaType}; charset=utf-8`;

export function negotiate(accept: string | null): Representation | undefined {
  // A JSON-LD profile is a wish, and no reason to refuse.
  const headers = { accept: accept?.replace(/;\s*profile=("[^"]*"|[^,;]*)/g, '') || '*/*' };
  const best = new Negotiator({ headers }).mediaType(REPRESENTATIONS.map(typeOf));
  return REPRESENTATIONS.find((one) => typeOf(one) === best);
}

// Any page may frame these, as OpenRefine does; they hold no control that a click could misuse.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const reply = (body: string, representation: Representation): Response =>
  new Response(body, {
    headers: {
      'content-type': typeOf(representation),
      'content-security-policy': POLICY,
      vary: 'Accept, Accept-Language'
    }
  });

export async function represent(
  context: RequestContext,
  wanted: Wanted,
  as: Representation
): Promise<Response> {
  const about = ask(context, description, wanted);
  if (as.id === 'html') return reply(pageOf(context, about, 'page'), as);
  return reply(await text(Readable.from(writeGraph(graphOf(about), as.id).chunks)), as);
}

export function preview(context: RequestContext, id: string): Response {
  const about = ask(context, description, { id, side: 'target' });
  return reply(pageOf(context, about, 'preview'), REPRESENTATIONS[0]);
}
