import { hasHan } from '../tables/cells.js';
import type { Dialect, Subfield } from './record.js';

/** The subfields that go on with a name, that qualify it, and that subdivide it. */
const CODES = {
  unimarc: { name: 'abdeghiklmnqrsu', qualifier: 'cf', subdivision: 'jxyz' },
  marc21: { name: 'abcfhklmnoprst', qualifier: 'dgq', subdivision: 'vxyz' }
};

const bare = (value: string): string =>
  // ISO 6630 marks the words that do not file.
  value
    .replace(/[\u0088\u0089\u0098\u009c]/g, '')
    .replace(/(?<![,;:/\s])[,;:/\s]+$/, '')
    .trim();

/** A heading's terms: its name with any qualifiers, then each subdivision. */
export function termsOfHeading(tag: string, subfields: Subfield[], dialect: Dialect): string[] {
  const { name, qualifier, subdivision } =
    CODES[dialect.startsWith('marc21') ? 'marc21' : 'unimarc'];
  const terms: string[] = [];
  for (const [code, given] of subfields) {
    const value = bare(given);
    if (!value || !code) continue;
    const last = terms.length - 1;
    if (subdivision.includes(code) || (last < 0 && name.includes(code))) terms.push(value);
    // Chinese records also repeat $a for the terms of a string.
    else if (code === 'a') terms.push(value);
    else if (last < 0) continue;
    else if (qualifier.includes(code)) {
      const bracketed = /^[(（]/.test(value) ? value : `(${value})`;
      terms[last] += (hasHan(terms[last]) ? '' : ' ') + bracketed;
    } else if (name.includes(code)) {
      const joint = tag.endsWith('00') && 'bc'.includes(code) ? ', ' : '. ';
      const isChinese = hasHan(terms[last]) && hasHan(value);
      terms[last] += (isChinese ? '' : terms[last].endsWith('.') ? ' ' : joint) + value;
    }
  }
  return terms;
}

/** CNKOS 12.2.5 joins the terms of a string with a hyphen; LCSH, with two. */
export const stringOf = (terms: string[]): string => terms.join(terms.some(hasHan) ? '-' : '--');

/** CNMARC gives the pinyin of `$a` in `$A`, or of the whole field in `$9`. */
export const pinyinOf = (subfields: Subfield[]): string =>
  subfields
    .filter(([code, value]) => /[A-Z9]/.test(code) && /^[\p{Script=Latin}(]/u.test(value.trim()))
    .map(([, value]) => value.trim())
    .filter((value) => !/[=:]/.test(value) && !hasHan(value))
    .join(' ');

const languages = new Map<string, string>();

/** The tag for a MARC language code: `de` for ger. */
export function languageTag(code = ''): string {
  if (!/^[a-z]{3}$/.test(code) || /^(?:und|mul|zxx)$/.test(code)) return '';
  if (!languages.has(code)) languages.set(code, Intl.getCanonicalLocales(code)[0].toLowerCase());
  return languages.get(code) ?? '';
}
