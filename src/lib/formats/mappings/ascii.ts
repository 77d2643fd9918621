import type { Concept } from '../../core/concept.js';
import { namespaceOf } from '../../core/namespaces.js';
import { membershipOf } from '../../core/pairing.js';
import { bySide } from '../../core/vocabulary.js';
import type { Slots, Statement } from '../../core/statement.js';
import { percentDecoded } from '../iri.js';
import type { MappingFile, MappingSet, Sides } from './set.js';
import { SLOTS } from './slots.js';

const encoded = (iri: string): string => iri.replace(/[^\p{ASCII}\p{Cs}]+/gu, encodeURIComponent);

/** Undoes `encoded`, and leaves %20 and the like. */
export const decoded = (iri: string): string =>
  iri.replace(/(?:%[89a-f][\da-f])+/gi, percentDecoded);

const encodedSlots = (slots: Slots): Slots =>
  Object.fromEntries(
    Object.entries(slots).map(([name, values]) => [
      name,
      /entity$|uri/.test(SLOTS.get(name)?.type ?? '') ? values?.map(encoded) : values
    ])
  );

/** The set with all that is not ASCII in its IRIs percent-encoded, as RFC 3987 turns an IRI into a URI. */
export function inAscii(set: MappingSet): MappingSet {
  const sides = bySide((side) => {
    const concepts = Array.from(set[side].concepts.values(), (one): [string, Concept] => [
      encoded(one.iri),
      one
    ]);
    return { ...set[side], iri: encoded(set[side].iri), concepts: new Map(concepts) };
  });
  const statements = set.statements.map(({ slots, ...one }) => ({
    ...one,
    subject: encoded(one.subject),
    object: encoded(one.object),
    ...(slots && { slots: encodedSlots(slots) })
  }));
  return { ...set, ...sides, statements, about: set.about && encodedSlots(set.about) };
}

/** Decodes the IRIs that the vocabularies know only in that form. */
export function fromAscii(file: MappingFile, { source, target, wasKnown }: Sides): MappingFile {
  const sides = [source ?? [], target ?? []].flat();
  if (!file.statements.some(({ subject, object }) => subject.includes('%') || object.includes('%')))
    return file;
  const namespaces = new Set(sides.flatMap((side) => [...membershipOf(side).namespaces]));
  const knows = (iri: string) => sides.some(({ concepts }) => concepts.has(iri)) || wasKnown?.(iri);
  // A dangling end is decoded too, unless the vocabularies encode their own IRIs.
  const writesPlainly = sides.every(({ concepts }) =>
    [...concepts.keys()].every((iri) => decoded(iri) === iri)
  );
  function own(iri: string): string {
    const plain = decoded(iri);
    if (plain === iri || knows(iri)) return iri;
    return knows(plain) || (writesPlainly && namespaces.has(namespaceOf(plain))) ? plain : iri;
  }
  const statements = file.statements.map((one): Statement => ({
    ...one,
    subject: own(one.subject),
    object: own(one.object)
  }));
  return {
    ...file,
    statements,
    labels: new Map([...(file.labels ?? [])].map(([iri, label]) => [own(iri), label]))
  };
}
