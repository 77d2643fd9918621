import type { Concept } from '../../core/concept.js';
import { namespaceOf } from '../../core/namespaces.js';
import { isBlank } from '../../core/term.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { conceptFor } from '../../formats/mappings/set.js';

const spaces = new WeakMap<Vocabulary, string>();

/** The namespace that most of the concepts are in. */
export function identifierSpace(vocabulary: Vocabulary): string {
  let space = spaces.get(vocabulary);
  if (space !== undefined) return space;
  const counts = new Map<string, number>();
  for (const iri of vocabulary.concepts.keys()) {
    if (!isBlank(iri)) counts.set(namespaceOf(iri), (counts.get(namespaceOf(iri)) ?? 0) + 1);
  }
  space = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? vocabulary.iri;
  spaces.set(vocabulary, space);
  return space;
}

/** The IRI without that namespace. OpenRefine puts it into addresses with any `#` unescaped. */
export function identifierOf(vocabulary: Vocabulary, iri: string): string {
  const space = identifierSpace(vocabulary);
  const short = iri.startsWith(space) ? iri.slice(space.length) : '';
  return (short || iri).replace('#', '%23');
}

/** The concept with this identifier or IRI. */
export function identified(vocabulary: Vocabulary, id: string): Concept | undefined {
  const space = identifierSpace(vocabulary);
  return [id, id.replace('%23', '#')]
    .flatMap((form) => [space + form, conceptFor(form), form])
    .map((iri) => vocabulary.concepts.get(iri))
    .find(Boolean);
}
