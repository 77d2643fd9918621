import { isWithinSpan, notationKey, spanEnds } from '../../core/notation.js';
import { append } from '../skos/survey.js';
import { share } from './table.js';

const WILDCARD = /^(.*\d.*?)[-.]?(?:[xX]+|\*+)$/;
const ROMAN = /^[IVXL]+$/;

const isSection = (notation: string): boolean =>
  /^[A-Z]{1,2}$/.test(notation) || ROMAN.test(notation);

/** Row numbers with gaps. They pass from 9 to 10, where codes would go from 9 to 11 or 91. */
export function isSerial(cells: string[]): boolean {
  if (!cells.every((cell) => /^(?:0|[1-9]\d*)$/.test(cell))) return false;
  const numbers = cells.map(Number).sort((a, b) => a - b);
  const span = numbers[numbers.length - 1] - numbers[0] + 1;
  // A schedule puts 10 and 11 between 1 and 2.
  const inScheduleOrder =
    cells.every((cell, at) => at === 0 || cell > cells[at - 1]) &&
    cells.some((cell, at) => at > 0 && cell.length < cells[at - 1].length);
  return (
    !inScheduleOrder &&
    2 * numbers.length > span &&
    numbers.some((one) => one > 0 && one % 10 === 0)
  );
}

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
function keyMaker(notations: string[]): (notation: string) => string {
  const all = (pattern: RegExp): boolean => notations.every((notation) => pattern.test(notation));
  // Dewey pads with zeros: 510 is under 500.
  if (all(/^\d{3}(?:\.\d+)?$/)) return (notation) => notation.replace(/(?<=^\d+)0+$|\./, '');
  // Sections count on: 1.10 is beside 1.1, and 11 beside 1.
  if (
    all(/^[A-Z]?\d*(?:\.\d+)*\.?$/) &&
    notations.some((notation) => /^[A-Z]?\d{0,2}\.\d/.test(notation)) &&
    !isDecimal(notations)
  ) {
    return (notation) => notation.replace(/\.?$/, '.');
  }
  const known = new Set(notations);
  return (
    paddedKeys(notations) ??
    ((notation) => {
      const stem = WILDCARD.exec(notation)?.[1];
      return notationKey(stem && !known.has(stem) ? stem : notation);
    })
  );
}

type Range = { notation: string; begin: string; end: string };

/** The codes that are ranges, as `31-33` and `A00-B99` are, and `101-01` and `G25-53` are not. */
function rangesAmong(notations: string[]): Range[] {
  const split = notations.flatMap((notation) => {
    const [, begin, end] =
      /^([A-Z]*[\d.]*\d)[-~]([A-Z]*[\d.]*\d)$/.exec(notation.replaceAll(' ', '')) ?? [];
    return begin ? [{ notation, begin, end }] : [];
  });
  const isLettered = (code: string): boolean => /^[A-Z]/.test(code);
  const bare = split.filter(({ begin, end }) => !isLettered(begin) && !isLettered(end));
  // Where a hyphen adds a subdivision, some code has a low one after it.
  const subdivides =
    notations.some((notation) => WILDCARD.test(notation)) ||
    bare.some(({ begin, end }) => end.length !== begin.length || end <= begin);
  return split
    .filter(({ begin, end }) => isLettered(begin) && isLettered(end))
    .concat(subdivides ? [] : bare)
    .map(({ notation, begin, end }) => ({
      notation,
      begin: notationKey(begin),
      end: notationKey(end)
    }));
}

/** Puts codes and ranges under the narrowest range around them, unless their parent is in it too. */
function nestInRanges(codes: string[], ranges: Range[], parents: Map<string, string>): void {
  const holds = ({ begin, end }: Range, key: string): boolean =>
    key >= begin && (key <= end || key.startsWith(end));
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const items = [
    ...ranges,
    ...codes.map((notation) => ({ notation, begin: notationKey(notation), end: '' }))
  ];
  const open: Range[] = [];
  for (const item of items.sort((a, b) => compare(a.begin, b.begin) || compare(b.end, a.end))) {
    while (open.length > 0 && !holds(open[open.length - 1], item.begin)) open.pop();
    const around = open.findLast((range) => holds(range, item.end || item.begin));
    const parent = parents.get(item.notation);
    if (around && !(parent && holds(around, notationKey(parent))))
      parents.set(item.notation, around.notation);
    if (item.end) open.push(item);
  }
}

