import type { Concept } from '../concept.js';
import { fold } from '../fold.js';
import { lookUp, type ConceptIndex, type Vocabulary } from '../vocabulary.js';
import {
  auxiliaryTables,
  BY_ENTRY,
  digitsOf,
  type AuxiliaryTable,
  type TableKind
} from './auxiliary.js';
import { ClassIndex, commonKey, keyOfClass, startsOf } from './classes.js';

/** An auxiliary entry with its table. */
export interface TableEntry {
  entry: Concept;
  table: AuxiliaryTable;
}

/** P1-092 and P1-093/-097 are under -09: the general subdivision that they may divide further. */
export const BY_SUBDIVISION: ConceptIndex = {
  name: 'subdivision',
  keysOf(concept) {
    const key = concept.span ? `${commonKey(concept)}0` : keyOfClass(concept);
    const tail = concept.scheme ? undefined : /-\d+(?=\d$)/.exec(key);
    return tail ? [tail[0]] : [];
  }
};

const CLC = /中图|中国图书馆.*分类法|\bCLC|_CLC/;

/** A classification with its auxiliary tables, as building and explaining numbers look things up. */
export class Schedule extends ClassIndex {
  readonly tables: AuxiliaryTable[];
  /** The listed classes that go one digit beyond a general subdivision, such as `-09`. */
  readonly dividing: (subdivision: string) => Concept[];
  private readonly entries: (key: string) => Concept[];

  constructor(vocabulary: Vocabulary) {
    super(vocabulary);
    this.tables = auxiliaryTables(vocabulary);
    this.entries = lookUp(vocabulary, BY_ENTRY);
    this.dividing = lookUp(vocabulary, BY_SUBDIVISION);
  }

  /** Whether it is the CLC, by its name or by the dash in a class's number. */
  isClc(notation = ''): boolean {
    return CLC.test(`${this.vocabulary.title} ${this.vocabulary.iri}`) || notation.includes('-');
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

  children({ narrower = [] }: Concept): Concept[] {
    return narrower.flatMap((iri) => this.vocabulary.concepts.get(iri) ?? []);
  }
}
