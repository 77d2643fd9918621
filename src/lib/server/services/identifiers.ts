import type { Concept } from '../../core/concept.js';
import type { Side } from '../../core/vocabulary.js';
import { conceptFor } from '../../formats/mappings/set.js';
import type { Snapshot } from '../tables/snapshot.js';

/** A class's IRI without the usual namespace. OpenRefine puts it into addresses with any `#` unescaped. */
export function identifierOf({ about }: Snapshot, iri: string): string {
  const { namespace } = about.target;
  const short = iri.startsWith(namespace) ? iri.slice(namespace.length) : '';
  return (short || iri).replace('#', '%23');
}

/** The concept with this identifier or IRI. */
export function identified(
  { about, alignment }: Snapshot,
  side: Side,
  id: string
): Concept | undefined {
  return [id, id.replace('%23', '#')]
    .flatMap((form) => [about[side].namespace + form, conceptFor(form), form])
    .map((iri) => alignment.concept(side, iri))
    .find(Boolean);
}
