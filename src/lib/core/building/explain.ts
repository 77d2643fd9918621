import type { Concept } from '../concept.js';
import { digitsOf, speaksOf, type AuxiliaryTable } from './auxiliary.js';
import { keyOfClass, stemOf } from './classes.js';
import {
  admits,
  divisionsAfter,
  divisionsOf,
  isAboutChina,
  type Division,
  type Grounds
} from './divisions.js';
import type { Schedule } from './schedule.js';
import { cutTo, isBuiltOn, marked, numberKey, tidyNumber } from './writing.js';

/** A stretch of a number after its class. One without a concept is not explained. */
export interface Part {
  text: string;
  /** An auxiliary entry, or the class after a colon. */
  concept?: Concept;
  table?: AuxiliaryTable;
  grounds?: Grounds;
  /** Where it ends in the number's key. */
  end: number;
}

export interface Reading {
  base: Concept;
  parts: Part[];
}

export interface Explanation {
  number: string;
  /** The class that exists for it, which a mapping goes to. */
  host: Concept;
  /** The number is the host's own. */
  listed: boolean;
  /** Every one that fits. None for a listed class that is not in built form. */
  readings: Reading[];
  /** No part of it is left unexplained. */
  complete: boolean;
}

const MOST = { characters: 60, parts: 6, readings: 8 };

/** Reads one number from left to right, in every way that there are grounds for. */
class NumberReader {
  readonly key: string;

  constructor(
    private readonly schedule: Schedule,
    private readonly number: string
  ) {
    this.key = numberKey(number);
  }

  readingsFrom(base: Concept): Reading[] {
    const divisions = divisionsOf(this.schedule, base);
    return this.rest(stemOf(base).length, divisions).map((parts) => ({ base, parts }));
  }

  private rest(at: number, divisions: Division[], room = MOST.parts): Part[][] {
    if (at >= this.key.length) return [[]];
    if (room === 0) return [[this.stretch(at, this.key.length)]];
    const steps = [
      ...divisions.flatMap((division) => this.divided(at, division)),
      ...this.schedule.tables.flatMap((table) => this.inMarks(at, table)),
      ...this.afterColon(at)
    ];
    return (steps.length > 0 ? steps : [this.unexplained(at)])
      .flatMap(([part, next]) =>
        this.rest(part.end, next, room - 1).map((parts) => [part, ...parts])
      )
      .slice(0, MOST.readings);
  }

  private divided(at: number, division: Division): Step[] {
    const { table, stem, within, grounds, then } = division;
    const start = numberKey(stem) + table.lead;
    const fromClass = this.key.slice(this.key.lastIndexOf(':', at - 1) + 1);
    if (!this.key.startsWith(start) || (within && !isBuiltOn(fromClass, within))) return [];
    const [, dash = '', digits = ''] = /^(-?)(\d*)/.exec(this.key.slice(start.length)) ?? [];
    const entry = this.schedule.entryAtStart(table, digits);
    const own = entry && numberKey(entry.notation ?? '');
    if (!own || own !== dash + digitsOf(entry) || start.length + own.length <= at) return [];
    if (!admits(division, { entry, table })) return [];
    const end = start.length + own.length;
    const part = { text: table.lead + entry.notation, concept: entry, table, grounds, end };
    return [[part, divisionsAfter(this.schedule, this.key.slice(0, end), { entry, table }, then)]];
  }

  private inMarks(at: number, table: AuxiliaryTable): Step[] {
    const [open, close] = table.marks ?? [];
    if (!open || !this.key.startsWith(open, at)) return [];
    const digits = /^\d*/.exec(this.key.slice(at + open.length))?.[0] ?? '';
    const entry = close
      ? this.schedule.entry(table, digits)
      : this.schedule.entryAtStart(table, digits);
    const text = entry && marked(entry, table);
    if (!text || !this.key.startsWith(numberKey(text), at)) return [];
    const end = at + numberKey(text).length;
    const next = close
      ? []
      : divisionsAfter(this.schedule, this.key.slice(0, end), { entry, table });
    return [[{ text, concept: entry, table, grounds: { by: 'marks' }, end }, next]];
  }

