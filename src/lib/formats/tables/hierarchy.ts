import { isWithinSpan, notationKey, spanEnds } from '../../core/notation.js';
import { append } from '../skos/survey.js';

/** How a scheme's numbers nest: a key for each, such that a parent's key starts its children's. */
function keyMaker(notations: string[]): (notation: string) => string {
  const all = (pattern: RegExp): boolean => notations.every((notation) => pattern.test(notation));
  // Dewey pads with zeros: 510 is under 500.
  if (all(/^\d{3}(?:\.\d+)?$/)) return (notation) => notation.replace(/(?<=^\d+)0+$|\./, '');
  // Sections count on: 1.10 is beside 1.1, and 11 beside 1.
  if (
    all(/^[A-Z]?\d*(?:\.\d+)*\.?$/) &&
    notations.some((notation) => /^[A-Z]?\d{0,2}\.\d/.test(notation))
  ) {
    return (notation) => notation.replace(/\.?$/, '.');
  }
  return notationKey;
}

/** The parent of each class number that has one: the longest that starts it, or a span around it. */
export function parentsByNotation(notations: string[]): Map<string, string> {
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
  return parents;
}
