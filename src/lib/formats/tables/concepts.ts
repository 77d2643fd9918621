import { CKOS, DCTERMS, ONT, RDF, SKOS } from '../../core/namespaces.js';
import { spanEnds } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { literal, type Term } from '../../core/term.js';
import type { ParentRule } from '../choices.js';
import { markOf, type ColumnKind } from '../columns.js';
import { looksLikeIri } from '../iri.js';
import type { GraphBuilder } from '../rdf/builder.js';
import { ENTRY_TYPES, entryTypeOf } from '../skos/terms.js';
import { Remarks } from '../summary.js';
import {
  hasHan,
  isNoParent,
  nameKey,
  splitBars,
  splitClassNumbers,
  splitLoosely,
  splitValues,
  termsOfString
} from './cells.js';
import { separated, type Declarations } from './declarations.js';
import { withoutLanguage } from './headers.js';
import type { Table } from './layout.js';
import { Minter } from './minting.js';
import { derivedParents } from './parents.js';
import type { RowConcept } from './row-concepts.js';
import { RowIndex } from './row-index.js';
import { asRead, cellsOf, leaveOut } from './usable.js';

const TYPE = `${RDF}type`;

export const text = (value: string, language = hasHan(value) ? 'zh' : ''): Term =>
  literal(value, language);
const whole = (cell: string): string[] => [cell];
const names = (cell: string): string[] => (hasHan(cell) ? splitLoosely(cell) : splitValues(cell));

function numbers(cell: string): string[] {
  const { plain, barred } = splitBars(cell);
  return [...splitClassNumbers(plain), ...barred.map((number) => `|${number}|`)];
}

const VALUES: Partial<
  Record<ColumnKind, [property: string, split: (cell: string) => string[], language?: string]>
> = {
  alt: [`${SKOS}altLabel`, names],
  hidden: [`${SKOS}hiddenLabel`, names],
  pinyin: [`${SKOS}altLabel`, whole, 'zh-pinyin'],
  english: [`${SKOS}altLabel`, splitValues, 'en'],
  classNumber: [`${ONT}CLC`, numbers, ''],
  note: [`${SKOS}scopeNote`, whole],
  definition: [`${SKOS}definition`, whole],
  historyNote: [`${SKOS}historyNote`, whole]
};

const LINKS: Partial<Record<ColumnKind, string>> = {
  broader: `${SKOS}broader`,
  narrower: `${SKOS}narrower`,
  related: `${SKOS}related`,
  top: `${CKOS}topConcept`
};

/** A column that was read, with what its header says. */
interface ReadColumn {
  at: number;
  kind: ColumnKind;
  header: string;
  language?: string;
}

const KIND_ORDER = ['label', ...Object.keys(VALUES), ...Object.keys(LINKS), 'property'];

const columnsOf = ({ kinds, names: headers }: Table): ReadColumn[] =>
  kinds
    .flatMap((kind, at) => {
      const header = markOf(headers[at] ?? '').name;
      return kind && KIND_ORDER.includes(kind)
        ? { at, kind, header, language: withoutLanguage(header).language }
        : [];
    })
    .sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind));

const NO_PREFIX = phrase(
  'cells were not read, as the prefix of the property above them is not declared',
  '表头属性的前缀未声明，其下的单元格未予读取'
);
const ADDED = phrase(
  'terms that are linked to but have no row were added',
  '被引用但没有自己一行的词已补为概念'
);
const ENTRY_TERMS = phrase('rows with 用 (use) became entry terms', '带“用”项的行已作为入口词');
const NO_TARGET = phrase(
  'links that name no single row were left out',
  '无法对应到唯一一行的链接未予采用'
);
const OTHER_NAME = phrase(
  'an identifier comes again with another name, which became an entry term',
  '同一标识符再次出现但名称不同，后者已作为入口词'
);
const TWO_PLACES = phrase(
  'a name that stands in several places was read as one concept with several parents',
  '出现在多处的同一名称，已视为有多个上位的同一概念'
);
const NO_PREFERRED = phrase(
  'the term to use instead names no single row',
  '“用”项无法对应到唯一的一行'
);

