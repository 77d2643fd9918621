import type { Graph } from '../../core/graph.js';
import { CKOS, DCTERMS, ONT, RDF, SKOS } from '../../core/namespaces.js';
import { notationKey, spanEnds } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { literal, type Term } from '../../core/term.js';
import type { ColumnKind } from '../columns.js';
import type { Input } from '../input/input.js';
import { legalIri, looksLikeIri } from '../iri.js';
import { GraphBuilder } from '../rdf/builder.js';
import { append } from '../skos/survey.js';
import { ENTRY_TYPES, entryTypeOf } from '../skos/terms.js';
import { addCount, Remarks } from '../summary.js';
import {
  hasHan,
  isNoParent,
  nameKey,
  splitClassNumbers,
  splitLoosely,
  splitNumber,
  splitValues,
  termsOfString
} from './cells.js';
import { findAuxiliaryTables } from './auxiliary.js';
import { rowConceptsOf, type RowConcept } from './row-concepts.js';
import { parentsByNotation } from './hierarchy.js';
import type { Table } from './layout.js';
import { Minter } from './minting.js';
import { cellsOf, leaveOut } from './usable.js';

const TYPE = `${RDF}type`;

const text = (value: string): Term => literal(value, hasHan(value) ? 'zh' : '');
const whole = (cell: string): string[] => [cell];
const names = (cell: string): string[] => (hasHan(cell) ? splitLoosely(cell) : splitValues(cell));

const VALUES: [
  ColumnKind,
  property: string,
  (cell: string) => string[],
  (value: string) => Term
][] = [
  ['alt', `${SKOS}altLabel`, names, text],
  ['hidden', `${SKOS}hiddenLabel`, names, text],
  ['pinyin', `${SKOS}altLabel`, whole, (value) => literal(value, 'zh-pinyin')],
  ['english', `${SKOS}altLabel`, splitValues, (value) => literal(value, 'en')],
  ['classNumber', `${ONT}CLC`, splitClassNumbers, literal],
  ['note', `${SKOS}scopeNote`, whole, text],
  ['definition', `${SKOS}definition`, whole, text],
  ['historyNote', `${SKOS}historyNote`, whole, text]
];

const LINKS: [ColumnKind, property: string][] = [
  ['broader', `${SKOS}broader`],
  ['narrower', `${SKOS}narrower`],
  ['related', `${SKOS}related`],
  ['top', `${CKOS}topConcept`]
];

const ADDED = phrase(
  'terms that are linked to but have no row were added',
  '被引用但没有自己一行的词已补为概念'
);
const ENTRY_TERMS = phrase('rows with 用 (use) became entry terms', '带“用”项的行已作为入口词');
const DERIVED = phrase('parents were derived from the class numbers', '上位类已据类号推出');
const NO_TARGET = phrase(
  'links that name no single row were left out',
  '无法对应到唯一一行的链接未予采用'
);
const OTHER_NAME = phrase(
  'an identifier comes again with another name, which became an entry term',
  '同一标识符再次出现但名称不同，后者已作为入口词'
);
const NO_PREFERRED = phrase(
  'the term to use instead names no single row',
  '“用”项无法对应到唯一的一行'
);

/** Turns rows of terms or classes into CNKOS. */
class TableConverter {
  readonly inferred = new Remarks();
  readonly builder: GraphBuilder;
  readonly minter: Minter;
  private readonly iris = new Map<RowConcept, string>();
  private readonly described = new Map<string, RowConcept>();
  private readonly byId = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();
  private readonly byName = new Map<string, string[]>();
  private readonly withParent = new Set<string>();

  constructor(private readonly input: Input) {
    this.builder = new GraphBuilder(input);
    this.minter = new Minter(input.base, this.inferred, this.builder.remarks);
  }

