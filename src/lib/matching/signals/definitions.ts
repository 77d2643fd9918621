import { phrase } from '../../core/phrase.js';
import { byRarity } from '../indexes/postings.js';
import { Leaders, Scores } from '../indexes/scores.js';
import { NONE } from '../indexes/tree.js';
import { PAIR } from '../text/grams.js';
import { plain } from '../text/wording.js';
import type { Signal } from './signal.js';

const DESCRIBING = new Set(['definition', 'scopeNote', 'note']);
const LONGEST = 120;
const BUDGET = 600;
const NOMINEES = 5;
const LEAST_SHARE = 0.25;
const PULL = 1.5;

/** The term's own note: 汉末著名医学家 leads to medicine where the name 张仲景 cannot. */
export const definitions: Signal = {
  name: 'definitions',
  features: [],
  reader({ grams, captions, classes }, shortlist) {
    const hits = new Scores(classes.size);
    /** For the classes that the note speaks of, how much of the caption it has. */
    const shares = new Map<number, number>();
    return {
      nominate() {
        if (shares.size) shares.clear();
        const note = shortlist.term.concept.notes?.find(({ kind }) => DESCRIBING.has(kind));
        if (!note) return;
        const all: number[] = [];
        grams.collect(plain(note.text.slice(0, LONGEST)), all);
        const words = new Set(all.filter((gram) => grams.kinds[gram] <= PAIR));
        captions.search(byRarity([...words], grams), BUDGET, hits);
        const leaders = new Leaders(NOMINEES);
        for (const id of hits.touched.subarray(0, hits.count)) {
          leaders.offer(id, hits.values[id] * classes.inverseNorms[id]);
        }
        hits.clear();
        for (const id of leaders.ids) {
          const caption = classes.at(id).names[0].grams.filter((g) => grams.kinds[g] <= PAIR);
          const held = caption.filter((gram) => words.has(gram));
          const share = grams.weigh(held) / grams.weigh(caption);
          if (!(share >= LEAST_SHARE)) continue;
          shares.set(id, share);
          shortlist.nominate(id);
        }
      },
      measure({ nudges }) {
        for (const [id, share] of shares) {
          const slot = shortlist.candidateSlot(id);
          if (slot !== NONE) nudges[slot] += PULL * share * (1 - shortlist.cosines[slot]);
        }
      },
      explain(slot, evidence) {
        if (!shares.has(shortlist.nodes[slot])) return;
        evidence.push(
          phrase('The term’s note uses words of the caption', '该词的注释用到类名中的字词')
        );
      }
    };
  }
};