/** Turns rows of terms or classes into CNKOS. */
export class TableConverter {
  readonly inferred = new Remarks();
  readonly minter: Minter;
  private readonly iris = new Map<RowConcept, string>();
  private readonly described = new Map<string, RowConcept>();
  private readonly index = new RowIndex();
  private readonly placed = new Map<string, string>();
  private readonly withParent = new Set<string>();
  /** The properties that a row states itself, of those that are otherwise added. */
  private readonly stated = new Set<string>();
  private readonly columns = new Map<Table, ReadColumn[]>();

  constructor(
    private readonly builder: GraphBuilder,
    base: string,
    private readonly declarations: Declarations,
    private readonly rule?: ParentRule
  ) {
    this.minter = new Minter(base, this.inferred, builder.remarks);
  }

  convert(concepts: RowConcept[]): void {
    const useOf = ({ table, row, passing }: RowConcept): string[] =>
      passing ? [] : cellsOf(table, row, 'use');
    const preferred = concepts.filter((concept) => useOf(concept).length === 0);
    for (const concept of preferred) this.describe(concept);
    for (const concept of preferred) this.link(concept);
    for (const concept of concepts) for (const cell of useOf(concept)) this.enter(concept, cell);
    const iriOf = (concept: RowConcept): string => this.iris.get(concept) ?? '';
    const hasParent = (concept: RowConcept): boolean => this.withParent.has(iriOf(concept));
    for (const [child, parent] of derivedParents(
      [...this.described.values()],
      hasParent,
      this.rule,
      this.inferred
    ))
      this.state(iriOf(child), `${SKOS}broader`, iriOf(parent));
    for (const [iri, concept] of this.described) this.classify(iri, concept);
  }

  /** The columns in which a row has a cell. */
  private filled({ table, row, passing }: RowConcept): ReadColumn[] {
    if (!this.columns.has(table)) this.columns.set(table, columnsOf(table));
    return passing ? [] : (this.columns.get(table) ?? []).filter(({ at }) => row.cells[at]);
  }

  private state(iri: string, property: string, value: Term): void {
    this.builder.add(iri, property, value);
    if (property === `${SKOS}broader`) this.withParent.add(iri);
    else if (property === `${SKOS}narrower`) this.withParent.add(value);
  }

  private describe(concept: RowConcept): void {
    const { table, row, label, notation, id } = concept;
    const language = concept.translatedInto;
    const [translated] = (language && this.index.find(notation, concept.scheme)) || [];
    if (translated) return this.builder.add(translated, `${SKOS}prefLabel`, text(label, language));
    const iri = this.minter.iriOf(concept);
    const add = (property: string, value: Term): void => this.builder.add(iri, property, value);
    const first = this.described.get(iri);
    const columns = this.filled(concept);
    const [name, ...translations] = columns.filter(({ kind }) => kind === 'label');
    const ids = concept.passing ? [] : cellsOf(table, row, 'id');
    this.iris.set(concept, iri);
    this.index.add(iri, concept, ids, !first);
    if (!first) {
      this.described.set(iri, concept);
      if (label) add(`${SKOS}prefLabel`, text(label, name?.language));
      for (const { at, language } of translations)
        add(`${SKOS}prefLabel`, text(row.cells[at], language));
      if (notation)
        add(
          spanEnds(notation) ? `${CKOS}notationSpan` : `${SKOS}notation`,
          literal(concept.spaced ?? notation)
        );
      for (const one of ids)
        if (this.declarations.expand(one) !== id || !looksLikeIri(id))
          add(`${DCTERMS}identifier`, literal(one));
    } else if (
      label &&
      (!notation || looksLikeIri(id)) &&
      nameKey(label) !== nameKey(first.label)
    ) {
      add(`${SKOS}altLabel`, text(label));
      this.builder.remarks.add(OTHER_NAME, `${id} ${label}`, row.line);
    }
    if (concept.passing) return;
    const [given = ''] = cellsOf(table, row, 'entryType');
    const type = entryTypeOf(given) ?? concept.entryType;
    if (type) add(`${CKOS}classEntryType`, literal(ENTRY_TYPES[type][0]));
    // CNKOS 12.1.5: a regular class states no type.
    else if (!/^$|^(?:使用|正式|首选|regular)/i.test(given))
      add(`${CKOS}classEntryType`, literal(given));
    for (const column of columns) this.addValues(iri, concept, column);
  }

