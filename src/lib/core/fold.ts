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

/** Text for comparing: simplified, half-width, lower case, without accents or stray spaces. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(HAN, simplify)
    .replace(/\s+/g, ' ')
    .trim();
