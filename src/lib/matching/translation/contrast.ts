import { phrase, type Phrase } from '../../core/phrase.js';
import { plain } from '../text/wording.js';
import { wordsOf } from './caption-words.js';
import type { Fit } from './word-fit.js';

const NEGATED = phrase('But only one of the two is negated', '但两者中只有一方带否定词');
const NUMBERED = phrase('But their numbers or letters differ', '但两者的数字或字母不同');

const NEGATION = /^(?:[非无不反未]|non|anti|not|without)$/;
/** What may answer a negation on the other side. */
const NEGATIVE =
  /^(?:[非无不反未抗防免失]|not?|without|free|(?:non|anti|un|i[nmlr]|dis|counter)(?:.{4,})?|.+less)$/;
const ORDINALS = '一二三四五六七八九';
const ROMAN = ['i', 'ii', 'iii', 'iv'];

/** The numbers in a plain text, and the letters that stand alone. */
function marksOf(text: string): string[][] {
  const words: string[] = text.match(/[a-z]+/g) ?? [];
  const numbers = [
    ...(text.match(/\d+/g) ?? []),
    ...Array.from(
      text.matchAll(/第([一二三四五六七八九])(?!十)/g),
      ([, digit]) => ORDINALS.indexOf(digit) + 1
    ),
    ...words.map((word) => ROMAN.indexOf(word) + 1).filter(Boolean)
  ];
  return [numbers.map(String), words.filter(({ length }) => length === 1)];
}

/** The words of each side that the other has nothing for. */
export function leftOver({ name, caption, links }: Fit, texts: readonly string[]) {
  let rest = name.text;
  let linked = 0;
  for (const { span, words } of links) {
    rest = rest.slice(0, span.from) + ' '.repeat(span.to - span.from) + rest.slice(span.to);
    linked |= words;
  }
  const lacking = links.flatMap(({ sense }) =>
    wordsOf(plain(sense.text)).filter(
      (_, at) => !sense.forms[at].some(([word]) => caption.words.includes(word))
    )
  );
  return {
    ofTerm: [...wordsOf(rest), ...lacking],
    ofCaption: caption.words.filter((_, at) => !(linked & (1 << at))).map((word) => texts[word])
  };
}

/** Among other words that are left over it may be a part of one of them, as in 非洲 or 反应. */
const negates = (own: readonly string[], other: readonly string[]): boolean =>
  own.length === 1 && NEGATION.test(own[0]) && !other.some((word) => NEGATIVE.test(word));

/** Why a term and a caption that share most of their words still mean different things. */
export function contrastOf(fit: Fit, texts: readonly string[]): Phrase | undefined {
  const [ours, theirs] = [marksOf(fit.name.text), marksOf(fit.caption.name.text)];
  const differ = (own: string[], kind: number) =>
    own.length && theirs[kind].length && !own.some((mark) => theirs[kind].includes(mark));
  if (ours.some(differ)) return NUMBERED;
  const { ofTerm, ofCaption } = leftOver(fit, texts);
  return negates(ofTerm, ofCaption) || negates(ofCaption, ofTerm) ? NEGATED : undefined;
}