  convert(concepts: RowConcept[]): void {
    const useOf = ({ table, row, passing }: RowConcept): string[] =>
      passing ? [] : cellsOf(table, row, 'use');
    const preferred = concepts.filter((concept) => useOf(concept).length === 0);
    for (const concept of preferred) this.describe(concept);
    for (const concept of preferred) this.link(concept);
    for (const concept of concepts) for (const cell of useOf(concept)) this.enter(concept, cell);
    this.deriveParents();
    for (const [iri, concept] of this.described) this.classify(iri, concept);
  }

  private describe(concept: RowConcept): void {
    const { table, row, label, notation, id, scheme } = concept;
    const iri = this.minter.iriOf(concept);
    const add = (property: string, value: Term): void => this.builder.add(iri, property, value);
    const first = this.described.get(iri);
    this.iris.set(concept, iri);
    if (id && !this.byId.get(id)?.includes(iri)) append(this.byId, id, iri);
    if (!first) {
      this.described.set(iri, concept);
      if (label) add(`${SKOS}prefLabel`, text(label));
      if (label) append(this.byName, nameKey(label), iri);
      if (notation)
        add(spanEnds(notation) ? `${CKOS}notationSpan` : `${SKOS}notation`, literal(notation));
      if (notation) append(this.byNumber, `${scheme} ${notationKey(notation)}`, iri);
      if (id && !looksLikeIri(id)) add(`${DCTERMS}identifier`, literal(id));
    } else if (label && !notation && nameKey(label) !== nameKey(first.label)) {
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
    for (const [kind, property, split, term] of VALUES) {
      for (const cell of cellsOf(table, row, kind))
        for (const value of split(cell)) add(property, term(value));
    }
  }

  private find(value: string, { scheme }: RowConcept): string[] | undefined {
    const numbered = (number: string): string[] | undefined =>
      this.byNumber.get(`${scheme} ${notationKey(number)}`)?.slice(0, 1);
    if (looksLikeIri(value)) return [legalIri(value)];
    return (
      this.byId.get(value) ??
      (this.byNumber.size ? numbered(value) : undefined) ??
      this.byName.get(nameKey(value)) ??
      numbered(splitNumber(value)?.[0] ?? '')
    );
  }

  /** The concepts that a cell names. A thesaurus excerpt links to terms that it has no rows for. */
  private targets(cell: string, concept: RowConcept): string[] {
    const values = splitValues(cell).flatMap((value) =>
      this.find(value, concept)
        ? [value]
        : hasHan(value) || this.byNumber.size
          ? splitLoosely(value)
          : [value]
    );
    return values.flatMap((value) => {
      const found = this.find(value, concept);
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
        passing: true as const
      };
      this.describe(added);
      this.inferred.add(ADDED, value);
      return this.iris.get(added) ?? [];
    });
  }

  private link(concept: RowConcept): void {
    const iri = this.iris.get(concept) ?? '';
    const state = (property: string, other: string): void => {
      this.builder.add(iri, property, other);
      if (property === `${SKOS}broader`) this.withParent.add(iri);
      else if (property === `${SKOS}narrower`) this.withParent.add(other);
    };
    const parent = concept.parent && this.iris.get(concept.parent);
    if (parent && parent !== iri) state(`${SKOS}broader`, parent);
    if (concept.passing) return;
    for (const [kind, property] of LINKS) {
      for (const cell of cellsOf(concept.table, concept.row, kind)) {
        // A top term or top class often names itself.
        for (const other of this.targets(cell, concept)) if (other !== iri) state(property, other);
      }
    }
  }

  private enter(concept: RowConcept, cell: string): void {
    const targets = this.targets(cell, concept);
    if (targets.length === 0) return leaveOut(this.input, concept.table, concept.row, NO_PREFERRED);
    for (const iri of targets) this.builder.add(iri, `${SKOS}altLabel`, text(concept.label));
    this.inferred.add(ENTRY_TERMS, concept.label);
  }

