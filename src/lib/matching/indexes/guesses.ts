import { hashOf } from '../random.js';
import type { Grams } from '../text/grams.js';
import { isWhole, type IndexedConcept } from '../text/wording.js';
import type { Keep } from './kept.js';
import type { Lexicon } from './lexicon.js';
import { byRarity, type Postings } from './postings.js';
import { Leaders, Scores } from './scores.js';
import { sourceFieldsOf, type Guess, type SourceFields } from './source-fields.js';
import type { Tree } from './tree.js';

const GUESSES = 6;
const BUDGET = 500;
const MOST_NAMES = 3;
/** A synonym may be a narrower or a looser word. */
const BY_SYNONYM = 0.8;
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
  private readonly kept = new Map<number, Guess>();
  private readonly hits: Scores;
  private readonly best: Scores;

  constructor(
    terms: Lexicon,
    private readonly classes: Lexicon,
    private readonly captions: Postings,
    private readonly grams: Grams,
    tree: Tree,
    keep: Keep
  ) {
    this.hits = new Scores(classes.size);
    this.best = new Scores(classes.size);
    this.sourceFields = keep('source fields', () =>
      sourceFieldsOf(
        tree,
        sampleOf(terms).map((term) => this.search(term, SAMPLED_GUESSES))
      )
    );
  }

  /** The best first. Of classes that are worded alike, those in the fields of the source lead. */
  of(term: IndexedConcept): Guess {
    let guess = this.kept.get(term.id);
    if (!guess) {
      const { ids, scores } = this.search(term, GUESSES, this.sourceFields.favour);
      guess = { ids: ids.slice(), scores: scores.slice() };
      if (term.id >= 0) this.kept.set(term.id, guess);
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
      for (let i = 0; i < hits.count; i++) {
        const id = hits.touched[i];
        const score = (hits.values[id] * inverseNorms[id]) ** 2 * scale;
        if (score > best.values[id]) best.add(id, score - best.values[id]);
      }
      hits.clear();
    }
    const leaders = new Leaders(most);
    for (let i = 0; i < best.count; i++) {
      const id = best.touched[i];
      leaders.offer(id, favour ? favour[id] * best.values[id] : best.values[id]);
    }
    best.clear();
    return leaders;
  }
}
