import { DCTERMS, PREFIXES } from '../../core/namespaces.js';
import { literal, type Term } from '../../core/term.js';
import { markOf } from '../columns.js';
import { legalIri, looksLikeIri } from '../iri.js';
import { PROPERTY_HEADER, withoutLanguage } from './headers.js';
import type { Table } from './layout.js';
import type { Row } from './table.js';

// SKOS Play's sheets declare a scheme and prefixes above the header, and head columns with properties.

const BUILT_IN = {
  ...PREFIXES,
  dct: DCTERMS,
  dc: 'http://purl.org/dc/elements/1.1/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  schema: 'http://schema.org/'
};

const isPrefix = ({ cells }: Row): boolean =>
  /^@?prefix$/i.test(cells[0]) && looksLikeIri(cells[2] ?? '');
const isScheme = ({ cells }: Row): boolean =>
  /concept ?scheme/i.test(cells[0]) && /^\w+:\S+$/.test(cells[1] ?? '');
const isAboutScheme = ({ cells }: Row): boolean =>
  cells.length === 2 && PROPERTY_HEADER.test(cells[0]);

export const isDeclaration = (row: Row): boolean =>
  isPrefix(row) || isScheme(row) || isAboutScheme(row);

/** The values of a cell under a header that may name their separator: `skos:altLabel(separator=",")`. */
export function separated(header: string, cell: string): string[] | undefined {
  const separator = /separator\s*=\s*["“]?([^"”]+)["”]?[,)]/.exec(header)?.[1];
  return separator
    ? cell
        .split(separator)
        .map((value) => value.trim())
        .filter(Boolean)
    : undefined;
}

/** What the rows above a workbook's headers declare. */
export class Declarations {
  readonly prefixes = new Map<string, string>();
  private readonly builtIn = new Map<string, string>(Object.entries(BUILT_IN));

  constructor(tables: Table[]) {
    for (const { titles, header, rows } of tables)
      for (const row of [...titles, ...(header ? [header] : []), ...rows.slice(0, 200)].filter(
        isPrefix
      ))
        this.prefixes.set(row.cells[1].replace(/:$/, ''), row.cells[2]);
  }

  /** The IRI that a CURIE stands for; any other text is itself. */
  expand(text: string): string {
    const colon = text.indexOf(':');
    if (colon < 0 || /\s/.test(text)) return text;
    const prefix = text.slice(0, colon);
    const namespace = this.prefixes.get(prefix) ?? this.builtIn.get(prefix);
    return namespace ? namespace + text.slice(colon + 1) : text;
  }

  /** The IRIs that a cell lists; undefined if it holds anything else. */
  irisIn(cell: string): string[] | undefined {
    if (!cell.includes(':')) return undefined;
    const iris = cell
      .split(/\s*[,;|\n]\s*(?=<?\w+:)/)
      .map((value) => this.expand(value.replace(/^<(.*)>$/, '$1')));
    return iris.every(looksLikeIri) ? iris.map(legalIri) : undefined;
  }

  schemeOf({ titles }: Table): string | undefined {
    return this.irisIn(titles.find(isScheme)?.cells[1] ?? '')?.[0];
  }

  /** The triples that the rows above the header state of the scheme. */
  aboutScheme(scheme: string, { titles }: Table): [Term, Term, Term][] {
    return titles
      .filter(isAboutScheme)
      .flatMap(({ cells }) => this.triples(scheme, cells[0], cells[1]) ?? []);
  }

  /** The triples of a cell under a property; undefined if the property's prefix is not declared. */
  triples(subject: string, header: string, cell: string): [Term, Term, Term][] | undefined {
    const [, inverse, name = '', type] = PROPERTY_HEADER.exec(markOf(header).name) ?? [];
    const property = this.expand(name);
    if (!looksLikeIri(property)) return undefined;
    const { language = '' } = withoutLanguage(header);
    const datatype = type && looksLikeIri(this.expand(type)) ? legalIri(this.expand(type)) : '';
    return (separated(header, cell) ?? [cell]).flatMap((value) => {
      const iris = language || type ? undefined : this.irisIn(value);
      return (iris ?? [literal(value, language, datatype)]).map((object): [Term, Term, Term] =>
        inverse && iris
          ? [object, legalIri(property), subject]
          : [subject, legalIri(property), object]
      );
    });
  }
}
