import type { Alignment } from '../../core/alignment.js';
import { Grams } from '../text/grams.js';
import { indexConcept, weigh, type IndexedConcept } from '../text/wording.js';
import { dictionaryFor, type Entry } from '../translation/dictionary.js';
import { classesOutOfReach, LanguageGap } from '../translation/languages.js';
import { Translator } from '../translation/translator.js';
import { Guesses } from './guesses.js';
import { keeping, type Keep, type Kept } from './kept.js';
import { KnownPairs } from './known-pairs.js';
import { byHash, languagesOf, Lexicon, numbering } from './lexicon.js';
import { Links, linksOf } from './links.js';
import { Postings, postingsOf } from './postings.js';
import { redirectsOf, type Redirects } from './redirects.js';
import { inTreeOrder, NONE, shapeOf, Tree } from './tree.js';

/** The terms with pairs come first, so that what searches read of them lies together. */
function pairedFirst(alignment: Alignment): number[] {
  const iris = [...alignment.source.concepts.keys()];
  const paired = iris.map((iri) => alignment.pairsOf('source', iri).length > 0);
  const places = byHash(iris);
  return places.filter((place) => paired[place]).concat(places.filter((place) => !paired[place]));
}

/** The indexes that the signals share. A source concept is called a term, a target one a class. */
export class Indexes {
  readonly keep: Keep;
  readonly grams: Grams;
  readonly classes: Lexicon;
  readonly terms: Lexicon;
  readonly links: Links;
  readonly redirects: Redirects;
  readonly tree: Tree;
  readonly captions: Postings;
  readonly guesses: Guesses;
  readonly knownPairs: KnownPairs;
  /** Only when the two sides lack a shared language. */
  readonly translator?: Translator;
  readonly outOfReach: ReturnType<typeof classesOutOfReach>;

  /** `entries` stands in for the dictionary, where training must hide some of it. */
  constructor(
    readonly alignment: Alignment,
    kept: Kept = new Map(),
    entries?: () => readonly Entry[]
  ) {
    const { source, target } = alignment;
    const keep = (this.keep = keeping(kept));
    const grams = (this.grams = new Grams(kept.get('grams') as Grams['table'] | undefined));
    const classes = (this.classes = new Lexicon(
      target,
      keep('classes', () => numbering(inTreeOrder(target), languagesOf(source))),
      grams
    ));
    this.redirects = keep('redirects', () => redirectsOf(target, classes));
    const terms = (this.terms = new Lexicon(
      source,
      keep('terms', () => numbering(pairedFirst(alignment), languagesOf(target))),
      grams
    ));
    this.links = new Links(keep('links', () => linksOf(source, terms)));
    const languages = keep('languages', () => LanguageGap.between(source, target));
    const gap = languages && new LanguageGap(languages);
    this.translator = gap && new Translator(gap, dictionaryFor(gap, entries), terms, classes);
    this.outOfReach = keep('out of reach', () => classesOutOfReach(source, target, gap));
    keep('grams', () => this.countGrams());
    const tree = (this.tree = new Tree(keep('tree', () => shapeOf(classes))));
    this.captions = new Postings(
      keep('captions', () => postingsOf(classes, grams)),
      grams
    );
    this.guesses = new Guesses(terms, classes, this.captions, grams, tree, keep);
    this.knownPairs = new KnownPairs(alignment, terms, classes, tree, grams, keep);
  }

  /** Reads a text as a term that is in no vocabulary. */
  freeTerm(text: string): IndexedConcept {
    const labels = [{ text, kind: 'pref' as const, language: '' }];
    const kind = text.includes('\\') ? 'compound' : 'concept';
    const { languages } = this.terms.numbering;
    return weigh(indexConcept({ iri: '', kind, labels }, NONE, languages, this.grams), this.grams);
  }

  private countGrams(): Grams['table'] {
    const { classes, terms, translator, grams } = this;
    for (const term of translator ? terms.whole() : []) {
      const translation = translator?.wordForWord(term);
      if (translation) terms.addName(term, translation, 'translation');
    }
    grams.close([classes.survey(), terms.survey()]);
    classes.weigh();
    terms.weigh();
    return grams.table;
  }
}
