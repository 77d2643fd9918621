import { PREFIXES, XSD } from '../../core/namespaces.js';
import type { Slots } from '../../core/statement.js';
import { isLiteral, literal, parseLiteral, type Term } from '../../core/term.js';
import { legalIri, looksLikeIri } from '../iri.js';
import { SSSOM } from './set.js';
import { SLOTS, type Slot } from './slots.js';

// How SSSOM/RDF writes the values of slots.

const ENTITY_TYPES = new Map(
  [
    ...['Class', 'ObjectProperty', 'DataProperty', 'AnnotationProperty', 'NamedIndividual'].map(
      (name) => ['owl', name]
    ),
    ...['Resource', 'Class', 'Literal', 'Datatype'].map((name) => ['rdfs', name]),
    ['skos', 'Concept'],
    ['rdf', 'Property']
  ].map(([prefix, name]) => [
    prefix + name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    PREFIXES[prefix as keyof typeof PREFIXES] + name
  ])
).set('composed entity expression', `${SSSOM}ComposedEntityExpression`);
const TYPE_NAMES = new Map([...ENTITY_TYPES].map(([name, iri]) => [iri, name]));

export const SLOT_NAMES = new Map([...SLOTS].map(([name, { property }]) => [property, name]));

function termOf({ type }: Slot, value: string): Term {
  if (type === 'date') return literal(value, '', `${XSD}date`);
  if (type === 'number') return literal(value, '', `${XSD}double`);
  if (type === 'entityType') return ENTITY_TYPES.get(value) ?? literal(value);
  return type !== 'text' && looksLikeIri(value) ? legalIri(value) : literal(value);
}

export const valueOf = (term: Term): string =>
  isLiteral(term) ? parseLiteral(term).text : (TYPE_NAMES.get(term) ?? term);

/** The properties and values of those slots that SSSOM knows and that pass. */
export const slotTerms = (slots: Slots, test: (name: string) => boolean): [Term, Term][] =>
  Object.entries(slots).flatMap(([name, values = []]) => {
    const slot = SLOTS.get(name);
    return slot && test(name)
      ? values.map((value): [Term, Term] => [slot.property, termOf(slot, value)])
      : [];
  });
