import { createHash } from 'node:crypto';
import { directionFinder } from '../../core/pairing.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { excerpt } from '../summary.js';
import { SSSOM, type MappingFile, type MappingSet, type Sides } from './set.js';
import { COLUMN } from './slots.js';

export const NO_LICENCE = `${SSSOM}license/unspecified`;
const DEFAULT_ID = 'urn:duizhao:mappings:';

export const VERSION_SLOTS: Record<Side, string> = {
  source: 'subject_source_version',
  target: 'object_source_version'
};
export const isVersionSlot = (name: string): boolean => name.endsWith('_source_version');

/** With the identifier and licence that SSSOM requires. The same two schemes always give the same identifier. */
export const completed = ({ source, target, about }: MappingSet): Slots => ({
  mapping_set_id: [
    DEFAULT_ID +
      createHash('sha256').update(`${source.iri} ${target.iri}`).digest('hex').slice(0, 16)
  ],
  license: [NO_LICENCE],
  ...slotsWhere(about, () => true)
});

/** Undoes `completed`. */
export const withoutDefaults = (about: Slots | undefined): Slots | undefined =>
  slotsWhere(
    about,
    (name) => !about?.[name]?.some((value) => value === NO_LICENCE || value.startsWith(DEFAULT_ID))
  );

/** Of several files, the first that has a slot gives it. Creators and prefixes add up. */
export function merged(abouts: (Slots | undefined)[]): Slots {
  const all: Record<string, readonly string[]> = {};
  for (const [name, values = []] of abouts.flatMap((about) => Object.entries(about ?? {})))
    all[name] = /^creator_|^curie_map$|^extension_definitions$/.test(name)
      ? [...new Set([...(all[name] ?? []), ...values])]
      : (all[name] ?? values);
  return all;
}

/** The prefixes of the set that start a value of text, which may then be a CURIE. */
export function prefixesInText({ about, statements }: MappingSet): Set<string> {
  const given = new Set(about?.curie_map?.map((entry) => entry.split(' ')[0]));
  const found = new Set<string>();
  for (const { slots } of given.size > 0 ? statements : [])
    for (const value of Object.values(slots ?? {}).flat()) {
      const prefix = /^([^:\s]+):(?!\/\/)/.exec(value ?? '')?.[1] ?? '';
      if (given.has(prefix)) found.add(prefix);
    }
  return found;
}

/** Names what a format cannot say of the set. */
export function lossOfAbout(
  set: MappingSet,
  holds: (slot: string) => boolean = () => false
): Phrase[] {
  const matters = (name: string): boolean => name !== 'curie_map' || prefixesInText(set).size > 0;
  const lost = Object.keys(slotsWhere(set.about, (name) => !holds(name) && matters(name)) ?? {});
  const names = excerpt(lost.map((name) => name.replace(COLUMN, '')).join(', '), 400);
  return names
    ? [
        phrase(
          `this format cannot hold these details of the set: ${names}`,
          `此格式无法容纳映射集的这些信息：${names}`
        )
      ]
    : [];
}

/** For each statement between the two sides: which of its slots holds each side's version. */
function versionSlots(
  sides: Record<Side, MappingSet['source']>
): (statement: Statement) => Record<Side, string> | undefined {
  const directionOf = directionFinder(sides);
  const backward = { source: VERSION_SLOTS.target, target: VERSION_SLOTS.source };
  return ({ subject, object, elsewhere }) => {
    const direction = !elsewhere && directionOf(subject, object);
    return direction ? (direction === 'forward' ? VERSION_SLOTS : backward) : undefined;
  };
}

/** The set's statements, each with the versions that the set gives its two vocabularies, or `bare` of those. Another version stays. */
export function withVersions(set: MappingSet, bare = false): Statement[] {
  const given = SIDES.filter((side) => set.about?.[VERSION_SLOTS[side]]?.length);
  if (given.length === 0) return set.statements;
  const slotsIn = versionSlots(set);
  return set.statements.map((statement) => {
    const names = slotsIn(statement);
    if (!names || (bare && !statement.slots)) return statement;
    const { slots: own, ...rest } = statement;
    const versions = given.map((side) => {
      const [ofSet, ofRecord] = [set.about?.[VERSION_SLOTS[side]], own?.[names[side]]];
      const isShared = !ofRecord || ofRecord[0] === ofSet?.[0];
      return [names[side], isShared ? (bare ? [] : ofSet) : ofRecord];
    });
    const slots = slotsWhere({ ...own, ...Object.fromEntries(versions) }, () => true);
    return slots ? { ...rest, slots } : rest;
  });
}

/** Where all records that give a vocabulary's version agree, that version becomes the set's. */
export function withSharedVersions(file: MappingFile, { source, target }: Sides): MappingFile {
  const versioned = file.statements.filter(
    ({ slots }) => slots?.subject_source_version ?? slots?.object_source_version
  );
  if (!source || !target || versioned.length === 0) return file;
  const slotsIn = versionSlots({ source, target });
  const about = { ...file.about };
  for (const side of SIDES) {
    const versions = new Set(
      versioned.flatMap((one) => one.slots?.[slotsIn(one)?.[side] ?? ''] ?? [])
    );
    if (versions.size === 1) about[VERSION_SLOTS[side]] = [...versions];
  }
  return { ...file, about, statements: withVersions({ ...file, about, source, target }, true) };
}
