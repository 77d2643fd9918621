import { displayName } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { meaning } from '../../core/relations.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { nameInIri } from '../iri.js';
import { excerpt } from '../summary.js';
import type { MappingFile, Sides } from './set.js';

/** A mapping read aloud, by which a person sees whether it was understood the right way round. */
export function sentenceOf(
  { subject, relation, object, negated }: Statement,
  { labels }: Pick<MappingFile, 'labels'>,
  { source, target }: Sides
): Phrase {
  const named = (iri: string): string => {
    const concept = source?.concepts.get(iri) ?? target?.concepts.get(iri);
    return `“${excerpt(concept ? displayName(concept) : (labels?.get(iri) ?? nameInIri(iri)), 60)}”`;
  };
  if (subject === NO_MATCH || object === NO_MATCH) {
    const name = named(subject === NO_MATCH ? object : subject);
    return phrase(`${name} has no match`, `${name} 无对应`);
  }
  const { en, zh } = meaning(named(subject), relation, named(object));
  return negated ? phrase(`rejected: ${en}`, `已否决：${zh}`) : phrase(en, zh);
}
