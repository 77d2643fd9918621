import type { Concept } from '../concept.js';
import { CIRCLED, isWithinSpan, notationKey, parseClassNumber, spanEnds } from '../notation.js';
import type { AuxiliaryTable } from './auxiliary.js';

/** One spelling of the marks, whichever way a keyboard gave them. */
export const plainMarks = (text: string): string =>
  text.replace(/[“”″]/g, '"').replace(/[〈‹]/g, '<').replace(/[〉›]/g, '>');

/** A number as it is kept: half-width and in upper case, with the CLC's quotation marks. */
export const tidyNumber = (typed: string): string =>
  plainMarks(parseClassNumber(typed).notation)
    .toUpperCase()
    .replace(/"([^"]*)"/g, '“$1”');

/** The circled hints of a number, such as the ② of R-09② (CNKOS 11.5). */
export const hintsIn = (typed: string): string => typed.match(CIRCLED)?.join('') ?? '';

/** One spelling for each built number. */
export const numberKey = (number: string): string => plainMarks(notationKey(number));

/** Whether a text has the form of a class number, built or not, as TP312C has. A word such as B2B has not. */
export const looksLikeNumber = (text: string): boolean =>
  /^[A-Z]{1,3}(?:[-\d()=<>"]|:[A-Z]{1,3}|(?<=\d{3})[A-Z]{1,2})+$/.test(numberKey(text));

/** Adds digits to a number, with the CLC's dot after every third. Other schedules get no dots. */
export function withDigits(stem: string, digits: string): string {
  const last = /[\d.+]*$/.exec(stem)?.[0] ?? '';
  if (!/^[A-Z]|^$/i.test(stem) || /\d{4}/.test(last.replaceAll('+', ''))) return stem + digits;
  const before = last.replace(/\D/g, '').length;
  const dotted = [...digits].map((digit, at) =>
    before + at > 0 && (before + at) % 3 === 0 ? `.${digit}` : digit
  );
  return stem + dotted.join('');
}

/** The start of a number whose key has this length. */
export function cutTo(number: string, keyLength: number): string {
  let end = 0;
  while (end < number.length && numberKey(number.slice(0, end)).length < keyLength) end++;
  return number.slice(0, end);
}

/** An entry inside its table's marks, which its own number may have already (CNKOS 10.4). */
export function marked({ notation = '' }: Concept, { marks }: AuxiliaryTable): string {
  if (!marks || !/^\d/.test(notation)) return tidyNumber(notation);
  const [[mark, ...under], close] = marks;
  const digits = under.length ? withDigits('', under.join('') + notationKey(notation)) : notation;
  return tidyNumber(mark + digits + close);
}

/** Whether a number goes on from this class's own, or lies in its span. */
export function isBuiltOn(number: string, { notation, span }: Concept): boolean {
  if (!notation) return false;
  const [key, ends] = [numberKey(number), span && spanEnds(notation)];
  const letters = (text: string) => /^[A-Z]*/.exec(text)?.[0];
  if (letters(key) !== letters(numberKey(notation))) return false;
  return ends ? isWithinSpan(key, ends) : key.startsWith(numberKey(notation));
}
