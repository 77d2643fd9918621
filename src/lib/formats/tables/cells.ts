import { parseClassNumber } from '../../core/notation.js';

/** Text for looking a name up: width, case, spaces and the sign between a string's terms aside. */
export const nameKey = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ (?=[^a-z0-9])|(?<=[^a-z0-9]) /g, '')
    .replace(/(?<=[\u3400-\u9fff)》])(?:[\\+\u2013]|[-\u2014]{1,2})(?=.)/g, '-')
    .trim();

const NUMBER =
  /^(?:[A-Z]{1,3}|[A-Za-z]{0,3}[-.]?\d[-\d.+/:=()<>"“”A-Za-z_]*|[A-Z]{1,2}\/[A-Z]{1,2})$/;

/** Whether the text has the shape of a class number: `B`, `[Q89]`, `TU112.2+6`, `T1123(313)`, `025.4`. */
export const isClassNumber = (text: string): boolean =>
  text.length <= 40 && !/[a-z] +[a-z]/i.test(text) && NUMBER.test(parseClassNumber(text).notation);

/** One class number with a space in it, as in `AN 70000`. */
export const isSpacedNumber = (text: string): boolean => /^[A-Z]{1,3} \d[\d.]*$/.test(text);

/** A code less another, as in `01.1 except 01.14`. */
export const EXCEPT = /\d\W*\s(?:not|except|excl\w*\.?|without|minus|除|不含|不包括)\s*[A-Z]*\d/i;

/** A class as schedules print it, `R-09 医学史`, taken apart. */
export function splitNumber(text: string): [number: string, caption: string] | undefined {
  if (isSpacedNumber(text)) return undefined;
  const found = /^([A-Z]{2} \d{4,6}|\S{1,40})\s+(\S.*)$/s.exec(text);
  if (found && isClassNumber(found[1])) return [found[1], found[2]];
  const joined = /^([[{]?[A-Z]{1,2}[-\d.+/]{0,30}[\]}]?)([\u3400-\u9fff].*)$/s.exec(text);
  return joined ? [joined[1], joined[2]] : undefined;
}

/** The values of a cell that lists several. Separators inside brackets belong to the name. */
export function splitValues(cell: string, separators = /[;；|｜\n]/): string[] {
  if (!separators.test(cell)) return cell ? [cell] : [];
  const values = [''];
  let depth = 0;
  for (const character of cell) {
    if ('(（《'.includes(character)) depth++;
    else if (')）》'.includes(character)) depth = Math.max(0, depth - 1);
    if (character === '\n') depth = 0;
    if (depth === 0 && separators.test(character)) values.push('');
    else values[values.length - 1] += character;
  }
  return values.map((value) => value.trim()).filter(Boolean);
}

/** The values of a list that stand between bars, as in `茶；|茶壶|`, and the list without them. */
export function splitBars(cell: string): { plain: string; barred: string[] } {
  const barred: string[] = [];
  if (!/[|｜]/.test(cell)) return { plain: cell, barred };
  const plain = cell.replace(
    /(?<=^|[;；,，、\s])[|｜](?! )([^|｜]+)[|｜](?=$|[;；,，、\s])/g,
    (_, value: string) => {
      barred.push(value.trim());
      return '';
    }
  );
  return {
    plain: barred.length ? plain.replace(/^[;；,，、\s]+|[;；,，、\s]+$/g, '') : cell,
    barred
  };
}

/** Also at commas and 、, which may as well be part of one name. */
export const splitLoosely = (cell: string): string[] => splitValues(cell, /[;；|｜\n,，、]/);

/** The class numbers in a cell, with or without the captions that follow them. */
export function splitClassNumbers(cell: string): string[] {
  return splitValues(cell).flatMap((value) => {
    if (isSpacedNumber(value)) return [value];
    const words = value.split(/[\s,，、]+/).filter(Boolean);
    const numbers = words.filter((word) => isClassNumber(word));
    if (numbers.length === words.length) return numbers;
    return [splitNumber(value)?.[0] ?? value];
  });
}

export const hasHan = (text: string): boolean => /\p{Script=Han}/u.test(text);

/** What people write in the parent column of a top class. */
export const isNoParent = (cell: string): boolean =>
  /^(?:0|-1|-|—|\/|无|null|none|n\/a|root)$/i.test(cell);

/** The terms of a Chinese term string, `环境工程\生物工程`; a single term gives itself. */
export const termsOfString = (label: string): string[] =>
  label.length < 200 && hasHan(label) && !/[A-Za-z\d][-+—]/.test(label.replace(/[(（].*[)）]/, ''))
    ? splitValues(label, /[\\+＋—-]/)
    : [label];
