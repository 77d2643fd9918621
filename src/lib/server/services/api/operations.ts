import type { z } from 'zod';
import { refusal } from '../../../core/errors.js';
import type { Side } from '../../../core/vocabulary.js';
import type { Candidate } from '../../queries/cards.js';
import { ask, type RequestContext } from '../context.js';
import * as answers from './answers.js';
import { namedOf, pageFrom } from './paging.js';
import { pageOf, QUERIES, SHAPES, type Page, type Query, type Shape } from './shapes.js';

export interface Operation {
  summary: string;
  query: z.ZodObject;
  reply: z.ZodType;
  answer: (context: RequestContext, query: never) => unknown;
}

/** Has the compiler check an answer against what the OpenAPI document says of it. */
const operation = <Asked extends z.ZodObject, Reply extends z.ZodType>(
  summary: string,
  query: Asked,
  reply: Reply,
  answer: (
    context: RequestContext,
    query: z.infer<Asked>
  ) => z.infer<Reply> | Promise<z.infer<Reply>>
): Operation => ({ summary, query, reply, answer });

const PROPOSED_FOR_ONE = 25;

async function proposals(
  context: RequestContext,
  query: Query<'proposals'>
): Promise<Page<Shape<'Proposal'>>> {
  const { language, workspace } = context;
  const { source, target, text } = query;
  if ([source, target, text].filter(Boolean).length > 1) {
    throw refusal(
      'Give only one of source, target and text.',
      'source、target 和 text 只能给出一个。'
    );
  }
  const shown =
    (asked?: Shape<'Named'>) =>
    (candidate: Candidate): Shape<'Proposal'> => {
      const { card, relation, confidence } = candidate;
      const ends =
        asked?.side === 'target'
          ? { source: namedOf(card), target: asked }
          : { source: asked, target: namedOf(card) };
      return {
        ...ends,
        relation,
        confidence,
        evidence: candidate.evidence.map((one) => one[language])
      };
    };
  if (text)
    return pageFrom(
      await workspace.candidatesForText(text, PROPOSED_FOR_ONE, language),
      query,
      shown()
    );
  const wanted = source ?? target;
  if (wanted) {
    const side: Side = source ? 'source' : 'target';
    const { iri, name, notation } = ask(context, answers.concept, { iri: wanted, side });
    const candidates = await workspace.candidates(side, iri, PROPOSED_FOR_ONE, language);
    return pageFrom(candidates, query, shown({ iri, side, name, notation }));
  }
  const page = ask(context, answers.openTerms, query);
  const items: Shape<'Proposal'>[] = [];
  // One at a time, so that a mapper's request does not wait behind the whole page.
  for (const term of page.items)
    items.push(...(await workspace.candidates('source', term.iri, 1, language)).map(shown(term)));
  return { ...page, items };
}

/** By the last part of the address. */
export const OPERATIONS = new Map<string, Operation>([
  [
    'about',
    operation(
      'The two vocabularies, and how many findings there are',
      QUERIES.about,
      SHAPES.About,
      (context) => ask(context, answers.about)
    )
  ],
  [
    'search',
    operation(
      'Find concepts, best first; at most 1,000 on each side',
      QUERIES.search,
      pageOf(SHAPES.Named),
      (context, query) => ask(context, answers.search, query)
    )
  ],
  [
    'concepts',
    operation(
      'The concepts of one side',
      QUERIES.concepts,
      pageOf(SHAPES.Concept),
      (context, query) => ask(context, answers.concepts, query)
    )
  ],
  [
    'concept',
    operation('One concept', QUERIES.concept, SHAPES.Concept, (context, query) =>
      ask(context, answers.concept, query)
    )
  ],
  [
    'mappings',
    operation(
      'Pairs with what is stated each way: all, or those of a concept of either side',
      QUERIES.mappings,
      pageOf(SHAPES.Mapping),
      (context, query) => ask(context, answers.mappings, query)
    )
  ],
  [
    'proposals',
    operation(
      'Proposals for one concept or text, best first; or else the best one for each unmapped source concept, which total and offset then count',
      QUERIES.proposals,
      pageOf(SHAPES.Proposal),
      proposals
    )
  ],
  [
    'findings',
    operation(
      'The findings that nobody has waived, errors first',
      QUERIES.findings,
      pageOf(SHAPES.Finding),
      (context, query) => ask(context, answers.findings, query)
    )
  ]
]);