  private addValues(
    iri: string,
    { table, row }: RowConcept,
    { at, kind, header, language }: ReadColumn
  ): void {
    const cell = row.cells[at];
    if (kind === 'property') {
      const triples = this.declarations.triples(iri, header, cell);
      if (!triples) this.builder.remarks.add(NO_PREFIX, header);
      for (const [subject, property, object] of triples ?? []) {
        this.state(subject, property, object);
        if (
          property === `${SKOS}inScheme` ||
          (property === TYPE && /(?:Collection|Scheme|Label)$/.test(object))
        )
          this.stated.add(`${subject} ${property}`);
      }
    }
    const [property, split, fixed] = VALUES[kind] ?? [];
    if (!property || !split) return;
    // A note under a header such as "Excludes" means little without it.
    const lead =
      kind === 'note' && header && table.by !== 'option' && !table.headings[at]
        ? `${header}: `
        : '';
    for (const value of separated(header, cell) ?? split(cell))
      this.builder.add(iri, property, text(lead + value, fixed ?? language));
  }

  /** The concepts that a cell names. A thesaurus excerpt links to terms that it has no rows for. */
  private targets(cell: string, concept: RowConcept, header = ''): string[] {
    const find = (value: string) =>
      this.declarations.irisIn(value) ?? this.index.find(value, concept.scheme);
    const values =
      separated(header, cell) ??
      this.declarations.irisIn(cell) ??
      splitValues(cell).flatMap((value) =>
        !find(value) && (hasHan(value) || this.index.hasNumbers || splitLoosely(value).every(find))
          ? splitLoosely(value)
          : [value]
      );
    return values.flatMap((value) => {
      const found = find(value);
      if (found?.length === 1) return found;
      if (!found && isNoParent(value)) return [];
      if (found || concept.notation || (concept.id && !hasHan(value))) {
        this.builder.remarks.add(NO_TARGET, value, concept.row.line);
        return [];
      }
      const added = {
        ...concept,
        label: value,
        id: '',
        entryType: undefined,
        parent: undefined,
        passing: true as const
      };
      this.describe(added);
      this.inferred.add(ADDED, value);
      return this.iris.get(added) ?? [];
    });
  }

  private link(concept: RowConcept): void {
    const iri = this.iris.get(concept);
    if (!iri) return;
    const parent = concept.parent && this.iris.get(concept.parent);
    if (parent && parent !== iri) {
      if ((this.placed.get(iri) ?? parent) !== parent)
        this.builder.remarks.add(TWO_PLACES, concept.label, concept.row.line);
      this.placed.set(iri, parent);
      this.state(iri, `${SKOS}broader`, parent);
    }
    const ignoresParents = this.rule !== undefined && this.rule !== 'stated';
    for (const { at, kind, header } of this.filled(concept)) {
      const property = LINKS[kind];
      if (!property || (ignoresParents && (kind === 'broader' || kind === 'narrower'))) continue;
      // A top term or top class often names itself.
      for (const other of this.targets(concept.row.cells[at], concept, header))
        if (other !== iri) this.state(iri, property, other);
    }
  }

  private enter(concept: RowConcept, cell: string): void {
    const targets = this.targets(cell, concept);
    if (targets.length === 0)
      return leaveOut(concept.table, concept.row, NO_PREFERRED, asRead(concept.table, concept.row));
    for (const iri of targets) this.builder.add(iri, `${SKOS}altLabel`, text(concept.label));
    this.inferred.add(ENTRY_TERMS, concept.label);
  }

  private classify(iri: string, concept: RowConcept): void {
    const { builder, minter } = this;
    if (this.stated.has(`${iri} ${TYPE}`)) return;
    const terms = concept.notation ? [] : termsOfString(concept.label);
    const parts = terms.flatMap((term) => this.index.named(term)?.[0] ?? []);
    // A hyphen also joins the two halves of one name, so there the parts must be terms.
    const compound =
      terms.length > 1 && (parts.length === terms.length || !concept.label.includes('-'));
    builder.add(iri, TYPE, compound ? `${CKOS}CompoundConcept` : `${SKOS}Concept`);
    if (compound) for (const part of parts) builder.add(iri, `${CKOS}coordinationOf`, part);
    if (this.stated.has(`${iri} ${SKOS}inScheme`)) return;
    const scheme = concept.scheme
      ? minter.named(concept.scheme)
      : (this.declarations.schemeOf(concept.table) ?? minter.scheme);
    builder.add(iri, `${SKOS}inScheme`, scheme);
    if (concept.notation && !this.withParent.has(iri))
      builder.add(iri, `${SKOS}topConceptOf`, scheme);
  }
}
