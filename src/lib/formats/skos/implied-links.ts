import { tablesInNote } from '../../core/building/index.js';
import type { Concept } from '../../core/concept.js';
import { CKOS, SKOS } from '../../core/namespaces.js';
import { isWithinSpan, NotationIndex, notationKey, spanEnds } from '../../core/notation.js';
import { literal, type Triple } from '../../core/term.js';
import { ancestors, type Vocabulary } from '../../core/vocabulary.js';
import { byCodeUnit } from '../output/written.js';

const NUMBER = String.raw`[\[{]?[A-Z]{1,2}(?![A-Za-z])(?:[-.+/]*\d)*[\]}]?`;
const QUOTE = `[\\s"“”'‘’]*`;
// A list of classes, each perhaps followed by its caption: `E11 战役指挥,F11 战斗指挥`.
const LIST = `${QUOTE}(${NUMBER}(?:[^,、;。入见仿]{0,30}[,、和或及]${QUOTE}${NUMBER}){0,30})`;

// CNKOS 10.2. Each rule takes its words out of the note, so the plain 入 comes last.
const RULES: [RegExp, property: string][] = [
  [new RegExp(`宜入${LIST}`, 'g'), `${CKOS}altClassEntryOf`],
  [new RegExp(`改入${LIST}`, 'g'), `${CKOS}useClassEntry`],
  [new RegExp(`见${QUOTE}(${NUMBER})[^。;,]{0,20}?注`, 'g'), `${CKOS}referenceClassEntry`],
  [new RegExp(`仿${QUOTE}(${NUMBER})[^。;]{0,20}?分`, 'g'), `${CKOS}imitateClassEntry`],
  [new RegExp(`与${QUOTE}(${NUMBER})[^。;]{0,30}?交叉`, 'g'), `${CKOS}crossClassEntry`],
  [new RegExp(`(?:参见|入)${LIST}`, 'g'), `${SKOS}related`]
];

/** Whether one concept lies above the other, where skos:related is not allowed (S27). */
export function isInLine(vocabulary: Vocabulary, a: string, b: string): boolean {
  const isAbove = (upper: string, lower: string): boolean =>
    ancestors(vocabulary, lower).some(({ iri }) => iri === upper);
  return a === b || isAbove(a, b) || isAbove(b, a);
}

function* noteLinks(vocabulary: Vocabulary, onMissing: (text: string) => void): Generator<Triple> {
  const index = new NotationIndex(vocabulary);
  const tables = Object.entries(vocabulary.subSchemes).map(([iri, title]) => ({ iri, title }));
  for (const { iri, notes, notation, entryType } of vocabulary.concepts.values()) {
    for (const note of notation ? (notes ?? []) : []) {
      let text = note.text.replace(/[①-⑳]/g, '').normalize('NFKC');
      for (const { table } of tablesInNote(text, tables))
        yield [iri, `${CKOS}combineFrom`, table.iri];
      for (const [pattern, property] of RULES) {
        const lists = [...text.matchAll(pattern)].map((found) => found[1]);
        text = text.replace(pattern, '。');
        // On a class that is still in use, 改入 tells only of a topic that has moved.
        const moved =
          property === `${CKOS}useClassEntry` &&
          entryType !== 'discontinued' &&
          !/停用/.test(note.text) &&
          note.kind !== 'stopNote';
        for (const number of lists.flatMap(
          (list) => list.match(new RegExp(`(?<![A-Za-z])${NUMBER}`, 'g')) ?? []
        )) {
          const target = index.exact(number);
          const link = moved ? `${SKOS}related` : property;
          if (!target) onMissing(`${notation}: ${number}`);
          else if (
            link === `${SKOS}related` ? !isInLine(vocabulary, iri, target.iri) : target.iri !== iri
          )
            yield [iri, link, target.iri];
        }
      }
    }
  }
}

/** The index of the first of the sorted keys that is not before `key`. */
function firstFrom(keys: string[], key: string): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** CNKOS 12.4: the ends of each span, and a link to an indicative class from those that it covers. */
function* spanLinks(vocabulary: Vocabulary): Generator<Triple> {
  const classes = [...vocabulary.concepts.values()]
    .filter(({ notation, span }) => notation && !span)
    .map((concept): [string, Concept] => [notationKey(concept.notation ?? ''), concept])
    .sort(([a], [b]) => byCodeUnit(a, b));
  const keys = classes.map(([key]) => key);
  for (const { iri, notation = '', span, entryType, scheme } of vocabulary.concepts.values()) {
    const ends = span && spanEnds(notation);
    if (!ends) continue;
    const [begin, end] = ends;
    yield [iri, `${CKOS}notationSpan`, literal(notation)];
    yield [iri, `${CKOS}notationBegin`, literal(begin)];
    yield [iri, `${CKOS}notationEnd`, literal(end)];
    if (entryType !== 'indicative') {
      const common = begin.slice(
        0,
        [...begin].findIndex((character, at) => character !== end[at])
      );
      if (common) yield [iri, `${CKOS}notationCommon`, literal(common.replace(/[.+]$/, ''))];
      continue;
    }
    for (
      let at = firstFrom(keys, notationKey(begin));
      at < keys.length && isWithinSpan(keys[at], ends);
      at++
    ) {
      const [, member] = classes[at];
      if (member.scheme === scheme) yield [member.iri, `${CKOS}referenceClassEntry`, iri];
    }
  }
}

/** The triples that a classification's notes and spans imply. */
export function* impliedLinks(
  vocabulary: Vocabulary,
  onMissing: (text: string) => void
): Generator<Triple> {
  yield* noteLinks(vocabulary, onMissing);
  yield* spanLinks(vocabulary);
}
