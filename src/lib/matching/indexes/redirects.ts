import { NotationIndex } from '../../core/notation.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { pointersOf } from '../text/pointers.js';
import { keyOf, plain, type IndexedConcept } from '../text/wording.js';
import { append, type Lexicon } from './lexicon.js';
import { NONE } from './tree.js';

/** A note of class `from` that sends a subject to class `to`, which may be itself or NONE. */
export interface Redirect {
  from: number;
  to: number;
  sentence: string;
}

/** Where the schedule itself sends subjects and classes, by its notes and its links. */
export interface Redirects {
  bySubject: Map<string, Redirect[]>;
  /** The successors of each discontinued class and the regular classes of each alternative one. */
  preferred: Map<number, number[]>;
}

/** Also gives each class the subjects sent to it as further names. */
export function redirectsOf(vocabulary: Vocabulary, classes: Lexicon): Redirects {
  const { bySubject, preferred }: Redirects = { bySubject: new Map(), preferred: new Map() };
  let numbers: NotationIndex | undefined;
  const numbered = (number: string): IndexedConcept | undefined =>
    classes.get((numbers ??= new NotationIndex(vocabulary)).longest(number)?.iri ?? '');
  for (const indexed of classes.whole()) {
    const { concept, id } = indexed;
    const linked = classes.all(concept.successors ?? concept.regular);
    for (const other of linked) if (other !== indexed) append(preferred, id, other.id);
    for (const { subject, number, sentence } of pointersOf(concept)) {
      const to = number === undefined ? indexed : numbered(number);
      const key = keyOf(plain(subject));
      if (key) {
        append(bySubject, key, { from: id, to: to?.id ?? NONE, sentence });
        if (to && !to.names.some((name) => name.key === key)) classes.addName(to, subject, 'note');
      } else if (to && to !== indexed && concept.entryType && !linked.length) {
        append(preferred, id, to.id);
      }
    }
  }
  return { bySubject, preferred };
}
