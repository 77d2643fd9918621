import { group, sum } from 'd3-array';
import type { ConceptKind } from '../../core/concept.js';
import type { Graph } from '../../core/graph.js';
import { CKOS, DCTERMS, OWL, RDF, SKOS, XSD } from '../../core/namespaces.js';
import { parseClassNumber } from '../../core/notation.js';
import { pairKey } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { relationIri } from '../../core/relations.js';
import { literal } from '../../core/term.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import type { Input } from '../input/input.js';
import { legalIri, looksLikeIri } from '../iri.js';
import { numberPropertyOf } from '../mappings/term-numbers.js';
import { GraphBuilder } from '../rdf/builder.js';
import { classOfKind, entryTypeOf, ENTRY_TYPES } from '../skos/terms.js';
import { Remarks } from '../summary.js';
import { hasHan, termsOfString } from '../tables/cells.js';
import { parentsByNotation, parentsByOrder } from '../tables/hierarchy.js';
import { mintedUnder, namespaceUnder } from '../tables/minting.js';
import { DERIVED_PARENTS } from '../tables/parents.js';
import type { Entry, EntryFact, MarcFile } from './entries.js';
import { EntryIndex, factOf, splitId, type Described } from './entry-index.js';
import { listedNumbers } from './listed-numbers.js';
import { leaveOut } from './read-records.js';
import { isPublished, statementsOfReferences, type StatedReference } from './references.js';
import type { KeptRecords } from './stored.js';

type Kind = EntryFact['kind'];

const TEXTS: Partial<Record<Kind, [property: string, language?: string]>> = {
  id: [`${DCTERMS}identifier`],
  label: [`${SKOS}prefLabel`],
  alt: [`${SKOS}altLabel`],
  hidden: [`${SKOS}hiddenLabel`],
  english: [`${SKOS}altLabel`, 'en'],
  pinyin: [`${SKOS}altLabel`, 'zh-pinyin'],
  note: [`${SKOS}scopeNote`],
  definition: [`${SKOS}definition`],
  historyNote: [`${SKOS}historyNote`],
  remark: [`${SKOS}note`],
  editorialNote: [`${SKOS}editorialNote`]
};
const LINKS: Partial<Record<Kind, string>> = {
  broader: `${SKOS}broader`,
  narrower: `${SKOS}narrower`,
  related: `${SKOS}related`,
  top: `${CKOS}topConcept`,
  use: `${DCTERMS}isReplacedBy`
};
/** By the heading's tag: UNIMARC's, then MARC 21's. */
const CONCEPT_KINDS: Partial<Record<string, ConceptKind>> = {
  ...{ 200: 'person', 210: 'organization', 215: 'location', 220: 'family', 230: 'title' },
  ...{
    100: 'person',
    110: 'organization',
    111: 'organization',
    130: 'title',
    148: 'time',
    151: 'location'
  }
};

const TYPE = `${RDF}type`;
const NO_SUCH_HEADING = phrase(
  'links to a heading that has no record here were not made',
  '所指标目在此没有记录的参照未予建立'
);
const SHARED_HEADING = phrase(
  'links to a heading or number that several records share were not made',
  '所指标目或类号对应多条记录的参照未予建立'
);
const ENTRY_TERMS = phrase(
  'reference records became entry terms of the headings that they lead to',
  '参照记录已作为其所指标目的入口词'
);
const OF_REFERENCE = phrase(
  'a reference record is no concept, so its class numbers and mappings were not used',
  '参照记录不是概念，其中的分类号和映射未予采用'
);
const LEADS_NOWHERE = phrase(
  'is a reference to no heading that is here',
  '是参照记录，但所指的标目不在其中'
);

/** Turns the entries of one side into SKOS. Only Chinese headings get the classes of CNKOS. */
class Converter {
  readonly inferred = new Remarks();
  readonly references: StatedReference[] = [];
  readonly index: EntryIndex;
  private readonly withParent = new Set<Described>();
  private readonly tables = new Set<string>();

  constructor(
    private readonly builder: GraphBuilder,
    private readonly input: Input,
    private readonly scheme: string
  ) {
    this.index = new EntryIndex(namespaceUnder(input.base), builder.remarks);
  }