  private afterColon(at: number): Step[] {
    const other = /^:([A-Z][^:]*)/.exec(this.key.slice(at))?.[1];
    const concept = other && this.schedule.classOf(other);
    if (!concept) return [];
    const before = this.key.slice(0, at + 1);
    const end = before.length + stemOf(concept).length;
    const next = divisionsOf(this.schedule, concept).map((division) => ({
      ...division,
      stem: before + division.stem
    }));
    return [[{ text: `:${concept.notation}`, concept, end }, next]];
  }

  private unexplained(at: number): Step {
    const run = /^(?:\([^)]*\)|<[^>]*>|"[^"]*"|.[\dA-Z]*)/su.exec(this.key.slice(at));
    return [this.stretch(at, at + (run?.[0].length ?? 1)), []];
  }

  private stretch(at: number, end: number): Part {
    const text = cutTo(this.number, end).slice(cutTo(this.number, at).length);
    return { text: text.replace(/^[.+]/, ''), end };
  }
}

type Step = [part: Part, next: Division[]];

/**
 * A reading from a shorter class runs through the longest listed one, whose caption must bear it out:
 * R-34 is R and -34 if R-3 is about methods, and not if the schedule gave R-3 another meaning.
 */
function passes(schedule: Schedule, { parts }: Reading, listed: Concept, whole: boolean): boolean {
  const length = keyOfClass(listed).length;
  const { concept, table, end = 0 } = parts.find((part) => part.end >= length) ?? {};
  // One that ends with the listed class is also read from that class.
  if (!concept || !table || (end === length) !== whole) return false;
  const digits = digitsOf(concept);
  const entry = schedule.entry(table, digits.slice(0, Math.max(0, digits.length - (end - length))));
  return !!entry && speaksOf(listed, entry, table);
}

const unexplainedIn = ({ parts }: Reading): number =>
  parts.reduce((sum, { concept, text }) => sum + (concept ? 0 : text.length), 0);

/** Both tables of eras have a =4. China's goes first where the class or a place is China's. */
function likeliestFirst(schedule: Schedule, host: Concept, readings: Reading[]): Reading[] {
  const isChinese = ({ concept, table }: Part) =>
    table?.kind === 'chinaRegions' ||
    (table?.kind === 'worldRegions' && !!concept && digitsOf(concept) === '2');
  if (readings.length < 2) return readings;
  if (!readings[0].parts.some(isChinese) && !isAboutChina(schedule, host)) return readings;
  const foreign = ({ parts }: Reading) =>
    parts.filter(({ table }) => table?.kind === 'worldEras').length;
  return readings.toSorted((a, b) => foreign(a) - foreign(b));
}

/** A number as its class and its auxiliary parts. Undefined when it starts with no class. */
export function explain(schedule: Schedule, typed: string): Explanation | undefined {
  const number = tidyNumber(typed);
  const host = number.length <= MOST.characters ? schedule.classOf(number) : undefined;
  if (!host) return undefined;
  const reader = new NumberReader(schedule, number);
  const listed = keyOfClass(host) === reader.key;
  const classes = schedule.classesAtStart(number);
  const spans = schedule.spansAround(number).filter(({ entryType }) => entryType !== 'indicative');
  const bases = listed && host.span ? [] : [...new Set([host, ...spans, ...classes])];
  const all = bases.flatMap((base) => {
    if (base === host) return listed ? [] : reader.readingsFrom(base);
    if (host.span) return [];
    return reader.readingsFrom(base).filter((one) => passes(schedule, one, host, listed));
  });
  const least = listed ? 0 : Math.min(...all.map(unexplainedIn));
  const distinct = new Map<string, Reading>();
  for (const reading of all.filter((one) => unexplainedIn(one) === least)) {
    // China's peoples are in the world's table too, and one entry may be reached from two classes.
    const parts = reading.parts.filter(({ end }) => end >= keyOfClass(host).length || host.span);
    const said = parts.map(({ end, concept }) => `${end} ${concept?.labels[0]?.text}`).join();
    if (!distinct.has(said)) distinct.set(said, reading);
  }
  const readings = likeliestFirst(schedule, host, [...distinct.values()]);
  return { number, host, listed, readings, complete: least === 0 };
}
