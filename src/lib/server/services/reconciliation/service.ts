import { z } from 'zod';
import { refusal } from '../../../core/errors.js';
import { SKOS } from '../../../core/namespaces.js';
import { phrase } from '../../../core/phrase.js';
import { VERSION } from '../../../installation.js';
import { parse } from '../../../decisions/requests.js';
import { addressOf, ask, type RequestContext } from '../context.js';
import { extension, PROPERTY_IDS } from './extension.js';
import {
  classes,
  identity,
  lookUp,
  SCORES,
  suggestions,
  type Known,
  type Scored
} from './lookup.js';

const MOST = { queries: 100, ids: 500, candidates: 25, characters: 500 };
const SUGGESTIONS = 20;
/** Beside a known class, a proposal with less confidence than this is only noise. */
const WORTH_A_SECOND_LOOK = 0.05;
const PROPOSED = phrase('Proposed, not confirmed: ', '建议，未经确认：');

const queryBatch = z.record(
  z.string(),
  z.object({ query: z.string().default(''), limit: z.number().optional() })
);

const extensionQuery = z.object({
  ids: z.array(z.string()).max(MOST.ids),
  properties: z.array(z.object({ id: z.enum(PROPERTY_IDS) })).max(20)
});

const typesOf = ({ target }: { target: string }) => [{ id: 'class', name: target }];

/** Indexing a large workspace takes a while, so it starts as soon as a client shows itself. */
const wakeMatcher = ({ workspace }: RequestContext): void =>
  void workspace.matcher.call.prepare().catch(() => undefined);

export function manifest(context: RequestContext, needsToken: boolean) {
  wakeMatcher(context);
  const sides = ask(context, identity);
  const root = `${context.base}/reconcile`;
  const template = (path: string): string => {
    // OpenRefine escapes the whole of a template, and would escape a Chinese name twice.
    const address = decodeURI(addressOf(context, path));
    return `${address}${address.includes('?') ? '&' : '?'}id={{id}}`;
  };
  const suggest = addressOf(context, 'reconcile/suggest/entity').slice(root.length);
  return {
    versions: ['0.2'],
    name: `${context.workspace.name}: ${sides.source} → ${sides.target}`,
    serviceVersion: VERSION,
    identifierSpace: sides.space,
    schemaSpace: SKOS,
    defaultTypes: typesOf(sides),
    view: { url: template('concept') },
    preview: { url: template('reconcile/preview'), width: 420, height: 220 },
    suggest: { entity: { service_url: root, service_path: suggest } },
    extend: { propose_properties: { service_url: root, service_path: '/properties' } },
    ...(needsToken && { authentication: { type: 'apiKey', name: 'token', in: 'query' } })
  };
}

async function proposed(
  context: RequestContext,
  text: string,
  { terms, found }: Known,
  top: number
) {
  const { workspace, language } = context;
  const lists = terms
    ? terms.map((iri) => workspace.candidates('source', iri, top, language))
    : [workspace.candidatesForText(text, top, language)];
  const least = found.length > 0 ? WORTH_A_SECOND_LOOK : 0;
  const candidates = (await Promise.all(lists))
    .flat()
    .filter(({ confidence }) => confidence >= least);
  const entities = ask(
    context,
    classes,
    candidates.map(({ target }) => target)
  );
  return candidates.map(({ confidence, evidence }, i): Scored => ({
    ...entities[i],
    description: PROPOSED[language] + (evidence[0]?.[language] ?? entities[i].description),
    score: Math.round(10 * SCORES.certainProposal * confidence) / 10,
    match: false
  }));
}

/** Answers a batch of queries: mappings that people made first, then the matcher's proposals. */
export async function reconcile(context: RequestContext, batch: unknown) {
  const queries = Object.entries(parse(queryBatch, batch));
  if (queries.length > MOST.queries) {
    throw refusal(
      `A batch may have at most ${MOST.queries} queries.`,
      `每批最多 ${MOST.queries} 个查询。`
    );
  }
  wakeMatcher(context);
  // One very long cell should not fail the others of its batch.
  const texts = queries.map(([, { query }]) => query.trim().slice(0, MOST.characters));
  const known = ask(context, lookUp, texts);
  const type = typesOf(ask(context, identity));
  const answers = queries.map(async ([key, { limit = 0 }], i) => {
    const top = Math.min(MOST.candidates, limit >= 1 ? Math.floor(limit) : 5);
    const { found } = known[i];
    const enough = found.filter(({ score }) => score > SCORES.certainProposal).length >= top;
    const all = enough ? found : found.concat(await proposed(context, texts[i], known[i], top));
    const result = all
      .sort((a, b) => b.score - a.score)
      .filter((candidate, place) => all.findIndex(({ id }) => id === candidate.id) === place)
      .slice(0, top)
      .map((candidate) => ({ ...candidate, type }));
    return [key, { result }] as const;
  });
  return Object.fromEntries(await Promise.all(answers));
}

export function extend(context: RequestContext, query: unknown) {
  const { ids, properties } = parse(extensionQuery, query);
  return ask(context, extension, { ids, properties: properties.map(({ id }) => id) });
}

export function suggest(context: RequestContext, prefix: string, cursor: number) {
  const all = ask(context, suggestions, prefix.trim().slice(0, MOST.characters));
  return { result: all.slice(cursor, cursor + SUGGESTIONS) };
}
