import type { Concept } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { phrase } from '../../core/phrase.js';
import { append } from '../indexes/lexicon.js';
import { NONE } from '../indexes/tree.js';
import type { Signal } from './signal.js';

const MOST_HOMOPHONES = 12;
// Beside characters, pinyin mends a wrong homophone; alone, it is all there is to go by.
const BESIDE_CHARACTERS = 4.5;
const ALONE = 6;
const HAN = /\p{Script=Han}/u;

/** Without tones and spaces. An untagged label counts too, since a typed query has no tag. */
const spellings = ({ labels }: Concept): string[] =>
  labels
    .filter(({ language, text }) => language === 'pinyin' || (!language && !HAN.test(text)))
    .map(({ text }) => fold(text).replace(/[^a-z]/g, ''))
    .filter(Boolean);

/** Pinyin labels are compared whole: their syllables are too common to mean anything apart. */
export const pinyin: Signal = {
  name: 'pinyin',
  features: [],
  reader({ classes, keep }, shortlist) {
    const bySpelling = keep('pinyin', () => {
      const lists = new Map<string, number[]>();
      for (const { id, concept } of classes.whole()) {
        if (!concept.labels.some(({ language }) => language === 'pinyin')) continue;
        for (const spelling of spellings(concept)) append(lists, spelling, id);
      }
      return lists;
    });
    let homophones: number[] = [];
    return {
      nominate() {
        if (!bySpelling.size) return;
        const found = spellings(shortlist.term.concept).flatMap((s) => bySpelling.get(s) ?? []);
        homophones = [...new Set(found)].slice(0, MOST_HOMOPHONES);
        for (const id of homophones) shortlist.nominate(id);
      },
      measure({ nudges }) {
        for (const id of homophones) {
          const slot = shortlist.candidateSlot(id);
          if (slot === NONE) continue;
          const written = shortlist.term.names.some(({ text }) => HAN.test(text));
          // Where the characters agree already, their sound adds nothing.
          const news = 1 - Math.min(1, shortlist.cosines[slot]);
          nudges[slot] += news * (written ? BESIDE_CHARACTERS : ALONE);
        }
      },
      explain(slot, evidence) {
        if (!homophones.includes(shortlist.nodes[slot]) || shortlist.cosines[slot] > 0.99) return;
        evidence.push(phrase('The pinyin is the same', '汉语拼音相同'));
      }
    };
  }
};
