import { XSD } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { isLiteral, parseLiteral, type Term } from '../../core/term.js';

/** One spelling for each literal: tags have no case, and xsd:string goes without saying. */
export function plainLiteral(term: Term): string {
  if (!isLiteral(term)) return term;
  const end = term.lastIndexOf('"') + 1;
  const suffix = term.slice(end);
  if (suffix === `^^${XSD}string`) return term.slice(0, end);
  const lower = suffix.startsWith('@') ? suffix.toLowerCase() : suffix;
  return lower === suffix ? term : term.slice(0, end) + lower;
}

export const tagOf = (term: Term): string => parseLiteral(term).language;

export function shownTerms(terms: string[]): Phrase {
  const shown = terms.map((term) => {
    if (!isLiteral(term)) return term;
    const { text, language } = parseLiteral(term);
    return language ? `“${text}”@${language}` : `“${text}”`;
  });
  return phrase(shown.join(', '), shown.join('、'));
}

export function notOne(name: Phrase, values: string[], what: Phrase): Phrase {
  if (values.length === 0)
    return phrase(`${name.en} has no ${what.en}.`, `${name.zh}没有${what.zh}。`);
  const list = shownTerms(values);
  return phrase(
    `${name.en} has more than one ${what.en}: ${list.en}.`,
    `${name.zh}有多个${what.zh}：${list.zh}。`
  );
}
