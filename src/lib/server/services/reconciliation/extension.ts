import { caption, type Concept } from '../../../core/concept.js';
import { phrase, type Language, type Phrase } from '../../../core/phrase.js';
import { iriFor } from '../../../formats/mappings/set.js';
import { identified } from '../identifiers.js';
import type { View } from '../../queries/cards.js';
import { entityOf } from './lookup.js';

type Cell = { str: string } | { id: string; name: string };

const texts = (...values: (string | undefined)[]): Cell[] =>
  values.flatMap((str) => (str ? [{ str }] : []));

/** The columns that can be added to a reconciled one. */
const PROPERTIES = {
  notation: { name: phrase('Class number', '分类号'), of: ({ notation }) => texts(notation) },
  caption: {
    name: phrase('Caption', '类名'),
    of: (concept, { cards }) => texts(caption(concept, cards.language))
  },
  iri: { name: phrase('IRI', 'IRI'), of: ({ iri }) => texts(iriFor(iri)) },
  broader: {
    name: phrase('Broader class', '上位类'),
    of: ({ broader = [] }, view) =>
      broader.map((iri) => entityOf(view, iri)).map(({ id, name }) => ({ id, name }))
  },
  terms: {
    name: phrase('Mapped terms', '对应主题词'),
    of: ({ iri }, { state: { alignment }, cards }) =>
      alignment
        .mappingsOf('target', iri)
        .map(({ source }) => ({ str: alignment.nameOf(source, cards.language) }))
  }
} satisfies Record<string, { name: Phrase; of: (concept: Concept, view: View) => Cell[] }>;

type PropertyId = keyof typeof PROPERTIES;
export const PROPERTY_IDS = Object.keys(PROPERTIES) as PropertyId[];

export const propertiesIn = (language: Language, ids = PROPERTY_IDS) =>
  ids.map((id) => ({ id, name: PROPERTIES[id].name[language] }));

export function extension(
  view: View,
  { ids, properties }: { ids: string[]; properties: PropertyId[] }
) {
  const row = (concept?: Concept) =>
    Object.fromEntries(
      properties.map((id) => [id, concept ? PROPERTIES[id].of(concept, view) : []])
    );

  return {
    meta: propertiesIn(view.cards.language, properties),
    rows: Object.fromEntries(ids.map((id) => [id, row(identified(view.state, 'target', id))]))
  };
}
