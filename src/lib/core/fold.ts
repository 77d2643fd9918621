import { Converter } from 'opencc-js/t2cn';

// `t` to `cn` leaves simplified text alone; the regional converters would damage it.
const toSimplified = Converter({ from: 't', to: 'cn' });
const HAN = /\p{Script=Han}/gu;
const simplified = new Map<string, string>();

// One character at a time, so that a part of a word folds as it does inside the word.
function simplify(character: string): string {
  let found = simplified.get(character);
  if (found === undefined) simplified.set(character, (found = toSimplified(character)));
  return found;
}

const foldFully = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(HAN, simplify)
    .replace(/\s+/g, ' ')
    .trim();

const [UNSEEN, KEPT, CHANGED] = [0, 1, 2];
const fates = new Uint8Array(0x10000);

// Most Chinese labels are folded already, which a table tells far faster than five passes.
function isFolded(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (fates[code] === UNSEEN) {
      const alone = !/[\p{Cs}\p{M}]/u.test(text[i]);
      fates[code] = alone && foldFully(text[i]) === text[i] ? KEPT : CHANGED;
    }
    if (fates[code] === CHANGED) return false;
  }
  return true;
}

/** Text for comparing: simplified, half-width, lower case, without accents or stray spaces. */
export const fold = (text: string): string => (isFolded(text) ? text : foldFully(text));
