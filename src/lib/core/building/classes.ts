import type { Concept } from '../concept.js';
import { NotationIndex, spanEnds } from '../notation.js';
import { lookUp, type ConceptIndex, type Vocabulary } from '../vocabulary.js';
import { isBuiltOn, numberKey } from './writing.js';

export const keyOfClass = ({ notation = '' }: Concept): string => numberKey(notation);

/** The key that both ends of a span start with (ckos:notationCommon). */
export function commonKey({ notation = '' }: Concept): string {
  const [begin = '', end = ''] = spanEnds(notation)?.map(numberKey) ?? [];
  let length = 0;
  while (length < begin.length && begin[length] === end[length]) length++;
  return begin.slice(0, length);
}

/** The key that further digits are added to. */
export const stemOf = (concept: Concept): string =>
  concept.span ? commonKey(concept) : keyOfClass(concept);

export const BY_SPAN: ConceptIndex = {
  name: 'span',
  keysOf: (concept) => (concept.span && !concept.scheme ? [commonKey(concept)] : [])
};

export const startsOf = (key: string): string[] =>
  Array.from(key, (_, dropped) => key.slice(0, key.length - dropped));

/** Finds the classes that a number falls under. It needs no dictionary, so a check can use it. */
export class ClassIndex {
  private readonly numbers: NotationIndex;
  private readonly spans: (key: string) => Concept[];

  constructor(readonly vocabulary: Vocabulary) {
    this.numbers = new NotationIndex(vocabulary);
    this.spans = lookUp(vocabulary, BY_SPAN);
  }

  listed(number: string): Concept | undefined {
    const found = this.numbers.exact(number);
    return found?.scheme ? undefined : found;
  }

  /** The listed classes that a number starts with, longest first. */
  classesAtStart(number: string): Concept[] {
    return startsOf(numberKey(number))
      .flatMap((start) => this.listed(start) ?? [])
      .filter((concept) => !concept.span && isBuiltOn(number, concept));
  }

  /** The spans that a number lies in, narrowest first. */
  spansAround(number: string): Concept[] {
    return startsOf(numberKey(number))
      .flatMap(this.spans)
      .filter((span) => isBuiltOn(number, span));
  }

  /** The class that exists for a number (CNKOS 11.5). An indicative span is a note, and no class. */
  classOf(number: string): Concept | undefined {
    const [longest] = this.classesAtStart(number);
    const span = this.spansAround(number).find(({ entryType }) => entryType !== 'indicative');
    const isNearer = span && (!longest || commonKey(span).length >= keyOfClass(longest).length);
    return this.listed(number) ?? (isNearer ? span : longest);
  }
}
