import type { Alignment } from '../../core/alignment.js';
import { Grams } from '../text/grams.js';
import { indexConcept, weigh, type IndexedConcept } from '../text/wording.js';
import { Redirects } from './redirects.js';
import { byHash, languagesOf, Lexicon } from './lexicon.js';
import { Postings } from './postings.js';
import { KnownPairs } from './known-pairs.js';
import { inTreeOrder, NONE, Tree } from './tree.js';

/** The indexes that the signals share. A source concept is called a term, a target one a class. */
export class Indexes {
  readonly grams = new Grams();
  readonly classes: Lexicon;
  readonly terms: Lexicon;
  readonly redirects: Redirects;
  readonly tree: Tree;
  readonly captions: Postings;
  readonly knownPairs: KnownPairs;

  constructor(readonly alignment: Alignment) {
    const { source, target } = alignment;
    const { grams } = this;
    this.classes = new Lexicon(inTreeOrder(target), languagesOf(source), grams);
    this.redirects = new Redirects(target, this.classes, grams);
    // The terms with pairs come first, so that what searches read of them lies together.
    const terms = byHash(source.concepts.values());
    const paired = new Set(terms.filter(({ iri }) => alignment.pairsOf('source', iri).length));
    this.terms = new Lexicon(
      [...paired, ...terms.filter((term) => !paired.has(term))],
      languagesOf(target),
      grams
    );
    const concepts = this.classes.concepts.concat(this.terms.concepts);
    grams.close(concepts.map((indexed) => indexed.grams));
    this.classes.weigh(grams);
    this.terms.weigh(grams);
    this.tree = new Tree(this.classes);
    this.captions = new Postings(this.classes.concepts, grams);
    this.knownPairs = new KnownPairs(alignment, this.terms, this.classes, this.tree, grams);
  }

  /** Reads a text as a term that is in no vocabulary. */
  freeTerm(text: string): IndexedConcept {
    const labels = [{ text, kind: 'pref' as const, language: '' }];
    const kind = text.includes('\\') ? 'compound' : 'concept';
    const indexed = indexConcept({ iri: '', kind, labels }, NONE, this.terms.languages, this.grams);
    return weigh(indexed, this.grams);
  }
}