  describe(concept: Described): void {
    const { builder } = this;
    const { iri, number } = concept;
    this.classify(concept);
    builder.add(
      iri,
      `${SKOS}inScheme`,
      number?.scheme ? this.auxiliary(number.scheme) : this.scheme
    );
    if (concept.isDiscontinued)
      builder.add(iri, `${OWL}deprecated`, literal('true', '', `${XSD}boolean`));
    for (const fact of concept.facts) {
      const [property, language = fact.language] = TEXTS[fact.kind] ?? [];
      if (property) builder.add(iri, property, literal(fact.text, language));
      else if (LINKS[fact.kind]) this.link(concept, fact);
      else if (fact === number) this.number(iri, fact.text);
      else if (fact.kind === 'entryType') this.entryType(iri, fact.text);
      else if (fact.kind !== 'class' && fact.kind !== 'subject') this.map(concept, fact);
    }
  }

  enter(reference: Entry): void {
    const heading = factOf(reference, 'label');
    const targets = reference.facts.flatMap((fact) => {
      const found = /^(?:use|alt|related)$/.test(fact.kind) ? this.index.linked(fact) : [];
      return found.length === 1 ? found : [];
    });
    if (!heading || targets.length === 0)
      return leaveOut(reference.input, reference.place, heading?.text ?? '', LEADS_NOWHERE);
    for (const { iri } of targets)
      this.builder.add(iri, `${SKOS}altLabel`, literal(heading.text, heading.language));
    this.inferred.add(ENTRY_TERMS, heading.text);
    for (const { kind, text, isNumber } of reference.facts)
      if (isNumber ?? kind === 'mapping')
        this.builder.remarks.add(OF_REFERENCE, `${heading.text} → ${text}`);
  }

  /** Where the records state no parents, or the user says so, the class numbers give them. */
  deriveParents(): void {
    const rule = this.input.options.parents;
    const classes = this.index.concepts.filter(({ number }) => number);
    const stating = classes.filter((one) => this.withParent.has(one) || factOf(one, 'broader'));
    if (rule === 'stated' || rule === 'none' || (!rule && stating.length > classes.length / 2))
      return;
    const notationOf = ({ number }: Described) => parseClassNumber(number?.text ?? '').notation;
    for (const table of group(classes, ({ number }) => number?.scheme).values()) {
      const byNotation = new Map(table.toReversed().map((one) => [notationOf(one), one]));
      const parents = (rule === 'order' ? parentsByOrder : parentsByNotation)(
        table.map(notationOf)
      );
      for (const child of table) {
        const parent = byNotation.get(parents.get(notationOf(child)) ?? '');
        if (!parent || this.withParent.has(child)) continue;
        this.builder.add(child.iri, `${SKOS}broader`, parent.iri);
        this.inferred.add(DERIVED_PARENTS, `${notationOf(child)} → ${notationOf(parent)}`);
      }
    }
  }

  private classify({ iri, heading, number }: Described): void {
    const { builder, index } = this;
    if (!heading || number || !hasHan(heading.text))
      return builder.add(iri, TYPE, `${SKOS}Concept`);
    const isDivided = (heading.terms?.length ?? 0) > 1;
    const terms = (isDivided && heading.terms) || termsOfString(heading.text);
    const parts = terms.length > 1 ? terms.map((term) => index.named(term)) : [];
    const known = parts.flatMap((found) => (found.length === 1 ? found : []));
    // A hyphen also joins the two halves of one name, so there the parts must be terms.
    const isString =
      isDivided ||
      (terms.length > 1 && (known.length === terms.length || !heading.text.includes('-')));
    builder.add(
      iri,
      TYPE,
      classOfKind(isString ? 'compound' : (CONCEPT_KINDS[heading.tag] ?? 'concept'))
    );
    if (isString) for (const part of known) builder.add(iri, `${CKOS}coordinationOf`, part.iri);
  }

  private auxiliary(name: string): string {
    const iri = this.index.minted(`table-${name}`);
    if (this.tables.size === this.tables.add(name).size) return iri;
    this.builder.add(iri, TYPE, `${CKOS}Auxiliary`);
    this.builder.add(iri, `${SKOS}prefLabel`, literal(name));
    return iri;
  }

  private number(iri: string, printed: string): void {
    const { notation, entryType } = parseClassNumber(printed);
    this.builder.add(iri, `${SKOS}notation`, literal(entryType ? notation : printed));
    if (entryType) this.entryType(iri, entryType);
  }

