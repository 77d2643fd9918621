import type { Input } from './input.js';
import { isObject, parseJson, type JsonObject } from './json.js';
import { lineBreaks } from './text.js';

export const LINE = 'line';
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|\{(\s*\})?|-?\d[\d.eE+-]*|\r\n?|\n/g;

/**
 * Parses JSON so that nothing of its text is lost: 1.10 stays "1.10", each object knows its line, and
 * its own keys start with a space, since JavaScript would sort those that are numbers.
 */
export function parseAsWritten(input: Input, text: string, firstLine = 1): unknown {
  parseJson(input, text, firstLine);
  let line = firstLine;
  return JSON.parse(
    text.replace(TOKEN, (token, string?: string, colon?: string, closed?: string) => {
      const opens = token.startsWith('{') && `{"${LINE}":${line}${closed ? '}' : ','}`;
      if (colon ?? !string) line += lineBreaks(token);
      if (string) return colon ? `" ${string.slice(1)}:` : string;
      return opens || (/^[-\d]/.test(token) ? `"${token}"` : token);
    })
  );
}

export const fieldsOf = (node: JsonObject): [string, unknown][] =>
  Object.entries(node).flatMap(([key, value]) =>
    key === LINE ? [] : [[key.slice(1), value] as [string, unknown]]
  );

export const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
export const isRecords = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.length > 0 && value.every(isObject);
export const isLanguageMap = (value: unknown): value is JsonObject =>
  isObject(value) &&
  fieldsOf(value).every(([key]) => key !== 'id' && /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/.test(key));
