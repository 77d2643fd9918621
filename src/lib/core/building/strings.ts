import { caption, type Concept } from '../concept.js';
import { fold } from '../fold.js';
import { BY_NAME, nameKey } from '../names.js';
import { ancestors, lookUp, type Vocabulary } from '../vocabulary.js';
import { captionText, digitsOf, entryNames, speaksOf } from './auxiliary.js';
import { build, type Built } from './build.js';
import type { Schedule, TableEntry } from './schedule.js';

const MOST_PARTS = 3;

/** The terms of a string, which the CCT joins in several ways (CNKOS 12.2.5). */
export function partsOfString(term: Concept, { concepts }: Vocabulary): string[] {
  const named = caption(term)
    .split(/(?<=[\p{sc=Han})）》]) ?[-+\u2010-\u2015－]+ ?|\\|--/u)
    .map((part) => part.trim())
    .filter(Boolean);
  // ckos:coordinationOf has no order, so the label goes first.
  if (named.length > 1) return named;
  return (term.parts ?? []).flatMap((iri) => concepts.get(iri) ?? []).map((part) => caption(part));
}

const orders = <T>(items: T[]): T[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((first, at) => orders(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));

export interface StringNumber extends Built {
  /** The parts of the string that the number adds, as entries. */
  entries: TableEntry[];
}

// History, surveys, bodies and forms of publication. 考核 or 政策 is more often a topic of its own.
const PLAIN_SUBDIVISIONS = /^(?:09|1$|2|4[2349]|5|6)/;

/** 上海 lies in 中国 and 日本 in 亚洲, so a number needs only the narrower place. */
function liesIn(inner: TableEntry, outer: TableEntry): boolean {
  if (!outer.table.kind?.endsWith('Regions')) return false;
  if (inner.table.kind === 'chinaRegions' && outer.table.kind === 'worldRegions')
    return digitsOf(outer.entry) === '2';
  const [own, wider] = [digitsOf(inner.entry), digitsOf(outer.entry)];
  return inner.table === outer.table && own !== wider && own.startsWith(wider);
}

/** The entries that the later parts of a string name, where the class does not say as much itself. */
export function entriesOfString(
  schedule: Schedule,
  parts: string[],
  concept: Concept
): TableEntry[] {
  const said = [concept, ...ancestors(schedule.vocabulary, concept.iri)].map(captionText);
  const ofChina = [...said, ...parts.map(fold)].some((text) => text.includes('中国'));
  const applies = ({ entry, table: { kind } }: TableEntry): boolean => {
    if (kind === 'general')
      return PLAIN_SUBDIVISIONS.test(digitsOf(entry)) && !concept.notation?.includes('-');
    // 环境 and 人员 are topics too, and China's 近代 is not the world's.
    return kind !== 'common' && !(kind === 'worldEras' && ofChina);
  };
  const isSaid = ({ entry, table }: TableEntry): boolean =>
    table.kind === 'general'
      ? speaksOf(concept, entry, table)
      : entryNames(entry).some((name) => said.some((text) => text.includes(name)));
  const entries = parts.slice(1).flatMap((part) => {
    const named = schedule.entriesNamed(part).filter(applies);
    const captions = new Set(named.map(({ entry }) => caption(entry)));
    // Two entries of one name are for a person to choose between.
    return captions.size === 1 && !named.some(isSaid) ? named[named.length - 1] : [];
  });
  // A number takes one general subdivision.
  const general = entries.findLast(({ table }) => table.kind === 'general');
  return entries
    .filter((one) => one.table.kind !== 'general' || one === general)
    .filter((one) => !entries.some((other) => liesIn(other, one)));
}

/** The number for a string under a class. None where the schedule has a class of its own for it. */
export function numberForString(
  schedule: Schedule,
  parts: string[],
  concept: Concept,
  named = entriesOfString(schedule, parts, concept)
): StringNumber | undefined {
  const { notation, scheme, entryType } = concept;
  if (!notation || scheme || (entryType && entryType !== 'cross')) return undefined;
  if (named.length === 0 || named.length > MOST_PARTS) return undefined;
  const tried = orders(named).map((entries) => ({ entries, ...build(schedule, concept, entries) }));
  const [best] = tried
    .filter(({ numbers }) => numbers.length > 0)
    .sort((a, b) => a.numbers[0].inMarks - b.numbers[0].inMarks);
  if (!best || best.provided.length > 0 || best.taken.length > 0) return undefined;
  const [{ inMarks }] = best.numbers;
  // A class is about the whole world unless it says otherwise, so nobody adds (1).
  const isWorld = ({ entry, table }: TableEntry) =>
    table.kind === 'worldRegions' && digitsOf(entry) === '1';
  if (inMarks > 0 && named.some(isWorld))
    return numberForString(
      schedule,
      parts,
      concept,
      named.filter((one) => !isWorld(one))
    );
  return { ...best.numbers[0], entries: best.entries };
}

/**
 * The classes to try for a string that has none: those that mean the same as its first term. Only a
 * class that is divided by the second term's table will do, or 信贷-中国 would get F830.5(2) for F832.4.
 */
export function classesByFirstTerm(
  schedule: Schedule,
  parts: string[],
  mapped: Concept[]
): Concept[] {
  if (parts.length !== 2) return [];
  const named = lookUp(schedule.vocabulary, BY_NAME)(nameKey(parts[0]));
  const classes = new Map(
    [...mapped, ...(named.length === 1 ? named : [])].map((one) => [one.iri, one])
  );
  return [...classes.values()].filter(
    (one) => numberForString(schedule, parts, one)?.inMarks === 0
  );
}
