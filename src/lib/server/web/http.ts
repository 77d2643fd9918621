import { error, isHttpError, isRedirect, json, type RequestEvent } from '@sveltejs/kit';
import { z } from 'zod';
import { DuizhaoError, refusal, type Fault } from '../../core/errors.js';
import { SIDES } from '../../core/vocabulary.js';
import type { Window } from '../desk/desk.js';
import type { InputFile } from '../loading.js';
import { filterRequest, parse, type Filter } from '../workspace/requests.js';
import { workbench } from './running.js';

const STATUS: Record<Fault, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  stale: 409,
  storage: 507
};
const BODY_LIMIT = 1024 * 1024;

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
      error(STATUS[failure.fault], failure.text[event.locals.language]);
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

export async function readText(request: Request, limit = BODY_LIMIT): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bodyOf(request)) {
    if ((size += chunk.length) > limit) error(413, `A request may have at most ${limit} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

export const bodyOf = (request: Request): AsyncIterable<Uint8Array> | Uint8Array[] =>
  (request.body as AsyncIterable<Uint8Array> | null) ?? [];

export async function readJson<Schema extends z.ZodType>(
  request: Request,
  schema: Schema
): Promise<z.infer<Schema>> {
  const text = await readText(request);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw refusal('The request is not JSON.', '请求不是 JSON。');
  }
  return parse(schema, value);
}

/** The query string by a schema; an empty value counts as none. */
export const readQuery = <Schema extends z.ZodType>(url: URL, schema: Schema): z.infer<Schema> =>
  parse(schema, Object.fromEntries([...url.searchParams].filter(([, value]) => value !== '')));

export const filterOf = (url: URL): Filter => readQuery(url, filterRequest);

export const place = z.coerce.number().int().min(0).default(0);
export const sideField = z.enum(SIDES);

/** `at` is the place in the list of the first item to show. */
export const windowOf = (url: URL, limit: number): Window => ({
  offset: readQuery(url, z.object({ at: place })).at,
  limit
});

/** A file that was uploaded, and how to read it. */
export const uploadedFile = z
  .object({
    upload: z.string().max(100),
    columns: z.string().max(2000).optional(),
    encoding: z.string().max(50).optional()
  })
  .transform(({ upload, ...options }): InputFile => ({
    ...workbench.scratch.upload(upload),
    ...options
  }));
