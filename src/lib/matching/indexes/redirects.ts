import { NotationIndex } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import type { Grams } from '../text/grams.js';
import { pointersOf } from '../text/pointers.js';
import { nameOf, type IndexedConcept } from '../text/wording.js';
import { append, type Lexicon } from './lexicon.js';
import { NONE } from './tree.js';

/** A note of class `from` that sends a subject to class `to`, which may be itself or NONE. */
export interface Redirect {
  from: number;
  to: number;
  sentence: string;
}

/** Where the schedule itself sends subjects and classes, by its notes and its links. */
export class Redirects {
  readonly bySubject = new Map<string, Redirect[]>();
  /** The successors of each discontinued class and the regular classes of each alternative one. */
  readonly preferred = new Map<number, number[]>();

  /** Also gives each class the subjects sent to it as further names. */
  constructor(vocabulary: Vocabulary, classes: Lexicon, grams: Grams) {
    let numbers: NotationIndex | undefined;
    const numbered = (number: string): IndexedConcept | undefined =>
      classes.get((numbers ??= new NotationIndex(vocabulary)).longest(number)?.iri ?? '');
    for (const indexed of classes.concepts) {
      const { concept, id } = indexed;
      const linked = classes.all(concept.successors ?? concept.regular);
      for (const other of linked) if (other !== indexed) append(this.preferred, id, other.id);
      for (const { subject, number, sentence } of pointersOf(concept)) {
        const to = number === undefined ? indexed : numbered(number);
        const name = nameOf(subject, 'note', grams);
        if (name.key) {
          append(this.bySubject, name.key, { from: id, to: to?.id ?? NONE, sentence });
          if (to && !to.names.some(({ key }) => key === name.key)) to.names.push(name);
        } else if (to && to !== indexed && concept.entryType && !linked.length) {
          append(this.preferred, id, to.id);
        }
      }
    }
  }
}
