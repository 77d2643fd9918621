import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { Leaders } from '../indexes/scores.js';
import type { Shortlist } from '../shortlist.js';
import { isWhole } from '../text/wording.js';
import { contrastOf, leftOver } from '../translation/contrast.js';
import type { Translator } from '../translation/translator.js';
import { TranslatedName, type Fit } from '../translation/word-fit.js';
import { saturate, type Measurements, type Reader, type Signal } from './signal.js';

const MOST_NAMES = 4;
const ROUGHLY_NEAREST = 60;
const NOMINEES = 20;
const WORTH_SHOWING = 0.2;
/** Taken from the score of a class that says the opposite, or has another number. */
const CONTRARY = 5;

class TranslationReader implements Reader {
  private names: TranslatedName[] = [];
  private readonly fits = new Map<number, Fit | undefined>();

  constructor(
    private readonly translator: Translator,
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {}

  nominate(): void {
    const { translator, shortlist } = this;
    const { term } = shortlist;
    this.fits.clear();
    this.names = (translator.gap.isForeign(term.concept) ? term.names : [])
      .filter(isWhole)
      .slice(0, MOST_NAMES)
      .map((name) => {
        const spans = translator.spansOf(name.text, this.captionsOf);
        return new TranslatedName(name, spans, translator.captionWords);
      });
    const found = this.names.flatMap((name) => name.nearest(ROUGHLY_NEAREST));
    const leaders = new Leaders(NOMINEES);
    for (const id of new Set(found.map(({ classId }) => classId)))
      leaders.offer(id, this.fitOf(id)?.score ?? 0);
    for (const id of leaders.ids) shortlist.nominate(id);
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist } = this;
    for (let slot = 0; this.names.length && slot < shortlist.candidates; slot++) {
      let at = slot * width + column;
      rows[at++] = 1;
      const fit = this.fitOf(shortlist.nodes[slot]);
      if (!fit) continue;
      const { links, caption, name } = fit;
      const linked = links.reduce((bits, { words }) => bits | words, 0);
      const inOrder = links.every(({ words }, i) => !i || words > links[i - 1].words);
      rows[at++] = fit.score;
      rows[at++] = fit.score ** 4;
      rows[at++] = fit.termShare;
      rows[at++] = fit.captionShare;
      rows[at++] = linked === (1 << caption.words.length) - 1 ? 1 : 0;
      rows[at++] = links.length > 1 && inOrder ? 1 : 0;
      rows[at++] = links[links.length - 1].span.to === name.text.length ? 1 : 0;
      rows[at++] = saturate(links.length - 1, 1);
      rows[at] = links.some(({ sense }) => sense.learnt) ? 1 : 0;
    }
  }

  settle(scores: Float32Array): void {
    const { texts } = this.translator.captionWords;
    for (let slot = 0; this.names.length && slot < this.shortlist.candidates; slot++) {
      const fit = this.readingOf(slot);
      if (fit && contrastOf(fit, texts)) scores[slot] -= CONTRARY;
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const fit = this.readingOf(slot);
    if (!fit) return;
    for (const learnt of [undefined, true]) {
      const pairs = fit.links
        .filter(({ sense }) => sense.learnt === learnt)
        .map(({ span, sense }) => [fit.name.text.slice(span.from, span.to), sense.text])
        .flatMap(([word, gloss]) => (word === gloss ? [] : `${word} → ${gloss}`));
      if (!pairs.length) continue;
      const [en, zh] = [pairs.join(', '), pairs.join('，')];
      evidence.push(
        learnt
          ? phrase(
              `Going by this workspace’s labels and mappings: ${en}`,
              `据本工作区的标签和映射推测：${zh}`
            )
          : phrase(`By the dictionary CC-CEDICT: ${en}`, `据 CC-CEDICT 词典：${zh}`)
      );
    }
    const contrast = contrastOf(fit, this.translator.captionWords.texts);
    if (contrast) evidence.push(contrast);
  }

  /** A word left over on one side is not made up for by a full fit of the other. */
  sameness(slot: number): number {
    const fit = this.readingOf(slot);
    const { texts } = this.translator.captionWords;
    if (!fit || contrastOf(fit, texts)) return 0;
    const { ofTerm, ofCaption } = leftOver(fit, texts);
    return ofTerm.length + ofCaption.length ? Math.min(fit.termShare, fit.captionShare) : fit.score;
  }

  /** None for a fit that is too slight to speak of. */
  private readingOf(slot: number): Fit | undefined {
    const fit = this.fitOf(this.shortlist.nodes[slot]);
    if (!fit || fit.score < WORTH_SHOWING) return undefined;
    const reading = this.names.find(({ name }) => name === fit.name)?.reading(fit.caption);
    return reading && reading.score >= fit.score ? reading : fit;
  }

  private readonly captionsOf = (term: number): string[][] => {
    const { byClass, texts } = this.translator.captionWords;
    const { classes, direct } = this.indexes.knownPairs.of(term);
    return (direct.length ? direct : classes).map(
      (id) => byClass[id][0]?.words.map((word) => texts[word]) ?? []
    );
  };

  private fitOf(id: number): Fit | undefined {
    if (!this.names.length || this.fits.has(id)) return this.fits.get(id);
    let best: Fit | undefined;
    for (const name of this.names) {
      for (const caption of this.translator.captionWords.byClass[id]) {
        const fit = name.fit(caption);
        if (fit && fit.score > (best?.score ?? 0)) best = fit;
      }
    }
    this.fits.set(id, best);
    return best;
  }
}

/** A term in another language than the classes, word by word against their captions. */
export const translations: Signal = {
  name: 'translations',
  features: [
    'needed',
    'fit*',
    'closeFit*',
    'termShare',
    'captionShare',
    'wholeCaption',
    'inOrder',
    'head',
    'parts',
    'learnt'
  ],
  reader: (indexes, shortlist) =>
    indexes.translator
      ? new TranslationReader(indexes.translator, indexes, shortlist)
      : { measure() {} }
};
