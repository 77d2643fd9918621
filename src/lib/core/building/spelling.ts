import { stemOf } from './classes.js';
import { explain } from './explain.js';
import type { Schedule } from './schedule.js';
import { cutTo, numberKey, tidyNumber, withDigits } from './writing.js';

/** A number with its dots where the CLC puts them, if all of it is explained: for R-09313. */
export function spelled(schedule: Schedule, typed: string): string {
  const number = tidyNumber(typed);
  const found = explain(schedule, number);
  const [reading] = found?.complete && !found.listed ? found.readings : [];
  if (!reading || !schedule.isClc(reading.base.notation)) return number;
  const key = numberKey(number);
  const written = reading.parts.reduce(
    (before, { text, concept, table, grounds, end }) => {
      if (concept && !table)
        return `${before}:${cutTo(concept.notation ?? '', stemOf(concept).length)}`;
      const digits = key.slice(numberKey(before).length, end);
      return grounds?.by === 'marks' || text.startsWith('-')
        ? before + text
        : withDigits(before, digits);
    },
    cutTo(reading.base.notation ?? '', stemOf(reading.base).length)
  );
  return numberKey(written) === key ? written : number;
}
