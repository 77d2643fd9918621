import { phrase } from '../../core/phrase.js';
import { LIMITS, TOO_DEEP, tooMany } from '../limits.js';
import { excerpt } from '../summary.js';
import type { Input } from './input.js';
import { lineBreaks } from './text.js';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

/** Where the text first nests too deeply, or -1. */
function tooDeepAt(text: string): number {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += Number(character === '\\');
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) return at;
  }
  return -1;
}

/** Where JSON.parse stopped: its message gives a position, or quotes ten characters either side. */
function faultAt(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const [, before, quoted] = /, (\.\.\.)?"([^]*)"(?:\.\.\.)? is not valid/.exec(message) ?? [];
  return quoted ? text.indexOf(quoted) + (before ? 10 : 0) : text.trimEnd().length;
}

/** Parses JSON that starts on `firstLine` of the file. */
export function parseJson(input: Input, text: string, firstLine = 1): unknown {
  const lineAt = (position: number): number => firstLine + lineBreaks(text.slice(0, position));
  const deep = tooDeepAt(text);
  if (deep >= 0) throw input.error(TOO_DEEP, lineAt(deep));
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const at = faultAt(text, message);
    const cause = excerpt(message.replace(/ in JSON at position.*| is not valid JSON$/, ''));
    throw input.error(
      at >= text.trimEnd().length
        ? phrase('the JSON is cut short', 'JSON 不完整')
        : phrase(`not valid JSON: ${cause}`, `JSON 格式有误：${cause}`),
      lineAt(at)
    );
  }
}

/** The file's JSON values with the line of each: one a line, or one document. */
export async function* jsonValues(
  input: Input,
  parse = parseJson
): AsyncGenerator<[value: unknown, line?: number]> {
  if (!/^(?:\{.*\}|\[.*\])[ \t]*[\r\n]+\s*[[{]/.test(input.head))
    return yield [parse(input, await input.wholeText())];
  let line = 0;
  for await (const block of input.lines()) {
    for (const text of block.replace(/\n$/, '').split('\n')) {
      if (++line > LIMITS.rows) throw input.error(tooMany(LIMITS.rows, phrase('rows', '行数')));
      if (text.trim()) yield [parse(input, text, line), line];
    }
  }
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