/** Each number's parent is the longest that starts it, or a span around it. */
function nested(notations: string[], ranges: Range[]): Map<string, string> {
  const keyOf = keyMaker(notations);
  const byKey = new Map<string, string>();
  const spans: [string, [string, string]][] = [];
  for (const notation of notations) {
    const ends = spanEnds(notation);
    if (ends) spans.push([notation, ends]);
    else if (!byKey.has(keyOf(notation))) byKey.set(keyOf(notation), notation);
  }
  function above(key: string, fits: (start: string) => boolean = () => true): string {
    for (let end = Math.min(key.length - 1, 60); end > 0; end--) {
      const found = byKey.get(key.slice(0, end));
      if (found && fits(key.slice(0, end))) return found;
    }
    return '';
  }

  const parents = new Map<string, string>();
  const spansUnder = new Map<string, typeof spans>();
  for (const [notation, ends] of spans) {
    const parent = above(keyOf(ends[0]), (start) => keyOf(ends[1]).startsWith(start));
    append(spansUnder, parent, [notation, ends]);
    if (parent) parents.set(notation, parent);
  }
  for (const notation of notations) {
    if (spanEnds(notation)) continue;
    const parent = above(keyOf(notation));
    const span = spansUnder.get(parent)?.findLast(([, ends]) => isWithinSpan(notation, ends));
    if (span ?? parent) parents.set(notation, span?.[0] ?? parent);
  }
  for (const { notation, begin, end } of ranges) {
    const parent = above(begin, (start) => end.startsWith(start));
    if (parent) parents.set(notation, parent);
  }
  if (ranges.length > 0) nestInRanges(notations, ranges, parents);
  return parents;
}

/** The parent of each class number, where the numbers themselves show one. */
export function parentsByNotation(notations: string[]): Map<string, string> {
  const ranges = rangesAmong(notations);
  const apart = new Set(ranges.map(({ notation }) => notation));
  // II is not under I.
  const letters = notations.filter(isSection);
  if (
    letters.includes('II') &&
    letters.every((one) => ROMAN.test(one)) &&
    !notations.some((one) => /^[A-Z]+\W?\d/.test(one))
  )
    letters.forEach((one) => apart.add(one));
  const codes = notations.filter((notation) => !apart.has(notation));
  return codes.length === 0 || isSerial(codes) ? new Map() : nested(codes, ranges);
}

/**
 * The letter above each number, in a file that starts with a letter and has numbers under most.
 * Letters that stand together at the start or the end show nothing.
 */
export function sectionsByOrder(notations: string[]): Map<string, string> {
  const sections = new Map<string, string>();
  const places = [...notations.keys()].filter((at) => isSection(notations[at]));
  const leads = (at: number): boolean =>
    /^\d/.test(notations[at + 1] ?? '') || notations[at + 1]?.startsWith(notations[at]);
  if (places[0] !== 0 || share(places, leads) <= 0.5) return sections;
  let section = '';
  for (const notation of notations) {
    if (isSection(notation)) section = notation;
    else if (/^\d/.test(notation) && !sections.has(notation)) sections.set(notation, section);
  }
  return sections;
}

/** Each number under the nearest one above it that is shorter. A letter is shorter than any number. */
export function parentsByOrder(notations: string[]): Map<string, string> {
  const depthOf = (notation: string): number =>
    isSection(notation) ? 0 : notationKey(notation).length;
  const parents = new Map<string, string>();
  const above: string[] = [];
  for (const notation of notations) {
    while (above.length > 0 && depthOf(above[above.length - 1]) >= depthOf(notation)) above.pop();
    if (above.length > 0) parents.set(notation, above[above.length - 1]);
    above.push(notation);
  }
  return parents;
}
