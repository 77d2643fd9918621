import { isWithinSpan, notationKey, spanEnds } from '../../core/notation.js';
import { append } from '../skos/survey.js';
import { keyMaker, WILDCARD } from './number-keys.js';
import { share } from './table.js';

const ROMAN = /^[IVXL]+$/;

const isSection = (notation: string): boolean =>
  /^[A-Z]{1,2}$/.test(notation) || ROMAN.test(notation);

/** II is not under I, and neither is I10. */
const hasRomanSections = (notations: string[]): boolean =>
  notations.includes('II') &&
  notations.filter(isSection).every((one) => ROMAN.test(one)) &&
  !notations.some((one) => /^II\W?\d/.test(one));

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

/** Whether plain numbers are identifiers, of which one starts another only by chance. */
function areIdentifiers(codes: string[]): boolean {
  if (!codes.every((code) => /^[1-9]\d*$/.test(code))) return isSerial(codes);
  const known = new Set(codes);
  const lengths = [...new Set(codes.map(({ length }) => length))].sort((a, b) => a - b);
  const lower = codes.filter(({ length }) => length > lengths[0]);
  const isNested = (code: string): boolean =>
    known.has(code.slice(0, lengths[lengths.indexOf(code.length) - 1]));
  return isSerial(codes) || (lower.length > 2 && share(lower, isNested) < 0.5);
}

type Range = { notation: string; begin: string; end: string };

/** The codes that are ranges, as `31-33` and `A00-B99` are, and `101-01` and `G25-53` are not. */
function rangesAmong(notations: string[]): Range[] {
  const split = notations.flatMap((notation) => {
    const [, begin, end] =
      /^([A-Z]*[\d.]*\d|[A-Z]{2})[-~]([A-Z]*[\d.]*\d|[A-Z]{2})$/.exec(
        notation.replaceAll(' ', '')
      ) ?? [];
    return begin ? [{ notation, begin, end }] : [];
  });
  const isLettered = (code: string): boolean => /^[A-Z]/.test(code);
  const bare = split.filter(({ begin, end }) => !isLettered(begin) && !isLettered(end));
  // Where a hyphen adds a subdivision, some code has a low one after it.
  const subdivides =
    notations.some((notation) => WILDCARD.test(notation)) ||
    bare.some(({ begin, end }) => end.length !== begin.length || end <= begin);
  return split
    .filter(
      ({ begin, end }) =>
        isLettered(begin) &&
        isLettered(end) &&
        /\d/.test(begin) === /\d/.test(end) &&
        !WILDCARD.test(`${begin}-${end}`)
    )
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
  if (hasRomanSections(notations)) for (const one of notations.filter(isSection)) apart.add(one);
  const codes = notations.filter((notation) => !apart.has(notation));
  return codes.length === 0 || (ranges.length === 0 && areIdentifiers(codes))
    ? new Map()
    : nested(codes, ranges);
}

/**
 * The letter above each number, in a file that starts with a letter and has numbers under most.
 * Letters that stand together at the start or the end show nothing.
 */
export function sectionsByOrder(notations: string[]): Map<string, string> {
  const sections = new Map<string, string>();
  const places = [...notations.keys()].filter((at) => isSection(notations[at]));
  const isRoman = hasRomanSections(notations);
  const isMember = (notation = ''): boolean => (isRoman ? /\d/ : /^\d/).test(notation);
  const leads = (at: number): boolean =>
    isMember(notations[at + 1]) || notations[at + 1]?.startsWith(notations[at]);
  if (places[0] !== 0 || share(places, leads) <= 0.5) return sections;
  let section = '';
  for (const notation of notations) {
    if (isSection(notation)) section = notation;
    else if (isMember(notation) && !sections.has(notation)) sections.set(notation, section);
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
