import type { Concept } from '../concept.js';
import { fold } from '../fold.js';
import { NotationIndex, spanEnds } from '../notation.js';
import { lookUp, type ConceptIndex, type Vocabulary } from '../vocabulary.js';
import {
  auxiliaryTables,
  BY_ENTRY,
  digitsOf,
  type AuxiliaryTable,
  type TableKind
} from './auxiliary.js';
import { isBuiltOn, numberKey } from './writing.js';

/** An auxiliary entry with its table. */
export interface TableEntry {
  entry: Concept;
  table: AuxiliaryTable;
}

export const keyOfClass = ({ notation = '' }: Concept): string => numberKey(notation);

/** The key that both ends of a span start with (ckos:notationCommon). */
export function commonKey({ notation = '' }: Concept): string {
  const [begin = '', end = ''] = spanEnds(notation)?.map(numberKey) ?? [];
  let length = 0;
  while (length < begin.length && begin[length] === end[length]) length++;
  return begin.slice(0, length);
}

export const BY_SPAN: ConceptIndex = {
  name: 'span',
  keysOf: (concept) => (concept.span && !concept.scheme ? [commonKey(concept)] : [])
};

/** P1-092 and P1-093/-097 are under -09: the general subdivision that they may divide further. */
export const BY_SUBDIVISION: ConceptIndex = {
  name: 'subdivision',
  keysOf(concept) {
    const key = concept.span ? `${commonKey(concept)}0` : keyOfClass(concept);
    const tail = concept.scheme ? undefined : /-\d+(?=\d$)/.exec(key);
    return tail ? [tail[0]] : [];
  }
};

const startsOf = (key: string): string[] =>
  Array.from(key, (_, dropped) => key.slice(0, key.length - dropped));

/** A classification with its auxiliary tables, as building and explaining numbers look things up. */
export class Schedule {
  readonly tables: AuxiliaryTable[];
  /** The listed classes that go one digit beyond a general subdivision, such as `-09`. */
  readonly dividing: (subdivision: string) => Concept[];
  private readonly numbers: NotationIndex;
  private readonly entries: (key: string) => Concept[];
  private readonly spans: (key: string) => Concept[];

  constructor(readonly vocabulary: Vocabulary) {
    this.tables = auxiliaryTables(vocabulary);
    this.numbers = new NotationIndex(vocabulary);
    this.entries = lookUp(vocabulary, BY_ENTRY);
    this.spans = lookUp(vocabulary, BY_SPAN);
    this.dividing = lookUp(vocabulary, BY_SUBDIVISION);
  }

  ofKind(kind: TableKind | undefined): AuxiliaryTable[] {
    return this.tables.filter((table) => kind && table.kind === kind);
  }

  withTable(entry: Concept): TableEntry | undefined {
    const table = this.tables.find(({ iri }) => iri === entry.scheme);
    return table && entry.notation && !entry.span ? { entry, table } : undefined;
  }

  entry({ iri }: AuxiliaryTable, digits: string): Concept | undefined {
    return this.entries(`#${digits}`).find(
      (one) => one.scheme === iri && !one.span && digitsOf(one) === digits
    );
  }

  /** The longest entry that these digits start with. */
  entryAtStart(table: AuxiliaryTable, digits: string): Concept | undefined {
    return startsOf(digits)
      .map((start) => this.entry(table, start))
      .find(Boolean);
  }

  entriesNamed(name: string): TableEntry[] {
    return this.entries(`=${fold(name)}`).flatMap((entry) => this.withTable(entry) ?? []);
  }

  listed(number: string): Concept | undefined {
    const found = this.numbers.exact(number);
    return found?.scheme ? undefined : found;
  }

  /** The listed classes that a number starts with, longest first. */
  classesAtStart(number: string): Concept[] {
    return startsOf(numberKey(number))
      .flatMap((start) => this.listed(start) ?? [])
      .filter((concept) => !concept.span && isBuiltOn(number, concept));
  }

  /** The spans that a number lies in, narrowest first. */
  spansAround(number: string): Concept[] {
    return startsOf(numberKey(number))
      .flatMap(this.spans)
      .filter((span) => isBuiltOn(number, span));
  }

  /** The class that exists for a number (CNKOS 11.5). An indicative span is a note, and no class. */
  classOf(number: string): Concept | undefined {
    const [longest] = this.classesAtStart(number);
    const span = this.spansAround(number).find(({ entryType }) => entryType !== 'indicative');
    const isNearer = span && (!longest || commonKey(span).length >= keyOfClass(longest).length);
    return this.listed(number) ?? (isNearer ? span : longest);
  }

  children({ narrower = [] }: Concept): Concept[] {
    return narrower.flatMap((iri) => this.vocabulary.concepts.get(iri) ?? []);
  }
}
