import { caption, type Concept } from '../concept.js';
import { fold } from '../fold.js';
import { digitsOf, speaksOf, type AuxiliaryTable } from './auxiliary.js';
import {
  admits,
  divisionsAfter,
  divisionsOf,
  divisionsOfSpansUnder,
  type Division
} from './divisions.js';
import { explain, type Explanation } from './explain.js';
import type { Schedule, TableEntry } from './schedule.js';
import { isBuiltOn, marked, numberKey, withDigits } from './writing.js';

export interface Built extends Explanation {
  /** How many of the entries stand in marks. */
  inMarks: number;
}

export interface Combination {
  /** The likeliest first. None when nothing says how the entries are added. */
  numbers: Built[];
  /** Numbers that the rules give, and that the schedule uses for something else. */
  taken: { number: string; by: Concept }[];
  /** Classes below that the schedule has for these entries. They go before a built number. */
  provided: Concept[];
}

interface Growing {
  number: string;
  divisions: Division[];
  inMarks: number;
}

/**
 * The CLC adds bare digits to a class that names the table, and other schedules keep the
 * marks even then (T1123(313), CNKOS 11.4). The class's note tells which, or else the schedule does.
 */
function keepsMarks(schedule: Schedule, { table, grounds }: Division): boolean {
  if (grounds.by !== 'stated' || !table.marks) return false;
  const { notes = [], notation = '', span, scheme } = grounds.concept;
  if (span || scheme) return false;
  const said = notes.map(({ text }) => text).join('。');
  if (
    /表[^。]{0,3}组配/.test(said) ||
    numberKey(said).includes(numberKey(notation) + table.marks[0])
  )
    return true;
  return table.declared && !schedule.isClc(notation) && !/[依按].*表分/.test(said);
}

/** A class is divided by its own tables, and by those of the spans that go on from its number. */
const divisionsUnder = (schedule: Schedule, concept: Concept): Division[] => [
  ...divisionsOf(schedule, concept),
  ...divisionsOfSpansUnder(schedule, concept)
];

function grown(schedule: Schedule, from: Growing, next: TableEntry): Growing[] {
  const { entry, table } = next;
  const own = entry.notation ?? '';
  const goOn = (number: string, inMarks: number, then?: Division['then']): Growing => {
    const listed = schedule.listed(number);
    const divisions = [
      ...(listed ? divisionsUnder(schedule, listed) : []),
      ...(/\d$/.test(number) ? divisionsAfter(schedule, number, next, then) : [])
    ];
    return { number, divisions, inMarks: from.inMarks + inMarks };
  };
  const bare = from.divisions.flatMap((division) => {
    const { stem, within, then } = division;
    if (!admits(division, next) || !/^[-\d]/.test(own)) return [];
    const number = /^\d/.test(own) ? withDigits(stem, table.lead + digitsOf(entry)) : stem + own;
    return within && !isBuiltOn(number, within) ? [] : { division, step: goOn(number, 0, then) };
  });
  // A span is no number to add to.
  const canMark = table.marks && !from.number.includes('/');
  const inMarks = canMark ? [goOn(from.number + marked(entry, table), 1)] : [];
  if (bare.length === 0 || keepsMarks(schedule, bare[0].division)) return inMarks;
  const [{ division, step }] = bare;
  // The marks are a second choice where the division is only inferred, or the table declares them.
  const isOpen = !division.within && (division.grounds.by !== 'stated' || table.declared);
  return isOpen ? [step, ...inMarks] : [step];
}

const isPlace = ({ kind }: AuxiliaryTable): boolean => !!kind?.endsWith('Regions');

function providedFor(schedule: Schedule, concept: Concept, next: TableEntry): Concept[] {
  const { entry, table } = next;
  const children = schedule.children(concept);
  const below = isPlace(table)
    ? [...children, ...children.flatMap((child) => schedule.children(child))]
    : children;
  // C and N list the general subdivisions without their dash.
  const undashed = table.kind === 'general' && schedule.listed(concept.notation + digitsOf(entry));
  return [...new Set([...below, ...(undashed ? [undashed] : [])])].filter((one) => {
    if (one.span)
      return grown(
        schedule,
        { number: one.notation ?? '', divisions: divisionsOf(schedule, one), inMarks: 0 },
        next
      ).length;
    // 世界各国高等教育 is the home of the world's only.
    return speaksOf(one, entry, table) && (!isPlace(table) || !/各国/.test(fold(caption(one))));
  });
}

/** The numbers that a class and auxiliary entries give, in this order. Each reads back as them. */
export function build(schedule: Schedule, concept: Concept, entries: TableEntry[]): Combination {
  const start = {
    number: concept.notation ?? '',
    divisions: divisionsUnder(schedule, concept),
    inMarks: 0
  };
  const results = entries.reduce(
    (numbers, next) => numbers.flatMap((from) => grown(schedule, from, next)).slice(0, 8),
    entries.length > 0 ? [start] : []
  );
  const combination: Combination = { numbers: [], taken: [], provided: [] };
  const last = entries.at(-1);
  for (const { number, inMarks } of results) {
    const found = explain(schedule, number);
    if (!found || !last) continue;
    const readsBack = found.listed
      ? speaksOf(found.host, last.entry, last.table)
      : found.complete &&
        found.readings.some(({ parts }) => {
          const { concept: read } = parts[parts.length - 1];
          return read && caption(read) === caption(last.entry);
        });
    if (readsBack) combination.numbers.push({ ...found, inMarks });
    else combination.taken.push({ number, by: found.host });
  }
  const reached = [
    ...combination.numbers.map(({ host }) => host.iri),
    ...combination.taken.map(({ by }) => by.iri)
  ];
  const below = entries.flatMap((next) => providedFor(schedule, concept, next));
  const isDivided = combination.numbers[0]?.inMarks === 0;
  if (!isDivided) combination.provided = below.filter(({ iri }) => !reached.includes(iri));
  return combination;
}
