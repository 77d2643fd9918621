import { z } from 'zod';
import { CONCEPT_KINDS } from '../../../core/concept.js';
import { RELATIONS } from '../../../core/relations.js';
import { SIDES } from '../../../core/vocabulary.js';
import { CODE_LIST, LISTED_STATES, SEVERITIES } from '../../../reconcile/index.js';

// Version 1 of the API is a promise: fields may be added here, and none renamed or removed.

const side = z.enum(SIDES);
const relation = z.enum(RELATIONS);
const confidence = z.number().min(0).max(1);
const iri = z.string().max(4000);
const iris = z.array(z.string());

const named = z.object({
  iri: z.string(),
  side,
  name: z.string().describe('For a class: notation, space, caption.'),
  notation: z.string().optional()
});

const mapping = z.object({
  source: named,
  target: named,
  forward: z
    .array(relation)
    .describe('Stated from source to target. A broadMatch B: B is broader.'),
  backward: z.array(relation).describe('Stated from target to source, and not turned round.'),
  state: z
    .enum(LISTED_STATES)
    .describe('With no-match, one end is sssom:NoTermFound and no concept.'),
  origin: z.enum(['imported', 'decided', 'automatic']),
  main: z.boolean().describe('The main class of a term that has several.'),
  number: z
    .string()
    .optional()
    .describe('The class number as it was built or given, such as R-092 on the class R-09.'),
  author: z.string().optional(),
  date: z.string().optional(),
  confidence: z.number().optional(),
  review: z.enum(['approved', 'returned', 'waiting']).optional(),
  reviewer: z.string().optional(),
  queued: z
    .boolean()
    .describe(
      'A new edition changed one of the concepts, and nobody has confirmed the mapping since.'
    )
});

const concept = named.extend({
  kind: z.enum(CONCEPT_KINDS),
  entryType: z.enum(['alternative', 'discontinued', 'indicative', 'cross']).optional(),
  scheme: z.string(),
  labels: z.array(
    z.object({ text: z.string(), kind: z.enum(['pref', 'alt', 'hidden']), language: z.string() })
  ),
  notes: z.array(z.object({ kind: z.string(), text: z.string() })),
  broader: iris,
  narrower: iris,
  related: iris,
  mappings: z.int().describe('How many mappings it has.')
});

const proposal = z.object({
  source: named.optional().describe('Left out for a text that is in no vocabulary.'),
  target: named,
  relation: relation.describe('Read from source to target.'),
  confidence: confidence.describe('The estimated chance that an expert would map this pair.'),
  evidence: z.array(z.string())
});

const finding = z.object({
  code: z.enum(CODE_LIST),
  severity: z.enum(SEVERITIES),
  subject: z.string(),
  object: z.string().nullable(),
  message: z.string(),
  suggestion: z.string().nullable()
});

const vocabulary = z.object({
  iri: z.string(),
  title: z.string(),
  version: z.string().optional(),
  concepts: z.int()
});

const about = z.object({
  source: vocabulary,
  target: vocabulary,
  pairs: z.int(),
  summary: z.record(z.string(), z.int()).describe('The number of findings of each code.')
});

export const SHAPES = {
  About: about,
  Named: named,
  Concept: concept,
  Mapping: mapping,
  Proposal: proposal,
  Finding: finding
};
export type Shape<Name extends keyof typeof SHAPES> = z.infer<(typeof SHAPES)[Name]>;

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    total: z.int(),
    offset: z.int(),
    next: z.int().nullable().describe('The offset of the next page; null on the last.')
  });

export type Page<Item> = z.infer<ReturnType<typeof pageOf<z.ZodType<Item>>>>;

const paged = z.object({
  offset: z.coerce.number().int().min(0).default(0).describe('How many items to skip.'),
  limit: z.coerce.number().int().min(1).max(500).default(50).describe('The most items on a page.')
});
const within = iri.optional().describe('Only under this class of the target, itself included.');

export const QUERIES = {
  about: z.object({}),
  search: paged.extend({
    q: z.string().max(500).describe('A label or part of one, a class number, pinyin or initials.'),
    side: side.optional().describe('Both, unless given.')
  }),
  concepts: paged.extend({
    side,
    parent: iri.optional().describe('Only the concepts directly under this one.'),
    top: z.literal('yes').optional().describe('Only the top concepts.')
  }),
  concept: z.object({ iri, side: side.optional() }),
  mappings: paged.extend({
    source: iri.optional().describe('Only those of this source concept.'),
    target: iri.optional().describe('Only those of this target concept.'),
    state: z
      .enum(LISTED_STATES)
      .optional()
      .describe('Rejections come only when they are asked for.'),
    relation: relation.optional().describe('Read from source to target.'),
    review: z.enum(['approved', 'returned', 'waiting']).optional(),
    within
  }),
  proposals: paged.extend({
    source: iri.optional().describe('Classes for this source concept.'),
    target: iri.optional().describe('Terms for this target concept.'),
    text: z.string().max(500).optional().describe('Classes for a term that is in no vocabulary.')
  }),
  findings: paged.extend({ code: z.enum(CODE_LIST).optional(), within })
};
export type Query<Name extends keyof typeof QUERIES> = z.infer<(typeof QUERIES)[Name]>;
export type Window = z.infer<typeof paged>;
