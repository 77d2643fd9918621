import { phrase } from '../../core/phrase.js';
import { append } from '../indexes/lexicon.js';
import { isHan } from '../text/grams.js';
import { likeness, stemsOf } from '../text/spelling.js';
import { isWhole, type IndexedConcept } from '../text/wording.js';
import type { Signal } from './signal.js';

const MOST_NAMES = 6;
const MOST_WORDS = 8;
const MOST_NOMINEES = 6;
const LEAST_COSINE = 0.05;

interface Stemmed {
  written: string;
  stems: string[];
}

const stemmed = ({ names }: IndexedConcept): Stemmed[] =>
  names
    .filter((name) => isWhole(name) && !isHan(name.key.charCodeAt(0)))
    .slice(0, MOST_NAMES)
    .map(({ written, text }) => ({ written, stems: stemsOf(text).slice(0, MOST_WORDS) }))
    .filter(({ stems }) => stems.length);

/** For the two most alike names: how well the worst word of each, and the mean word, is met. */
function alignWords(ourNames: Stemmed[], theirNames: Stemmed[]) {
  let best = { mean: 0, ours: 0, theirs: 0, names: ['', ''] };
  for (const a of ourNames) {
    for (const b of theirNames) {
      const met = b.stems.map(() => 0);
      let [ours, sum] = [1, 0];
      for (const word of a.stems) {
        let most = 0;
        b.stems.forEach((other, i) => {
          const alike = word === other ? 1 : word[0] === other[0] ? likeness(word, other) : 0;
          most = Math.max(most, alike);
          met[i] = Math.max(met[i], alike);
        });
        ours = Math.min(ours, most);
        sum += most;
      }
      const mean = met.reduce((x, y) => x + y, sum) / (a.stems.length + b.stems.length);
      if (mean <= best.mean) continue;
      best = { mean, ours, theirs: Math.min(...met), names: [a.written, b.written] };
    }
  }
  return best;
}

/** Labels in letters, word by word: another spelling or order is near, another word is not. */
export const words: Signal = {
  name: 'words',
  features: ['foreign', 'mean*', 'worstOfTerm', 'worstOfClass', 'worst', 'sameStems'],
  reader({ classes, terms, keep }, shortlist) {
    const known: Stemmed[][] = [];
    const theirs = (id: number): Stemmed[] => (known[id] ??= stemmed(classes.at(id)));
    const byStems = keep('stems', () => {
      const lists = new Map<string, number[]>();
      for (let id = 0; id < classes.size; id++)
        for (const { stems } of theirs(id)) append(lists, stems.join(''), id);
      return lists;
    });
    let ours: Stemmed[] = [];
    let nominees: number[] = [];
    return {
      nominate() {
        ours = stemmed(shortlist.term);
        nominees = ours.flatMap(({ stems }) => byStems.get(stems.join('')) ?? []);
        for (const id of nominees.slice(0, MOST_NOMINEES)) shortlist.nominate(id);
      },
      measure({ rows, width }, column) {
        if (!ours.length) return;
        const { languages } = terms.numbering;
        const { labels } = shortlist.term.concept;
        const shared =
          languages.has('') || labels.some((l) => !l.language || languages.has(l.language));
        for (let slot = 0; slot < shortlist.candidates; slot++) {
          const id = shortlist.nodes[slot];
          let at = slot * width + column;
          rows[at++] = shared ? 0 : 1;
          if (shortlist.cosines[slot] < LEAST_COSINE && !nominees.includes(id)) continue;
          const best = alignWords(ours, theirs(id));
          rows[at++] = best.mean ** 2;
          rows[at++] = best.ours ** 2;
          rows[at++] = best.theirs ** 2;
          rows[at++] = Math.min(best.ours, best.theirs) ** 3;
          rows[at] = nominees.includes(id) ? 1 : 0;
        }
      },
      explain(slot, evidence) {
        const id = shortlist.nodes[slot];
        if (evidence.length || !nominees.includes(id)) return;
        const [a, b] = alignWords(ours, theirs(id)).names;
        evidence.push(phrase(`“${a}” is spelt like “${b}”`, `“${a}”与“${b}”拼写相近`));
      }
    };
  }
};
