import { shared, sharedInts } from '../../shared-memory.js';
import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import { isWhole, type IndexedConcept } from '../text/wording.js';
import type { Keep } from './kept.js';
import type { Lexicon } from './lexicon.js';
import { byRarity, type Postings } from './postings.js';
import { Leaders, Scores } from './scores.js';
import { sourceFieldsOf, type Guess, type SourceFields } from './source-fields.js';
import { NONE, type Tree } from './tree.js';

const GUESSES = 6;
const BUDGET = 500;
const MOST_NAMES = 3;
/** A synonym may be a narrower or a looser word. */
const BY_SYNONYM = 0.8;
const UNKNOWN = 255;
const SAMPLE = 3000;
const SAMPLED_GUESSES = 10;

/** Chosen by IRI, so that the sample is the same whatever is mapped. */
const sampleOf = (terms: Lexicon): IndexedConcept[] =>
  terms.iris
    .map((iri, id) => ({ id, hash: hashOf(iri, 0, undefined, 1) >>> 0 }))
    .filter(({ hash }) => hash < (2 ** 32 * SAMPLE) / terms.size)
    .sort((a, b) => a.hash - b.hash)
    .map(({ id }) => terms.at(id));

/** The classes that a term is worded most like, which speak for it while it is unmapped. */
export class Guesses {
  readonly sourceFields: SourceFields;
  /** Filled as the terms come up, by whichever thread is first. */
  private readonly found: { counts: Uint8Array; ids: Int32Array; scores: Float32Array };
  private readonly hits: Scores;
  private readonly best: Scores;

  constructor(
    private readonly terms: Lexicon,
    private readonly classes: Lexicon,
    private readonly captions: Postings,
    private readonly grams: Grams,
    tree: Tree,
    keep: Keep
  ) {
    this.hits = new Scores(classes.size);
    this.best = new Scores(classes.size);
    this.found = keep('guesses', () => ({
      counts: shared(new Uint8Array(terms.size).fill(UNKNOWN)),
      ids: sharedInts(terms.size * GUESSES),
      scores: shared(new Float32Array(terms.size * GUESSES))
    }));
    this.sourceFields = keep('source fields', () =>
      sourceFieldsOf(
        tree,
        sampleOf(terms).map((term) => this.search(term, SAMPLED_GUESSES))
      )
    );
  }

  /** The best first. Of classes that are worded alike, those in the fields of the source lead. */
  of(term: IndexedConcept): Guess {
    return term.id === NONE
      ? this.search(term, GUESSES, this.sourceFields.favour)
      : this.at(term.id);
  }

  at(term: number): Guess {
    const { counts, ids, scores } = this.found;
    const start = term * GUESSES;
    let count = Atomics.load(counts, term);
    if (count === UNKNOWN) {
      const found = this.search(this.terms.at(term), GUESSES, this.sourceFields.favour);
      ids.set(found.ids, start);
      scores.set(found.scores, start);
      Atomics.store(counts, term, (count = found.ids.length));
    }
    const guess = { ids: [] as number[], scores: [] as number[] };
    for (let i = start; i < start + count; i++) {
      guess.ids.push(ids[i]);
      guess.scores.push(scores[i]);
    }
    return guess;
  }

  private search(term: IndexedConcept, most: number, favour?: Float32Array): Guess {
    const { hits, best } = this;
    const { inverseNorms } = this.classes;
    const translated = term.names.filter(({ kind }) => kind === 'translation');
    const names = translated.length ? translated : term.names.filter(isWhole).slice(0, MOST_NAMES);
    const texts = names.length > 1 || translated.length ? names : [{ ...term, kind: 'pref' }];
    for (const { grams, kind } of texts) {
      this.captions.search(byRarity(grams, this.grams), BUDGET, hits);
      const scale = (kind === 'pref' ? 1 : BY_SYNONYM) / this.grams.weigh(grams);
      const { values, touched, count } = hits;
      // Only the best for one name can be among the best for all.
      const own = new Leaders(most);
      for (let i = 0; i < count; i++) {
        const id = touched[i];
        const cosine = values[id] * inverseNorms[id];
        const score = cosine * cosine * scale;
        // Favour never raises a score.
        if (own.admits(score)) own.offer(id, favour ? favour[id] * score : score);
      }
      hits.clear();
      own.ids.forEach((id, rank) => {
        if (own.scores[rank] > best.values[id]) best.add(id, own.scores[rank] - best.values[id]);
      });
    }
    const leaders = new Leaders(most);
    for (let i = 0; i < best.count; i++) {
      const id = best.touched[i];
      leaders.offer(id, best.values[id]);
    }
    best.clear();
    return leaders;
  }
}
