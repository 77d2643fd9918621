import type { ReadableStream } from 'node:stream/web';
import { error, isHttpError, isRedirect, json, type RequestEvent } from '@sveltejs/kit';
import { z } from 'zod';
import { DuizhaoError, refusal, type Fault } from '../../core/errors.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { RELATIONS } from '../../core/relations.js';
import { SIDES } from '../../core/vocabulary.js';
import type { Window } from '../queries/lists.js';
import { PARENT_RULE_NAMES } from '../../formats/choices.js';
import type { InputFile } from '../../formats/load-sides.js';
import { filterRequest, parse, sortRequest, type Filter } from '../../decisions/requests.js';
import { workbench } from './running.js';

const STATUS: Record<Fault, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  stale: 409,
  storage: 507
};
const BODY_LIMIT = 1024 * 1024;

/** A refusal that only HTTP has a word for. */
export class HttpRefusal extends DuizhaoError {
  constructor(
    readonly status: number,
    text: Phrase
  ) {
    super(text);
  }
}

export const statusOf = (failure: DuizhaoError): number =>
  failure instanceof HttpRefusal ? failure.status : STATUS[failure.fault];

/** Wraps a load function or an endpoint, so that a DuizhaoError reaches the user in their language. */
export function explained<Event extends RequestEvent, Result>(
  handler: (event: Event) => Result | Promise<Result>
) {
  return async (event: Event): Promise<Result> => {
    try {
      return await handler(event);
    } catch (failure) {
      if (isHttpError(failure) || isRedirect(failure) || !(failure instanceof DuizhaoError))
        throw failure;
      error(statusOf(failure), failure.text[event.locals.language]);
    }
  };
}

/** An endpoint that answers in JSON, its errors as `{ message }`. */
export function endpoint<Event extends RequestEvent>(handler: (event: Event) => unknown) {
  const run = explained(handler);
  return async (event: Event): Promise<Response> => {
    try {
      const result = await run(event);
      return result instanceof Response ? result : json(result ?? {});
    } catch (failure) {
      if (!isHttpError(failure)) throw failure;
      return json(failure.body, { status: failure.status });
    }
  };
}

/** A reader that stops early leaves the connection open, so that the refusal can be sent. */
export const bodyOf = ({ body }: Request): AsyncIterable<Uint8Array> | Uint8Array[] =>
  (body as ReadableStream<Uint8Array> | null)?.values({ preventCancel: true }) ?? [];

async function readBytes(request: Request, limit: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bodyOf(request)) {
    if ((size += chunk.length) > limit) {
      const most = figure(limit);
      throw new HttpRefusal(
        413,
        phrase(`A request may have at most ${most} bytes.`, `请求不能超过 ${most} 字节。`)
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The text fields of a posted form, by name; one that is missing is empty. */
export async function readForm(
  request: Request,
  limit = BODY_LIMIT
): Promise<(name: string) => string> {
  const bytes = await readBytes(request, limit);
  const headers = { 'content-type': request.headers.get('content-type') ?? '' };
  const form = await new Response(bytes, { headers }).formData().catch(() => {
    throw refusal('The request is not a form.', '请求不是表单。');
  });
  return (name) => {
    const value = form.get(name);
    return typeof value === 'string' ? value : '';
  };
}

export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refusal('The request is not JSON.', '请求不是 JSON。');
  }
}

export const readJson = async <Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
  limit = BODY_LIMIT
): Promise<z.infer<Schema>> => parse(schema, jsonOf((await readBytes(request, limit)).toString()));

/** The query string by a schema; an empty value counts as none. */
export const readQuery = <Schema extends z.ZodType>(url: URL, schema: Schema): z.infer<Schema> =>
  parse(schema, Object.fromEntries([...url.searchParams].filter(([, value]) => value !== '')));

export const filterOf = (url: URL): Filter => readQuery(url, filterRequest);

export const place = z.coerce.number().int().min(0).default(0);
export const sideField = z.enum(SIDES);

/** `at` is the place in the list of the first item to show. */
export const windowOf = (url: URL, limit: number): Window => ({
  ...readQuery(url, sortRequest),
  offset: readQuery(url, z.object({ at: place })).at,
  limit
});

const uploadedPart = z.object({
  upload: z.string().max(100),
  columns: z.string().max(2000).optional(),
  encoding: z.string().max(50).optional()
});

const stored = <File extends { upload: string }>({ upload, ...choices }: File) => ({
  ...workbench.scratch.upload(upload),
  ...choices
});

/** A file that was uploaded, and how to read it. */
export const uploadedFile = uploadedPart
  .extend({
    base: z.string().max(2000).optional(),
    parents: z.enum(PARENT_RULE_NAMES).optional(),
    turn: z.boolean().optional(),
    fromSide: sideField.optional(),
    bareRelation: z.enum(RELATIONS).optional(),
    metadata: uploadedPart.transform(stored).optional(),
    parts: z.array(uploadedPart.transform(stored)).max(200).optional()
  })
  .transform((file): InputFile => stored(file));
