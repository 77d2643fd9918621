import { greatest } from 'd3-array';
import type { Concept } from '../../core/concept.js';
import { DCTERMS, localName, ONT } from '../../core/namespaces.js';
import { NotationIndex } from '../../core/notation.js';
import type { Relation } from '../../core/relations.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { splitBars, splitClassNumbers } from '../tables/cells.js';

export const CLC = `${ONT}CLC`;

/** The properties that give a term's class numbers (OntoThesaurus 4.5), each with the names of its scheme. */
const SCHEMES: [property: string, RegExp][] = [
  [`${ONT}LCCAS`, /lccas|科图法|科学院图书馆/i],
  [`${DCTERMS}DDC`, /(?<![a-z])ddc|dewey|杜威/i],
  [`${DCTERMS}UDC`, /(?<![a-z])udc|universal decimal|国际十进/i],
  [`${DCTERMS}LCC`, /(?<![a-z])lcc(?!as)|library of congress class|国会图书馆分类/i],
  [CLC, /(?<![a-z])clc|中图法|中国图书馆分类法/i]
];

/** The property for the numbers of a well-known scheme, by a text that has its name. */
export const numberPropertyOf = (name: string): string | undefined =>
  SCHEMES.find(([, pattern]) => pattern.test(name))?.[0];

/** That scheme's code: clc, lccas, ddc, udc or lcc. */
export const schemeNamed = (name: string): string | undefined =>
  localName(numberPropertyOf(name) ?? '').toLowerCase() || undefined;

const valuesOf = (term: Concept, property: string): string[] =>
  (property === CLC ? term.classNumbers : term.otherNumbers?.[property]) ?? [];

/** The property whose numbers are these classes': by the scheme's name, or else by how many of them exist. */
export function numberProperty(terms: Vocabulary, classes: Vocabulary): string {
  const concepts = [...terms.concepts.values()];
  if (!concepts.some(({ otherNumbers }) => otherNumbers)) return CLC;
  const named = numberPropertyOf(`${classes.iri} ${classes.title}`);
  if (named) return named;
  const index = new NotationIndex(classes);
  const shares = SCHEMES.toReversed().map(([property]) => {
    const numbers = concepts.flatMap((term) => valuesOf(term, property));
    return {
      property,
      share: numbers.filter((number) => index.exact(number)).length / (numbers.length || 1)
    };
  });
  const best = greatest(shares, ({ share }) => share);
  return best && best.share > 0.5 ? best.property : CLC;
}

/** A term's numbers, each with what it means. One between bars is a related class (CNKOS 11.1.2). */
export const numbersOf = (
  term: Concept,
  property: string,
  bare: Relation = 'closeMatch'
): [string, Relation][] =>
  valuesOf(term, property).flatMap((cell) => {
    const { plain, barred } = splitBars(cell);
    return [
      ...splitClassNumbers(plain).map((number): [string, Relation] => [number, bare]),
      ...barred
        .flatMap(splitClassNumbers)
        .map((number): [string, Relation] => [number, 'relatedMatch'])
    ];
  });
