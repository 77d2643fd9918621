import { caption, type Concept } from '../concept.js';
import { fold } from '../fold.js';
import { spanEnds } from '../notation.js';
import { ancestors } from '../vocabulary.js';
import {
  digitsOf,
  speaksOf,
  tablesInNote,
  type AuxiliaryTable,
  type TableKind
} from './auxiliary.js';
import { commonKey, keyOfClass, stemOf } from './classes.js';
import type { Schedule, TableEntry } from './schedule.js';
import { cutTo, numberKey } from './writing.js';

/** Why an entry may stand in a number, with the class that shows it. */
export type Grounds =
  | { by: 'marks' }
  | {
      /** By ckos:combineFrom or a note; by the caption of a span or a class; or as listed classes are numbered. */
      by: 'stated' | 'caption' | 'listed';
      concept: Concept;
    };

/** Leave to add a table's digits without its marks. */
export interface Division {
  table: AuxiliaryTable;
  /** What the digits are added to. */
  stem: string;
  /** A span, or a class that names a region itself: the number must stay inside it. */
  within?: Concept;
  /** The entries that the grounds speak for, where they are not all. */
  only?: RegExp;
  grounds: Grounds;
  /** The divisions of its entries in turn. */
  then?: Omit<Division, 'stem'>[];
}

export const admits = ({ table, only }: Division, next: TableEntry): boolean =>
  table.iri === next.table.iri && (only?.test(digitsOf(next.entry)) ?? true);

const PLACES: (TableKind | undefined)[] = ['worldRegions', 'chinaRegions'];
const WITNESSES = 2;
/** The world, China, and the continents with their countries; no seas, zones or blocs. */
const COUNTRIES = /^(?:1$|[2-7])/;

function statedTables(schedule: Schedule, concept: Concept) {
  const noted = (concept.notes ?? []).flatMap(({ text }) => tablesInNote(text, schedule.tables));
  // A table that was printed under its class is named after it (CNKOS 4.5).
  const ownName = `${concept.notation?.replace('/', '-')}Auxi`;
  const tables = schedule.tables.filter(
    (table) =>
      table.kind !== 'general' &&
      (concept.combineFrom?.includes(table.iri) ||
        table.title === ownName ||
        noted.some((one) => one.table === table))
  );
  const isLater = (table: AuxiliaryTable) => noted.find((one) => one.table === table)?.later;
  return { first: tables.filter((table) => !isLater(table)), later: tables.filter(isLater) };
}

const statedBy = (concept: Concept, tables: AuxiliaryTable[]) =>
  tables.map((table) => ({ table, grounds: { by: 'stated' as const, concept } }));

export const isAboutChina = ({ vocabulary }: Schedule, concept: Concept): boolean =>
  [concept, ...ancestors(vocabulary, concept.iri)].some((one) =>
    fold(caption(one)).includes('中国')
  );

/** The table that a span stands for, by its caption: 各国文学 is one class for each country. */
function kindOfSpan(schedule: Schedule, span: Concept): TableKind | undefined {
  const text = fold(caption(span));
  if (/各国/.test(text)) return 'worldRegions';
  if (/各省|地方/.test(text)) return 'chinaRegions';
  const ofChina = isAboutChina(schedule, span);
  if (/各时[代期]|[各历]代/.test(text)) return ofChina ? 'chinaEras' : undefined;
  if (/各民族/.test(text)) return ofChina ? 'chinaPeoples' : undefined;
  if (!/地区|区域/.test(text)) return undefined;
  // Both tables have a 1 to 7, but only the world's is used from 2 or 3 on.
  const range = spanEnds(span.notation ?? '')
    ?.map((end) => numberKey(end).slice(commonKey(span).length))
    .join('/');
  if (range === '2/7' || range === '3/7') return 'worldRegions';
  if (range !== '1/7') return undefined;
  return ofChina ? 'chinaRegions' : 'worldRegions';
}

/** In K3 亚洲史 and B31/39 亚洲各国哲学 the 3 is Asia's, so Japan's 313 takes its place. */
function placeIn(schedule: Schedule, concept: Concept, table: AuxiliaryTable) {
  const key = stemOf(concept);
  const number = concept.notation ?? '';
  const digits = PLACES.includes(table.kind) ? (/\d*$/.exec(key)?.[0] ?? '') : '';
  for (let length = digits.length; length > 0; length--) {
    const entry = schedule.entry(table, digits.slice(-length));
    if (entry && speaksOf(concept, entry, table))
      return { stem: cutTo(number, key.length - length), within: concept };
  }
  return { stem: cutTo(number, key.length), within: concept.span && concept };
}

function ofSpan(schedule: Schedule, span: Concept): Division[] {
  if (span.entryType === 'indicative') return [];
  const { first, later } = statedTables(schedule, span);
  const kind = kindOfSpan(schedule, span);
  // Beside 各国, a table of the span's own divides each country.
  const own = first.filter((table) => table.kind ?? !kind);
  const then = statedBy(span, [...later, ...first.filter((table) => !own.includes(table))]);
  const grounds: Grounds = { by: 'caption', concept: span };
  const found = own.length
    ? statedBy(span, own)
    : schedule.ofKind(kind).map((table) => ({ table, grounds }));
  return found.map((one) => ({ ...one, ...placeIn(schedule, span, one.table), then }));
}