  /** For classes whose table gives no parents, or whose parent has no row. */
  private deriveParents(): void {
    const bySchemes = new Map<string, RowConcept[]>();
    for (const concept of this.described.values())
      if (concept.notation) append(bySchemes, concept.scheme, concept);
    for (const concepts of bySchemes.values()) {
      const orphans = concepts.filter((concept) => {
        const { table, row } = concept;
        if (this.withParent.has(this.iris.get(concept) ?? '')) return false;
        const stated = table.kinds.includes('broader') || table.kinds.includes('narrower');
        return stated ? cellsOf(table, row, 'broader').some((cell) => !isNoParent(cell)) : true;
      });
      const parents = parentsByNotation(
        orphans.length ? concepts.map(({ notation }) => notation) : []
      );
      const byNotation = new Map(
        concepts.toReversed().map((concept) => [concept.notation, concept])
      );
      const outlined = concepts.some(({ parent }) => parent);
      for (const concept of outlined ? [] : orphans) {
        const parent = byNotation.get(parents.get(concept.notation) ?? '');
        const [iri, above] = [this.iris.get(concept), parent && this.iris.get(parent)];
        if (!iri || !parent || !above) continue;
        this.builder.add(iri, `${SKOS}broader`, above);
        this.withParent.add(iri);
        this.inferred.add(DERIVED, `${concept.notation} → ${parent.notation}`);
      }
    }
  }

  private classify(iri: string, concept: RowConcept): void {
    const { builder, minter } = this;
    const terms = concept.notation ? [] : termsOfString(concept.label);
    const parts = terms.flatMap((term) => this.byName.get(nameKey(term))?.[0] ?? []);
    // A hyphen also joins the two halves of one name, so there the parts must be terms.
    const compound =
      terms.length > 1 && (parts.length === terms.length || !concept.label.includes('-'));
    builder.add(iri, TYPE, compound ? `${CKOS}CompoundConcept` : `${SKOS}Concept`);
    if (compound) for (const part of parts) builder.add(iri, `${CKOS}coordinationOf`, part);
    const scheme = concept.scheme ? minter.named(concept.scheme) : minter.scheme;
    builder.add(iri, `${SKOS}inScheme`, scheme);
    if (concept.notation && !this.withParent.has(iri))
      builder.add(iri, `${SKOS}topConceptOf`, scheme);
  }
}

/** The CNKOS triples of tables of terms or classes. */
export function graphOfTables(tables: Table[], input: Input): Graph {
  const { summary } = input;
  const converter = new TableConverter(input);
  const { builder, minter } = converter;
  const concepts = tables.flatMap((table) => rowConceptsOf(table, input));
  findAuxiliaryTables(concepts, converter.inferred);
  if (concepts.length === 0) {
    const [first] = summary.unused.slice(-1);
    const none = phrase('there are no rows of terms or classes', '没有主题词或类目行');
    throw input.error(
      tables[0].rows.length ? first.reason : none,
      tables[0].rows.length ? first.line : tables[0].header?.line
    );
  }
  builder.add(minter.scheme, TYPE, `${SKOS}ConceptScheme`);
  for (const name of new Set(concepts.map(({ scheme }) => scheme).filter(Boolean))) {
    builder.add(minter.named(name), TYPE, `${CKOS}Auxiliary`);
    builder.add(minter.named(name), `${SKOS}prefLabel`, text(name));
  }
  converter.convert(concepts);
  addCount(
    summary,
    'rows',
    '行',
    tables.reduce((sum, { rows }) => sum + rows.length, 0)
  );
  if (!input.options.base && concepts.some(({ id }) => !looksLikeIri(id))) {
    summary.inferred.push(
      phrase(
        `IRIs were minted under ${minter.namespace}; give a base (--base) before you publish them`,
        `IRI 已在 ${minter.namespace} 下生成；发布前请指定基准（--base）`
      )
    );
  }
  summary.inferred.push(...converter.inferred.phrases());
  return builder.finish();
}
