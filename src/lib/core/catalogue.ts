import { figure, phrase, type Phrase } from './phrase.js';
import type { Side } from './vocabulary.js';

/** How cataloguers used one source concept. `Key` names a concept: its IRI, or its identity. */
export interface Usage<Key = string> {
  /** The bibliographic records that have it and any target concept. */
  records: number;
  /** Of those, how many have each target concept. */
  together: Map<Key, number>;
}

/** All that is kept of a library's catalogue, by source concept. */
export type CatalogueCounts<Key = string> = Map<Key, Usage<Key>>;

/** What the catalogue says of a doubted mapping, and of the other concept most used with its source. */
export interface UsageOfOutlier {
  records: number;
  mapped: number;
  rival?: { name: Phrase; records: number };
}

export function addUsage<Key>(
  counts: CatalogueCounts<Key>,
  source: Key,
  records: number,
  together: Iterable<readonly [target: Key, records: number]>
): void {
  let usage = counts.get(source);
  if (!usage) counts.set(source, (usage = { records: 0, together: new Map() }));
  usage.records += records;
  for (const [target, count] of together)
    usage.together.set(target, (usage.together.get(target) ?? 0) + count);
}

/** Adds counts that have other keys. A concept that has none is left out. */
export function addRenamed<From, To>(
  counts: CatalogueCounts<To>,
  added: Iterable<[source: From, usage: { records: number; together: Iterable<[From, number]> }]>,
  keyOf: (side: Side, key: From) => To | undefined
): CatalogueCounts<To> {
  for (const [from, { records, together }] of added) {
    const source = keyOf('source', from);
    const renamed = [...together].flatMap(([key, count]) => {
      const target = keyOf('target', key);
      return target === undefined ? [] : [[target, count] as const];
    });
    if (source !== undefined) addUsage(counts, source, records, renamed);
  }
  return counts;
}

export const usedWith = (name: Phrase, together: number, records: number): Phrase =>
  phrase(
    `used with ${name.en} in ${figure(together)} of ${figure(records)} ${records === 1 ? 'record' : 'records'}`,
    `${figure(records)} 条记录中有 ${figure(together)} 条与 ${name.zh} 同用`
  );