/** Whether a listed class is the stem and an entry of this table, by its number and its caption. */
function isWitness(schedule: Schedule, concept: Concept, stem: string, table: AuxiliaryTable) {
  const key = keyOfClass(concept);
  const entry = key.startsWith(stem) && schedule.entry(table, key.slice(stem.length));
  return !!entry && speaksOf(concept, entry, table);
}

function byChildren(schedule: Schedule, concept: Concept): Division[] {
  const children = schedule.children(concept);
  return schedule.tables.flatMap((table): Division | [] => {
    if (!PLACES.includes(table.kind) || children.length < WITNESSES) return [];
    const place = placeIn(schedule, concept, table);
    const stem = numberKey(place.stem);
    const witnesses = children.filter((child) => isWitness(schedule, child, stem, table));
    // Most classes have a 1 世界 and a 2 中国, whatever they go on with.
    const telling = witnesses.filter((child) => keyOfClass(child).length > stem.length + 1);
    if (witnesses.length < WITNESSES || telling.length === 0) return [];
    return { table, ...place, only: COUNTRIES, grounds: { by: 'listed', concept: telling[0] } };
  });
}

/** F127 地方经济 is one class for each province. 地方自治法 and 地方行政 are topics. */
function byProvince(schedule: Schedule, concept: Concept): Division[] {
  const isLocal = /^地方(?!.*(?:自治|行政|武装))/.test(fold(caption(concept)));
  if (!isLocal || concept.narrower?.length || !isAboutChina(schedule, concept)) return [];
  const stem = concept.notation ?? '';
  return schedule
    .ofKind('chinaRegions')
    .map((table) => ({ table, stem, grounds: { by: 'caption', concept } }));
}

/** The divisions of the spans that go on from a class's number, as F279.3/.7 does from F279. */
export const divisionsOfSpansUnder = (schedule: Schedule, concept: Concept): Division[] =>
  schedule
    .children(concept)
    .flatMap((child) => (child.span ? ofSpan(schedule, child) : []))
    .filter(({ stem }) => numberKey(stem) === keyOfClass(concept));

/** Where 3 to 7 are the countries, and 1 is the world or 2 is China, the other is too. */
const besideCountries = (schedule: Schedule, concept: Concept): Division[] =>
  divisionsOfSpansUnder(schedule, concept)
    .filter(
      ({ table }) =>
        table.kind === 'worldRegions' &&
        schedule
          .children(concept)
          .some((child) => isWitness(schedule, child, keyOfClass(concept), table))
    )
    .map(({ table, stem, within = concept }) => ({
      table,
      stem,
      only: /^[12]$/,
      grounds: { by: 'listed', concept: within }
    }));

/** The tables whose digits may follow this class's number, or that its span stands for. */
export function divisionsOf(schedule: Schedule, concept: Concept): Division[] {
  if (concept.span) return ofSpan(schedule, concept);
  // CNKOS 12.4: the note of an indicative class holds for every class that it covers.
  const notes = schedule
    .spansAround(concept.notation ?? '')
    .filter(({ entryType }) => entryType === 'indicative');
  const stated = [concept, ...notes].flatMap((one) => {
    const { first, later } = statedTables(schedule, one);
    return statedBy(one, first).map((division) => ({
      ...division,
      ...placeIn(schedule, concept, division.table),
      then: statedBy(one, later)
    }));
  });
  if (stated.length > 0) return stated;
  const subdivision = subdivisionIn(schedule, concept);
  return [
    ...besideCountries(schedule, concept),
    ...byChildren(schedule, concept),
    ...byProvince(schedule, concept),
    ...(subdivision ? divisionsAfter(schedule, concept.notation ?? '', subdivision) : [])
  ];
}

/** The general subdivision that a listed class ends with, if its caption bears that out. */
function subdivisionIn(schedule: Schedule, concept: Concept): TableEntry | undefined {
  const [table] = schedule.ofKind('general');
  const digits = /-(\d+)$/.exec(keyOfClass(concept))?.[1];
  const entry = table && digits && schedule.entry(table, digits);
  return entry && speaksOf(concept, entry, table) ? { entry, table } : undefined;
}

/** A general subdivision that most listed classes divide by regions is divided so everywhere. */
function byAnalogy(schedule: Schedule, { entry }: TableEntry): Omit<Division, 'stem'>[] {
  const listed = schedule.dividing(`-${digitsOf(entry)}`);
  return schedule.ofKind('worldRegions').flatMap((table) => {
    const witnesses = listed.filter((one) =>
      one.span
        ? kindOfSpan(schedule, one) === table.kind
        : isWitness(schedule, one, keyOfClass(one).slice(0, -1), table)
    );
    const concept = witnesses.find(({ span }) => span);
    return concept && witnesses.length >= WITNESSES && witnesses.length > listed.length / 2
      ? { table, only: COUNTRIES, grounds: { by: 'listed' as const, concept } }
      : [];
  });
}

/** The tables whose digits may follow a number that ends with this entry. */
export function divisionsAfter(
  schedule: Schedule,
  stem: string,
  last: TableEntry,
  then: Division['then'] = []
): Division[] {
  const { entry, table } = last;
  const stated = statedBy(entry, statedTables(schedule, entry).first);
  const isChina = table.kind === 'worldRegions' && digitsOf(entry) === '2';
  const found = [
    ...(stated.length === 0 && table.kind === 'general' ? byAnalogy(schedule, last) : stated),
    // After an entry that has narrower ones, the CLC may put a 0, which these rules do not know.
    ...then.filter((next) => (next.table.kind?.startsWith('china') ? isChina : !entry.narrower))
  ];
  return found.map((division) => ({ ...division, stem }));
}