  /** A code that is no special type is that of an ordinary class. */
  private entryType(iri: string, code: string): void {
    const type = entryTypeOf(code);
    if (type || code.length > 1)
      this.builder.add(iri, `${CKOS}classEntryType`, literal(type ? ENTRY_TYPES[type][0] : code));
  }

  private link(concept: Described, link: EntryFact): void {
    const { kind, text, ids = [], isNumber } = link;
    const rule = this.input.options.parents;
    if (rule && rule !== 'stated' && (kind === 'broader' || kind === 'narrower')) return;
    const found = this.index.linked(link);
    if (found.length === 1 && found[0] === concept) return;
    const example = `${concept.number?.text ?? concept.heading?.text} → ${text || ids[0]}`;
    if (found.length > 1) return this.builder.remarks.add(SHARED_HEADING, example);
    const uri = ids.find(looksLikeIri);
    const name = ids.length > 0 ? splitId(ids[0])[1] : isNumber && `class-${text}`;
    const object = found.at(0)?.iri ?? (uri ? legalIri(uri) : name && this.index.minted(name));
    if (!object) return this.builder.remarks.add(NO_SUCH_HEADING, example);
    this.builder.add(concept.iri, LINKS[kind] ?? '', object);
    if (found.length > 0 && (kind === 'broader' || kind === 'narrower'))
      this.withParent.add(kind === 'broader' ? concept : found[0]);
  }

  /** A bare number of a well-known classification stays a number, which follows that into new editions. */
  private map({ iri: subject, heading, number }: Described, fact: EntryFact): void {
    const { kind, text, scheme, relation } = fact;
    const name = [number?.text, heading?.text].filter(Boolean).join(' ');
    const property = fact.isNumber && !relation && numberPropertyOf(scheme ?? '');
    if (property) this.builder.add(subject, property, literal(text));
    else if (kind !== 'uri') {
      const listed = fact.isNumber ? listedNumbers(fact) : [];
      for (const one of listed.length > 0 ? listed : [{ number: text, relation }])
        this.references.push({
          ...fact,
          text: one.number,
          ids: listed.length > 1 ? [] : fact.ids,
          subject,
          name,
          relation: one.relation ?? this.input.options.bareRelation
        });
    } else if (isPublished(scheme))
      this.references.push({
        subject,
        name,
        text: '',
        ids: [text],
        scheme,
        relation: 'exactMatch'
      });
  }
}

export interface ConvertedRecords {
  graph: Graph;
  /** The built numbers of its mappings, by `pairKey`. */
  givenNumbers: Map<string, string>;
  hasReferences: boolean;
  marc: KeptRecords;
}

/** The triples of one side's MARC files. `other` is the side that their mappings may lead to. */
export function convertRecords(
  files: MarcFile[],
  input: Input,
  other?: Vocabulary
): ConvertedRecords {
  const { summary, options, base } = input;
  const entries = files.flatMap((file) => file.entries.splice(0));
  const builder = new GraphBuilder(input);
  const scheme = base.replace(/[#/]$/, '');
  const converter = new Converter(builder, input, scheme);
  const { index, references, inferred } = converter;
  for (const entry of entries) if (!entry.isReference) index.add(entry);
  builder.add(scheme, TYPE, `${SKOS}ConceptScheme`);
  for (const concept of index.concepts) converter.describe(concept);
  for (const entry of entries) if (entry.isReference) converter.enter(entry);
  converter.deriveParents();
  const givenNumbers = new Map<string, string>();
  for (const one of statementsOfReferences(references, summary, other)) {
    builder.add(one.subject, relationIri(one.relation), one.object);
    if (one.givenNumber) givenNumbers.set(pairKey(one.subject, one.object), one.givenNumber);
  }
  if (index.hasMinted && !options.base && !options.defaultBase)
    summary.inferred.push(mintedUnder(base, input));
  summary.inferred.push(...inferred.phrases());
  const marc = {
    records: files.flatMap(({ records }) => records),
    fields: files[0].fields,
    separator: files[0].separator,
    damaged: sum(files, ({ damaged }) => damaged),
    areTerms: files.some(({ areTerms }) => areTerms)
  };
  return { graph: builder.finish(), givenNumbers, hasReferences: references.length > 0, marc };
}
