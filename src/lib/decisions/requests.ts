import { z } from 'zod';
import { CONCEPT_KINDS } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import type { Phrase } from '../core/phrase.js';
import { RELATIONS } from '../core/relations.js';
import { SIDES } from '../core/vocabulary.js';
import { CODE_LIST } from '../reconcile/checks/index.js';
import { LISTED_STATES } from '../reconcile/state.js';

const iri = z.string().min(1).max(4000);
const words = z.string().trim().max(10_000);
const side = z.enum(SIDES);
const relation = z.enum(RELATIONS);
const share = z.coerce.number().min(0).max(1);
/** A built class number. An empty one takes it off. */
const number = z.string().trim().max(100);
const finding = z.string().max(20_000);

/** A pair, and the revision of it that the person saw; without one, it is taken as it stands. */
const pair = z.object({ source: iri, target: iri, revision: z.int().min(0).optional() });

const anyDecision = z.discriminatedUnion('type', [
  pair.extend({
    type: z.literal('relate'),
    relation,
    confidence: share.optional(),
    number: number.optional()
  }),
  pair.extend({ type: z.literal('reject') }),
  pair.extend({ type: z.literal('remove') }),
  pair.extend({
    type: z.literal('move'),
    side,
    to: iri,
    relation,
    number: number.optional(),
    /** The revision of the pair that it moves to. */
    toRevision: z.int().min(0).optional()
  }),
  pair.extend({ type: z.literal('note'), note: words }),
  pair.extend({ type: z.literal('number'), number }),
  pair.extend({ type: z.literal('flag'), flagged: z.boolean() }),
  pair.extend({ type: z.literal('main'), main: z.boolean() }),
  pair.extend({
    type: z.literal('review'),
    verdict: z.enum(['approved', 'returned']),
    comment: words.optional()
  }),
  z.object({ type: z.literal('noMatch'), side, iri }),
  z.object({
    type: z.literal('combine'),
    side,
    parts: z.array(iri).min(2).max(10),
    other: iri,
    relation
  }),
  z.object({ type: z.literal('waive'), finding, reason: words.min(1) }),
  z.object({ type: z.literal('unwaive'), finding }),
  z.object({ type: z.literal('assign'), iri, assignee: z.string().trim().max(100) })
]);
export type Decision = z.infer<typeof anyDecision>;

export const decisionRequest = z.object({
  decision: anyDecision,
  reason: words.optional(),
  /** The person has seen the warnings about clashes and cycles. */
  confirmed: z.boolean().optional(),
  /** The workspace's `lastUpgrade` as the person saw it: IRIs may name other concepts after another. */
  lastUpgrade: z.int().min(0).optional()
});
export type DecisionRequest = z.infer<typeof decisionRequest>;

/** The same names serve in URLs, in bulk actions and in exports. */
export const filterRequest = z.object({
  code: z.enum(CODE_LIST).optional(),
  pattern: z.string().max(500).optional(),
  waived: z.literal('yes').optional(),
  state: z.enum(LISTED_STATES).optional(),
  relation: relation.optional(),
  /** A class: the pair's target is that or lies under it. */
  within: iri.optional(),
  assignee: z.string().max(100).optional(),
  kind: z.enum(CONCEPT_KINDS).optional(),
  min: share.optional(),
  max: share.optional(),
  origin: z.enum(['imported', 'decided', 'automatic']).optional(),
  /** `unchecked` has no verdict; `waiting` is that, and was decided here. */
  review: z.enum(['approved', 'returned', 'waiting', 'unchecked']).optional(),
  flagged: z.literal('yes').optional(),
  author: z.string().max(500).optional(),
  /** The first and last day of the mapping's date, in the server's time zone. */
  firstDay: z.iso.date().optional(),
  lastDay: z.iso.date().optional(),
  text: z.string().max(200).optional(),
  order: z.enum(['certain', 'uncertain', 'class', 'teaching']).optional()
});
export type Filter = z.infer<typeof filterRequest>;

/** The column that a table is sorted by, in place of the filter's `order`. */
export const sortRequest = z.object({
  sort: z
    .enum(['source', 'relation', 'target', 'state', 'author', 'date', 'confidence'])
    .optional(),
  down: z.literal('yes').optional()
});
export type Sort = z.infer<typeof sortRequest>;

export const bulkRequest = z.object({
  list: z.enum(['findings', 'mappings', 'proposals']),
  // A misspelt name must not select everything.
  filter: filterRequest.strict(),
  operation: z.discriminatedUnion('type', [
    /** Each finding's cure, or each proposal as it is. */
    z.object({ type: z.literal('suggested') }),
    z.object({ type: z.literal('relate'), relation }),
    z.object({ type: z.literal('remove') }),
    z.object({ type: z.literal('approve') }),
    z.object({ type: z.literal('flag'), flagged: z.boolean() }),
    z.object({ type: z.literal('waive'), reason: words.min(1) })
  ]),
  /** Only these rows of the list, which a person ticked. What is done to them is that person's own. */
  ticked: z.array(pair).max(1000).optional(),
  /** Leave out the pairs that would create a clash or a cycle. */
  skipClashes: z.boolean().optional(),
  /** Leave out the pairs whose stated relation the model doubts. */
  skipDoubted: z.boolean().optional(),
  /** Selects the rest of this sample, as it was drawn. Only `min` and `max` can narrow that. */
  sample: z.int().min(1).optional(),
  reason: words.optional(),
  /** From the preview: the action is refused if it would now do anything else. */
  token: z.string().max(100).optional()
});
export type BulkRequest = z.infer<typeof bulkRequest>;

export const sampleRequest = bulkRequest.pick({ skipClashes: true, skipDoubted: true }).extend({
  list: z.enum(['findings', 'proposals']),
  filter: filterRequest.strict(),
  title: words.max(500)
});
export type SampleRequest = z.infer<typeof sampleRequest>;

/** The relations of one class's terms, as a person confirmed them. */
export const sheetRequest = decisionRequest.omit({ decision: true }).extend({
  target: iri,
  terms: z
    .array(z.object({ source: iri, relation, revision: z.int().min(0) }))
    .min(1)
    .max(1000)
});
export type SheetRequest = z.infer<typeof sheetRequest>;

export type ListName = BulkRequest['list'];

/** A filter applies or is refused. */
export function refuseFilters(filter: Filter, fields: (keyof Filter)[], of: Phrase): void {
  const field = fields.find((name) => filter[name] !== undefined);
  if (!field) return;
  throw refusal(
    `The filter ${field} does not apply to ${of.en}.`,
    `筛选条件 ${field} 不适用于${of.zh}。`
  );
}

/** The value if it fits the schema, or else one message that names the field. */
export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.infer<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const field = path.join('.') || 'request';
  throw refusal(`${field}: ${message}`, `请求中的 ${field} 无效（${message}）`);
}
