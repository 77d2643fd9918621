import { notationKey } from '../../core/notation.js';
import { share } from './table.js';

export const WILDCARD = /^(.*\d.*?)[-.]?(?:[xX]+|\*+)$/;

/** Whether 1.11 is under 1.1. Where sections count on, it would come only after 1.10. */
function isDecimal(notations: string[]): boolean {
  const all = new Set(notations);
  const long = notations.filter((notation) => /\.\d{2,}$/.test(notation));
  const before = (notation: string): string =>
    notation.replace(/\d+$/, (last) => String(Number(last) - 1));
  return (
    share(long, (notation) => all.has(notation.slice(0, -1))) >= 0.9 &&
    share(long, (notation) => !notation.endsWith('0') && !all.has(before(notation))) >= 0.1
  );
}

/** Dewey pads with zeros, so that 510 is under 500. In other schemes 413 is beside 410, and 400 is none. */
function isDewey(notations: string[]): boolean {
  const known = new Set(notations);
  const whole = notations.filter((notation) => notation.length === 3 && !notation.endsWith('00'));
  const units = whole.filter((notation) => !notation.endsWith('0'));
  return (
    share(whole, (one) => known.has(`${one[0]}00`)) >= 0.5 &&
    (units.length === 0 || share(units, (one) => known.has(`${one.slice(0, 2)}0`)) >= 0.8)
  );
}

/** As the Harmonized System does, from 01.01 to 0101.21. */
function movesItsDot(notations: string[]): boolean {
  const bare = new Set(notations.filter((one) => one.includes('.')).map(notationKey));
  const known = new Set(notations);
  const heads = notations.flatMap((one) => /^\d{4,}(?=\.)/.exec(one)?.[0] ?? []);
  return share(heads, (head) => !known.has(head) && bare.has(head)) > 0.5;
}

/** Whether the numbers after the letters are whole ones, as in QA9, QA76, QA761, which nest by no digit. */
function countsOn(notations: string[]): boolean {
  const numbered = notations.flatMap((one) => {
    const [, letters, digits] = /^([A-Z]+)(\d+)(?:\.|$)/.exec(one) ?? [];
    return digits ? [{ letters, digits }] : [];
  });
  const steps = numbered
    .slice(1)
    .flatMap((one, at) =>
      one.letters === numbered[at].letters ? [[numbered[at].digits, one.digits]] : []
    );
  const known = new Set(notations);
  return (
    steps.every(([before, after]) => Number(before) <= Number(after)) &&
    steps.some(([before, after]) => before > after) &&
    share(
      numbered.filter(({ digits }) => digits.length > 1),
      ({ letters, digits }) => known.has(letters + digits.slice(0, -1))
    ) < 0.5
  );
}

/** Codes of one length that are filled up with zeros, as 110100 above 110101 is; else undefined. */
function paddedKeys(notations: string[]): ((notation: string) => string) | undefined {
  const { length } = notations[0];
  if (length < 4 || !notations.every((one) => one.length === length && /^\d+$/.test(one)))
    return undefined;
  const zeros = notations.some((one) => /.0[1-9]/.test(one)) ? /(?:00)+$/ : /0+$/;
  const keyOf = (notation: string): string => notation.replace(zeros, '');
  const keys = new Set(notations.map(keyOf));
  const hasParent = (key: string): boolean =>
    [...key].some((_, end) => end > 0 && keys.has(key.slice(0, end)));
  return share(
    [...keys].filter((key) => key.length === length),
    hasParent
  ) >= 0.8
    ? keyOf
    : undefined;
}

/** How a scheme's numbers nest: a key for each, such that a parent's key starts its children's. */
export function keyMaker(notations: string[]): (notation: string) => string {
  const all = (pattern: RegExp): boolean => notations.every((notation) => pattern.test(notation));
  if (all(/^\d{3}(?:\.\d+)?$/) && isDewey(notations))
    return (notation) => notation.replace(/(?<=^\d+)0+$|\./, '');
  // Sections count on: 1.10 is beside 1.1, and 11 beside 1.
  if (
    all(/^[A-Z]?\d*(?:\.\d+)*\.?$/) &&
    notations.some((notation) => /^[A-Z]?\d{0,2}\.\d/.test(notation)) &&
    !isDecimal(notations) &&
    !movesItsDot(notations)
  ) {
    return (notation) => notation.replace(/\.?$/, '.');
  }
  if (countsOn(notations)) return (notation) => notation.replace(/^[A-Z]+\d+/, '$&:');
  const known = new Set(notations);
  return (
    paddedKeys(notations) ??
    ((notation) => {
      const stem = WILDCARD.exec(notation)?.[1];
      return notationKey(stem && !known.has(stem) ? stem : notation);
    })
  );
}
