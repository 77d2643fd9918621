import type { Alignment } from '../../core/alignment.js';
import { Grams } from '../text/grams.js';
import { entryOf, weigh, type Entry } from '../text/wording.js';
import { Guidance } from './guidance.js';
import { byHash, languagesOf, Lexicon } from './lexicon.js';
import { Postings } from './postings.js';
import { Precedents } from './precedents.js';
import { inTreeOrder, NONE, Tree } from './tree.js';

/** The indexes that the signals share. A source concept is called a term, a target one a class. */
export class Catalogue {
  readonly grams = new Grams();
  readonly classes: Lexicon;
  readonly terms: Lexicon;
  readonly guidance: Guidance;
  readonly tree: Tree;
  readonly captions: Postings;
  readonly precedents: Precedents;

  constructor(readonly alignment: Alignment) {
    const { source, target } = alignment;
    const { grams } = this;
    this.classes = new Lexicon(inTreeOrder(target), languagesOf(source), grams);
    this.guidance = new Guidance(target, this.classes, grams);
    // The terms with pairs come first, so that what searches read of them lies together.
    const terms = byHash(source.concepts.values());
    const paired = new Set(terms.filter(({ iri }) => alignment.pairsOf('source', iri).length));
    this.terms = new Lexicon(
      [...paired, ...terms.filter((term) => !paired.has(term))],
      languagesOf(target),
      grams
    );
    const entries = this.classes.entries.concat(this.terms.entries);
    grams.close(entries.map((entry) => entry.grams));
    this.classes.weigh(grams);
    this.terms.weigh(grams);
    this.tree = new Tree(this.classes);
    this.captions = new Postings(this.classes.entries, grams);
    this.precedents = new Precedents(alignment, this.terms, this.classes, this.tree, grams);
  }

  /** Reads a text as a term that is in no vocabulary. */
  freeTerm(text: string): Entry {
    const labels = [{ text, kind: 'pref' as const, language: '' }];
    const kind = text.includes('\\') ? 'compound' : 'concept';
    const entry = entryOf({ iri: '', kind, labels }, NONE, this.terms.languages, this.grams);
    return weigh(entry, this.grams);
  }
}
