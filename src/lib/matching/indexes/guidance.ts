import { NotationIndex } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import type { Grams } from '../text/grams.js';
import { pointersOf } from '../text/pointers.js';
import { nameOf, type Entry } from '../text/wording.js';
import { append, type Lexicon } from './lexicon.js';
import { NONE } from './tree.js';

/** A note of class `from` that sends a subject to class `to`, which may be itself or NONE. */
export interface Direction {
  from: number;
  to: number;
  sentence: string;
}

/** Where the schedule itself sends subjects and classes, by its notes and its links. */
export class Guidance {
  readonly bySubject = new Map<string, Direction[]>();
  /** The successors of each discontinued class and the regular classes of each alternative one. */
  readonly preferred = new Map<number, number[]>();

  /** Also gives each class the subjects sent to it as further names. */
  constructor(vocabulary: Vocabulary, classes: Lexicon, grams: Grams) {
    let numbers: NotationIndex | undefined;
    const numbered = (number: string): Entry | undefined =>
      classes.get((numbers ??= new NotationIndex(vocabulary)).longest(number)?.iri ?? '');
    for (const entry of classes.entries) {
      const { concept, id } = entry;
      const linked = classes.all(concept.successors ?? concept.regular);
      for (const other of linked) if (other !== entry) append(this.preferred, id, other.id);
      for (const { subject, number, sentence } of pointersOf(concept)) {
        const to = number === undefined ? entry : numbered(number);
        const name = nameOf(subject, 'note', grams);
        if (name.key) {
          append(this.bySubject, name.key, { from: id, to: to?.id ?? NONE, sentence });
          if (to && !to.names.some(({ key }) => key === name.key)) to.names.push(name);
        } else if (to && to !== entry && concept.entryType && !linked.length) {
          append(this.preferred, id, to.id);
        }
      }
    }
  }
}
