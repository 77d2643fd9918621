import { XSD } from '../../core/namespaces.js';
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
