import { append } from '../indexes/lexicon.js';
import { isHan } from '../text/grams.js';
import type { Name } from '../text/wording.js';
import type { Caption, CaptionWords } from './caption-words.js';
import type { Sense, Span } from './translator.js';

/** A sense of one span as a caption has it. `words` has a bit for each of the caption's words. */
export interface Link {
  span: Span;
  sense: Sense;
  /** How much of the sense the caption has, and that times the sense's weight. */
  found: number;
  value: number;
  words: number;
}

/** How a name and a caption translate each other, each share from 0 to 1. */
export interface Fit {
  name: Name;
  caption: Caption;
  links: Link[];
  termShare: number;
  captionShare: number;
  score: number;
}

interface Use {
  span: Span;
  sense: Sense;
  /** Which of the sense's words this is. */
  position: number;
  likeness: number;
}

const MOST_READ = 250;
const SPELT_OUT = 0.25;

/** One name of a term with all its senses, ready to be laid against captions. */
export class TranslatedName {
  private readonly uses = new Map<number, Use[]>();
  private readonly length: number;

  constructor(
    readonly name: Name,
    spans: readonly Span[],
    private readonly captionWords: CaptionWords
  ) {
    this.length = name.key.length;
    for (const span of spans) {
      for (const sense of span.senses) {
        sense.forms.forEach((forms, position) => {
          for (const [word, likeness] of forms)
            append(this.uses, word, { span, sense, position, likeness });
        });
      }
    }
  }

  /** The captions that are likeliest to fit, by a rough count. */
  nearest(most: number): Caption[] {
    const { captions, weights } = this.captionWords;
    const sums = new Map<Caption, [caption: number, term: number]>();
    for (const [word, uses] of this.uses) {
      let [value, reach] = [0, 0];
      for (const { span, sense, likeness } of uses) {
        value = Math.max(value, sense.weight * likeness);
        reach = Math.max(reach, (sense.weight * likeness * this.sizeOf(span)) / sense.forms.length);
      }
      for (const caption of captions[word].slice(0, MOST_READ)) {
        const sum = sums.get(caption);
        if (!sum) sums.set(caption, [value * weights[word], reach]);
        else [sum[0], sum[1]] = [sum[0] + value * weights[word], sum[1] + reach];
      }
    }
    return Array.from(sums, ([caption, [held, reach]]) => ({
      caption,
      score: (held / caption.weight) * Math.min(this.length, reach)
    }))
      .sort((a, b) => b.score - a.score)
      .slice(0, most)
      .map(({ caption }) => caption);
  }

  /** The fit as a person would read it: by the senses that the caption spells out, the longest first. */
  reading(caption: Caption): Fit | undefined {
    return this.fit(caption, ({ sense }) =>
      caption.name.text.includes(sense.text) ? 1 + SPELT_OUT * sense.forms.length : 1
    );
  }

  /** Takes the best links first; no part of the name or of the caption is used twice. */
  fit(caption: Caption, favour: (link: Link) => number = () => 1): Fit | undefined {
    const worth = ({ span, value }: Link) => value * this.sizeOf(span);
    const links: Link[] = [];
    let [taken, termShare, captionShare] = [0, 0, 0];
    const byWorth = (a: Link, b: Link) => favour(b) * worth(b) - favour(a) * worth(a);
    for (const link of this.linksTo(caption).sort(byWorth)) {
      const { span, words, value } = link;
      if (words & taken) continue;
      if (links.some((other) => other.span.from < span.to && span.from < other.span.to)) continue;
      links.push(link);
      taken |= words;
      termShare += worth(link) / this.length;
      caption.words.forEach((word, i) => {
        if (words & (1 << i))
          captionShare += (Math.sqrt(value) * this.captionWords.weights[word]) / caption.weight;
      });
    }
    if (!links.length) return undefined;
    links.sort((a, b) => a.span.from - b.span.from);
    const score = Math.sqrt(termShare * captionShare);
    return { name: this.name, caption, links, termShare, captionShare, score };
  }

  private sizeOf({ from, to }: Span): number {
    const { text } = this.name;
    return isHan(text.charCodeAt(from))
      ? to - from
      : text.slice(from, to).replaceAll(' ', '').length;
  }

  private linksTo({ words }: Caption): Link[] {
    const links: (Link & { positions: number })[] = [];
    words.forEach((word, i) => {
      for (const { span, sense, position, likeness } of this.uses.get(word) ?? []) {
        let link = links.find((one) => one.sense === sense && one.span === span);
        if (!link) links.push((link = { span, sense, found: 0, value: 0, words: 0, positions: 0 }));
        if (link.positions & (1 << position) || link.words & (1 << i)) continue;
        link.positions |= 1 << position;
        link.words |= 1 << i;
        link.found += likeness / sense.forms.length;
        link.value = sense.weight * link.found ** 1.5;
      }
    });
    return links;
  }
}
